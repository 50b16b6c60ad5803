import type { NullMask } from "../vector.js";
import { type Ordering, runEnd, type SortColumn } from "./ordering.js";
import { RadixSorter } from "./radix-sorter.js";

/** No double stands for NULL or NaN in an order, so the rows that hold them are set aside at one end of their run. */
interface RunKey {
  readonly values: Float64Array;
  readonly descending: boolean;
  /** Marks the rows to set aside. */
  readonly mask: NullMask;
  readonly markedFirst: boolean;
}

/** Sorts the runs of orderings by some columns. One sorter serves many slices of the same rows. */
export class RunSorter {
  private radix = new RadixSorter(0);
  private spareRows = new Int32Array(0);
  private readonly nanMasks = new Map<Float64Array, Uint8Array>();

  constructor(private readonly columns: readonly SortColumn[]) {}

  /** Changes the ordering in place. A column is read only if some rows tie on those before it. */
  refine(ordering: Ordering): void {
    const { rows, runStarts } = ordering;
    for (const column of this.columns) {
      if (!runStarts.includes(0)) return;
      if (this.radix.capacity < rows.length) {
        const capacity = rows.length + (rows.length >> 2);
        this.radix = new RadixSorter(capacity);
        this.spareRows = new Int32Array(capacity);
      }
      const { values, nulls } = column.keys();
      this.sortRuns(ordering, { values, descending: column.descending, mask: nulls, markedFirst: column.nullsFirst });
    }
  }

  private sortRuns(ordering: Ordering, key: RunKey): void {
    const { runStarts } = ordering;
    for (let start = 0, end; start < runStarts.length; start = end) {
      end = runEnd(runStarts, start);
      if (end - start > 1) this.sortRun(ordering, start, end, key);
    }
  }

  private sortRun(ordering: Ordering, first: number, last: number, key: RunKey): void {
    const { values, descending, mask, markedFirst } = key;
    const marked = mask === undefined ? 0 : this.setAside(ordering, first, last, mask, markedFirst);
    const start = markedFirst ? first + marked : first;
    const end = markedFirst ? last : last - marked;
    if (this.loadKeys(ordering.rows, start, end, values, descending ? -1 : 1)) this.radix.sort(ordering, start, end);
    else
      this.sortRun(ordering, start, end, { values, descending, mask: this.nanMaskOf(values), markedFirst: descending });
  }

  /** False if a key is NaN. */
  private loadKeys(rows: Int32Array, start: number, end: number, values: Float64Array, sign: number): boolean {
    const keys = this.radix.keys;
    for (let i = start; i < end; i++) {
      const key = sign * values[rows[i]] + 0; // adding zero turns -0 into 0
      if (key !== key) return false;
      keys[i] = key;
    }
    return true;
  }

  /** Makes the marked rows a run of their own at one end, and gives their number. */
  private setAside(
    { rows, runStarts }: Ordering,
    start: number,
    end: number,
    mask: Uint8Array,
    first: boolean,
  ): number {
    const aside = this.spareRows;
    let count = 0;
    // Without a branch: which rows are NULL is seldom predictable.
    for (let i = start; i < end; i++) {
      const row = rows[i];
      aside[count] = rows[i - count] = row;
      count += mask[row];
    }
    if (count === 0 || count === end - start) {
      for (let i = 0; i < count; i++) rows[start + i] = aside[i];
      return count;
    }
    if (first) rows.copyWithin(start + count, start, end - count);
    for (let i = 0, position = first ? start : end - count; i < count; i++) rows[position++] = aside[i];
    runStarts[first ? start + count : end - count] = 1;
    return count;
  }

  private nanMaskOf(values: Float64Array): Uint8Array {
    let mask = this.nanMasks.get(values);
    if (mask === undefined) {
      this.nanMasks.set(values, (mask = new Uint8Array(values.length)));
      for (let row = 0; row < values.length; row++) mask[row] = +(values[row] !== values[row]);
    }
    return mask;
  }
}
