// Under a filter such as `row_number() <= 3`, drops most of the rows that cannot pass before anything is sorted.
import type { SortColumn } from "../../vector/sort/ordering.js";
import type { NullMask } from "../../vector/vector.js";

/** Puts `key` in place of the greatest of the max-heap that takes up `size` places from `root`. */
function replaceGreatest(heaps: Float64Array, root: number, size: number, key: number): void {
  let parent = 0;
  for (let child = 1; child < size; child = 2 * parent + 1) {
    if (child + 1 < size && heaps[root + child + 1] > heaps[root + child]) child++;
    if (heaps[root + child] <= key) break;
    heaps[root + parent] = heaps[root + child];
    parent = child;
  }
  heaps[root + parent] = key;
}

/** A number that is less for a better row. NULL and NaN tie with an infinity, which only lets a few more rows through. */
function keyAt(values: Float64Array, nulls: NullMask, row: number, sign: number, nullsFirst: boolean): number {
  if (nulls !== undefined && nulls[row] === 1) return nullsFirst ? -Infinity : Infinity;
  const value = values[row];
  return sign * (value === value ? value : Infinity);
}

/** The rows that can be among the first `count` of their group, in an order that starts with `column`, ties included. */
export function leadingRows(groups: Int32Array, groupCount: number, column: SortColumn, count: number): Int32Array {
  const { values, nulls } = column.keys();
  const { descending, nullsFirst } = column;
  const sign = descending ? -1 : 1;
  const heaps = new Float64Array(groupCount * count).fill(Infinity);
  const rows = new Int32Array(groups.length);
  let candidates = 0;
  for (let row = 0; row < groups.length; row++) {
    const root = groups[row] * count;
    const key = keyAt(values, nulls, row, sign, nullsFirst);
    if (key > heaps[root]) continue;
    rows[candidates++] = row;
    replaceGreatest(heaps, root, count, key);
  }
  let kept = 0;
  for (let i = 0; i < candidates; i++) {
    const row = rows[i];
    if (keyAt(values, nulls, row, sign, nullsFirst) <= heaps[groups[row] * count]) rows[kept++] = row;
  }
  return rows.subarray(0, kept);
}
