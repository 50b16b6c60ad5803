import type { Batch } from "../../vector/batch.js";
import {
  arrangeRows,
  CACHED_ROWS,
  ClusteredSort,
  SLICE_ROWS,
  sortBatch,
  type SortedBatch,
} from "../../vector/sort/clustered-sort.js";
import { piecesOf, runBounds, type SortColumn, withKeys } from "../../vector/sort/ordering.js";
import { RunSorter } from "../../vector/sort/run-sorter.js";

/** Whole partitions, each in the window's order. The runs are the groups of peers. */
export interface SortedPartitions extends SortedBatch {
  /** The first row of each partition, then the number of rows. */
  readonly partitionStarts: Int32Array;
}

function sortOnePartition(batch: Batch, orderBy: readonly SortColumn[]): SortedPartitions {
  return { ...sortBatch(batch, orderBy), partitionStarts: Int32Array.of(0, batch.length) };
}

/** Brings each partition's rows together, and sorts a few partitions at a time, as they are asked for. */
export function* sortPartitions(
  input: Batch,
  partitionBy: readonly SortColumn[],
  orderBy: readonly SortColumn[],
): Iterable<SortedPartitions> {
  if (partitionBy.length === 0) return yield sortOnePartition(input, orderBy);
  const partitioning = new ClusteredSort(partitionBy, input.length);
  const batch = partitioning.clusterBatch(input);
  const orderColumns = partitioning.clusterColumns(orderBy);
  const sorter = new RunSorter(orderColumns);
  for (const slice of partitioning.slices()) {
    for (const piece of piecesOf(slice, SLICE_ROWS)) {
      const { rows, runStarts } = piece;
      if (rows.length > CACHED_ROWS) {
        yield sortOnePartition(
          arrangeRows(batch, rows),
          orderColumns.map((column) => withKeys(column, (keys) => keys.take(rows))),
        );
      } else {
        const partitionStarts = runBounds(runStarts);
        sorter.refine(piece);
        yield { batch: arrangeRows(batch, rows), runStarts, partitionStarts };
      }
    }
  }
}
