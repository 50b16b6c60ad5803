// Under a filter such as `row_number() <= 3`, drops most of the rows that cannot pass before anything is sorted.
import type { SortColumn } from "../../vector/sort/ordering.js";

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

/** The rows that can be among the first `count` of their group, in an order that starts with `column`, ties included. */
export function leadingRows(groups: Int32Array, groupCount: number, column: SortColumn, count: number): Int32Array {
  const { values, nulls } = column.keys();
  const sign = column.descending ? -1 : 1;
  // NULL and NaN tie with an infinity here, which only lets a few more rows through.
  const nullKey = column.nullsFirst ? -Infinity : Infinity;
  const keyOf = (row: number): number => {
    const value = values[row];
    return nulls !== undefined && nulls[row] === 1 ? nullKey : sign * (value === value ? value : Infinity);
  };
  const heaps = new Float64Array(groupCount * count).fill(Infinity);
  const rows = new Int32Array(groups.length);
  let candidates = 0;
  for (let row = 0; row < groups.length; row++) {
    const root = groups[row] * count;
    const key = keyOf(row);
    if (key > heaps[root]) continue;
    rows[candidates++] = row;
    replaceGreatest(heaps, root, count, key);
  }
  let kept = 0;
  for (let i = 0; i < candidates; i++) if (keyOf(rows[i]) <= heaps[groups[rows[i]] * count]) rows[kept++] = rows[i];
  return rows.subarray(0, kept);
}
