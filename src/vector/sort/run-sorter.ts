import type { NullMask, NumberVector } from "../vector.js";
import { type Ordering, piecesOf, runEnd, type SortColumn } from "./ordering.js";
import { BLOCK_ROWS, radixSort } from "./radix-sort.js";

interface NanMasks {
  readonly nans: Uint8Array;
  readonly nansAndNulls: Uint8Array;
}

function findNans({ values, nulls }: NumberVector): NanMasks {
  const nans = new Uint8Array(values.length);
  const nansAndNulls = nulls?.slice() ?? nans;
  for (let row = 0; row < values.length; row++) {
    if (values[row] !== values[row] && nansAndNulls[row] === 0) nans[row] = nansAndNulls[row] = 1;
  }
  return { nans, nansAndNulls };
}

/** Sorts the runs of orderings by some columns. One sorter serves many slices of the same rows. */
export class RunSorter {
  private keys = new Float64Array(0);
  private spareRows = new Int32Array(0);
  private readonly nanMasks = new Map<SortColumn, NanMasks>();

  constructor(private readonly columns: readonly SortColumn[]) {}

  /** Changes the ordering in place. A column is read only if some rows tie on those before it. */
  refine(ordering: Ordering): void {
    if (this.columns.length === 0) return;
    for (const block of piecesOf(ordering, BLOCK_ROWS)) {
      for (const column of this.columns) if (block.runStarts.indexOf(0) !== -1) this.sortBy(block, column);
    }
  }

  /** No double stands for NULL or NaN in an order, so the rows that hold them are first made runs of their own. */
  private sortBy(block: Ordering, column: SortColumn): void {
    const { rows } = block;
    if (this.keys.length < rows.length) this.keys = new Float64Array(2 * rows.length);
    const keys = column.keys();
    const sign = column.descending ? -1 : 1;
    if (keys.nulls !== undefined) this.setAside(block, keys.nulls, column.nullsFirst);
    if (!loadKeys(this.keys, rows, keys.values, sign, keys.nulls)) {
      const masks = this.nanMasks.get(column) ?? findNans(keys);
      this.nanMasks.set(column, masks);
      this.setAside(block, masks.nans, column.descending);
      loadKeys(this.keys, rows, keys.values, sign, masks.nansAndNulls);
    }
    radixSort(this.keys, block, 0, rows.length);
  }

  /** Makes the marked rows of each run a run of their own, at one end of it. */
  private setAside({ rows, runStarts }: Ordering, mask: Uint8Array, markedFirst: boolean): void {
    if (this.spareRows.length < rows.length) this.spareRows = new Int32Array(2 * rows.length);
    const late = this.spareRows;
    const flip = +markedFirst;
    for (let start = 0, end; start < rows.length; start = end) {
      end = runEnd(runStarts, start);
      let lateCount = 0;
      // Without a branch: which rows are NULL is seldom predictable.
      for (let i = start; i < end; i++) {
        const row = rows[i];
        late[lateCount] = rows[i - lateCount] = row;
        lateCount += mask[row] ^ flip;
      }
      for (let i = 0; i < lateCount; i++) rows[end - lateCount + i] = late[i];
      if (lateCount > 0) runStarts[end - lateCount] = 1;
    }
  }
}

/** Fills `keys` for the rows. The skipped ones all borrow one other's key, and so tie. False if a key is NaN. */
function loadKeys(
  keys: Float64Array,
  rows: Int32Array,
  values: Float64Array,
  sign: number,
  skipped: NullMask,
): boolean {
  const lender = skipped === undefined ? 0 : rows.find((row) => skipped[row] === 0);
  if (lender === undefined) keys.fill(0, 0, rows.length);
  else {
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const source = skipped === undefined ? row : row ^ ((row ^ lender) & -skipped[row]);
      const key = sign * values[source] + 0; // adding zero turns -0 into 0
      if (key !== key) return false;
      keys[i] = key;
    }
  }
  return true;
}
