import { type Ordering, runEnd, type SortColumn } from "./ordering.js";
import { RadixSorter } from "./radix-sorter.js";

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
        this.radix = new RadixSorter(rows.length);
        this.spareRows = new Int32Array(rows.length);
      }
      const keys = column.keys();
      for (let start = 0, end; start < rows.length; start = end) {
        end = runEnd(runStarts, start);
        if (end - start > 1) this.sortRun(ordering, start, end, column, keys.values, keys.nulls, column.nullsFirst);
      }
    }
  }

  /** No double stands for NULL or NaN in an order, so the rows that `mask` marks are set aside first. */
  private sortRun(
    ordering: Ordering,
    runStart: number,
    runEnd: number,
    column: SortColumn,
    values: Float64Array,
    mask: Uint8Array | undefined,
    markedFirst: boolean,
  ): void {
    const marked = mask === undefined ? 0 : this.setAside(ordering, runStart, runEnd, mask, markedFirst);
    const start = markedFirst ? runStart + marked : runStart;
    const end = markedFirst ? runEnd : runEnd - marked;
    if (this.loadKeys(ordering.rows, start, end, values, column.descending ? -1 : 1))
      this.radix.sort(ordering, start, end);
    else this.sortRun(ordering, start, end, column, values, this.nanMaskOf(values), column.descending);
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
