import type { Batch } from "../../vector/batch.js";
import {
  arrangeRows,
  CACHED_ROWS,
  ClusteredSort,
  SLICE_ROWS,
  sortBatch,
  type SortedBatch,
} from "../../vector/sort/clustered-sort.js";
import { type Ordering, runBounds, runEnd, type SortColumn } from "../../vector/sort/ordering.js";
import { RunSorter } from "../../vector/sort/run-sorter.js";
import { TopRows } from "../../vector/sort/top-rows.js";
import type { NumberVector } from "../../vector/vector.js";

/** Whole partitions, each in the window's order. The runs are the groups of peers. */
export interface SortedPartitions extends SortedBatch {
  /** The first row of each partition, then the number of rows. */
  readonly partitionStarts: Int32Array;
}

/** Cuts between runs, into pieces of at most `SLICE_ROWS` rows, or of one run. */
function* piecesOf({ rows, runStarts }: Ordering): Iterable<Ordering> {
  for (let start = 0, end; start < rows.length; start = end) {
    end = start + SLICE_ROWS >= rows.length ? rows.length : runStarts.lastIndexOf(1, start + SLICE_ROWS);
    if (end === start) end = runEnd(runStarts, start + SLICE_ROWS);
    yield { rows: rows.subarray(start, end), runStarts: runStarts.subarray(start, end) };
  }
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

function sortOnePartition(batch: Batch, orderBy: readonly SortColumn[]): SortedPartitions {
  return { ...sortBatch(batch, orderBy), partitionStarts: Int32Array.of(0, batch.length) };
}

function takeColumn(column: SortColumn, rows: Int32Array): SortColumn {
  let keys: NumberVector | undefined;
  return { ...column, keys: () => (keys ??= column.keys().take(rows) as NumberVector) };
}

/**
 * Brings each partition's rows together, and sorts a few partitions at a time, as they are asked for.
 * Rows whose rank is above `rankLimit` may be left out.
 */
export function* sortPartitions(
  input: Batch,
  partitionBy: readonly SortColumn[],
  orderBy: readonly SortColumn[],
  rankLimit = Infinity,
): Iterable<SortedPartitions> {
  const dropsRows = rankLimit < input.length && orderBy.length > 0;
  if (partitionBy.length === 0 && !dropsRows) {
    yield sortOnePartition(input, orderBy);
    return;
  }

  const partitioning = new ClusteredSort(partitionBy, input.length);
  const batch = partitioning.clusterBatch(input);
  const orderColumns = partitioning.clusterColumns(orderBy);
  const leaders = dropsRows ? new TopRows(orderColumns[0], rankLimit) : undefined;
  const sorter = new RunSorter(orderColumns);
  for (const slice of partitioning.slices()) {
    for (const piece of piecesOf(leaders === undefined ? slice : keepLeaders(slice, leaders))) {
      const { rows, runStarts } = piece;
      if (rows.length > CACHED_ROWS) {
        yield sortOnePartition(
          arrangeRows(batch, rows),
          orderColumns.map((column) => takeColumn(column, rows)),
        );
      } else {
        const partitionStarts = runBounds(runStarts);
        sorter.refine(piece);
        yield { batch: arrangeRows(batch, rows), runStarts, partitionStarts };
      }
    }
  }
}
