import { type Ordering, runBounds, runEnd, type SortColumn } from "../../vector/sort/ordering.js";
import { RunSorter } from "../../vector/sort/run-sorter.js";
import { orderRows } from "../../vector/sort/sort-rows.js";
import { TopRows } from "../../vector/sort/top-rows.js";

/** Few enough rows that sorting them and computing on them stays in the processor's cache. */
const CHUNK_ROWS = 2 ** 13;

/** Whole partitions, each in the window's order. The runs are the groups of peers. */
export interface SortedPartitions extends Ordering {
  /** The first position of each partition, then the number of rows. */
  readonly partitionStarts: Int32Array;
}

/** Drops from each run most of the rows that cannot lead it. */
function keepLeaders({ rows, runStarts }: Ordering, leaders: TopRows): Ordering {
  const keptStarts = new Uint8Array(rows.length);
  let kept = 0;
  for (let start = 0, end; start < rows.length; start = end) {
    end = runEnd(runStarts, start);
    keptStarts[kept] = 1;
    kept = leaders.keep(rows, start, end, kept);
  }
  return { rows: rows.subarray(0, kept), runStarts: keptStarts.subarray(0, kept) };
}

/**
 * Brings each partition's rows together, then sorts the partitions in chunks, as they are asked for.
 * Rows whose rank is above `rankLimit` may be left out.
 */
export function* sortPartitions(
  partitionBy: readonly SortColumn[],
  orderBy: readonly SortColumn[],
  length: number,
  rankLimit = Infinity,
): Iterable<SortedPartitions> {
  let partitions = orderRows(partitionBy, length);
  if (rankLimit < length && orderBy.length > 0)
    partitions = keepLeaders(partitions, new TopRows(orderBy[0], rankLimit));

  const sorter = new RunSorter(orderBy);
  const count = partitions.rows.length;
  for (let start = 0, end; start < count; start = end) {
    end = runEnd(partitions.runStarts, Math.min(start + CHUNK_ROWS, count) - 1);
    const runStarts = partitions.runStarts.subarray(start, end);
    const chunk = { rows: partitions.rows.subarray(start, end), runStarts, partitionStarts: runBounds(runStarts) };
    sorter.refine(chunk);
    yield chunk;
  }
}
