import type { SortColumn } from "./ordering.js";

/** Puts `key` in place of the greatest of a full max-heap. */
function replaceGreatest(heap: Float64Array, key: number): void {
  let parent = 0;
  for (let child = 1; child < heap.length; child = 2 * parent + 1) {
    if (child + 1 < heap.length && heap[child + 1] > heap[child]) child++;
    if (heap[child] <= key) break;
    heap[parent] = heap[child];
    parent = child;
  }
  heap[parent] = key;
}

/** Finds, without sorting, the few rows that can be among the first `count` in an order that starts with one column. */
export class TopRows {
  private readonly values: Float64Array;
  private readonly nulls: Uint8Array | undefined;
  private readonly sign: number;
  private readonly nullKey: number;
  private readonly heap: Float64Array;

  constructor(column: SortColumn, count: number) {
    ({ values: this.values, nulls: this.nulls } = column.keys());
    this.sign = column.descending ? -1 : 1;
    this.nullKey = column.nullsFirst ? -Infinity : Infinity;
    this.heap = new Float64Array(Math.max(1, Math.min(count, this.values.length)));
  }

  /**
   * Copies the candidates among `rows[start..end)`, in their order, to `rows[target..)`, where `target` is at most
   * `start`. They include every tie of the last. Gives the position after them.
   */
  keep(rows: Int32Array, start: number, end: number, target: number): number {
    const threshold = end - start > this.heap.length ? this.lastWinningKey(rows, start, end) : Infinity;
    let kept = target;
    for (let i = start; i < end; i++) if (this.keyOf(rows[i]) <= threshold) rows[kept++] = rows[i];
    return kept;
  }

  private lastWinningKey(rows: Int32Array, start: number, end: number): number {
    const heap = this.heap.fill(Infinity);
    for (let i = start; i < end; i++) {
      const key = this.keyOf(rows[i]);
      if (key < heap[0]) replaceGreatest(heap, key);
    }
    return heap[0];
  }

  /** NULL and NaN tie with an infinity here, which only lets a few more candidates through. */
  private keyOf(row: number): number {
    if (this.nulls !== undefined && this.nulls[row] === 1) return this.nullKey;
    const value = this.values[row];
    return this.sign * (value === value ? value : Infinity);
  }
}
