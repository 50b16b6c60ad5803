import type { Batch } from "../../vector/batch.js";
import {
  CACHED_ROWS,
  ClusteredSort,
  SLICE_ROWS,
  sortBatch,
  type SortedBatch,
} from "../../vector/sort/clustered-sort.js";
import { arrangeRows } from "../../vector/sort/move-rows.js";
import { piecesOf, runBounds, type SortColumn, withKeys } from "../../vector/sort/ordering.js";
import { RunSorter } from "../../vector/sort/run-sorter.js";

/** Whole partitions, each in the window's order. The runs are the groups of peers. */
export interface SortedPartitions extends SortedBatch {
  /** The first row of each partition, then the number of rows. */
  readonly partitionStarts: Int32Array;
}

/** Brings each partition's rows together, and sorts a few partitions at a time, as they are asked for. */
export function* sortPartitions(
  input: Batch,
  partitionBy: readonly SortColumn[],
  orderBy: readonly SortColumn[],
): Iterable<SortedPartitions> {
  if (partitionBy.length === 0) {
    yield { ...sortBatch(input, orderBy), partitionStarts: Int32Array.of(0, input.length) };
    return;
  }
  const byFirstKey = new ClusteredSort(partitionBy.slice(0, 1), input.length);
  const batch = byFirstKey.clusterBatch(input);
  const laterKeys = byFirstKey.clusterColumns(partitionBy.slice(1));
  const orderKeys = byFirstKey.clusterColumns(orderBy);
  const [partitionSorter, orderSorter] = [new RunSorter(laterKeys), new RunSorter(orderKeys)];
  for (const slice of byFirstKey.slices()) {
    for (const piece of piecesOf(slice, SLICE_ROWS)) {
      const { rows, runStarts } = piece;
      if (rows.length > CACHED_ROWS) {
        // These rows share their first key, and are enough to be clustered in their turn.
        const narrow = (column: SortColumn): SortColumn => withKeys(column, (keys) => arrangeRows(keys, rows));
        yield* sortPartitions(arrangeRows(batch, rows), laterKeys.map(narrow), orderKeys.map(narrow));
        continue;
      }
      partitionSorter.refine(piece);
      const partitionStarts = runBounds(runStarts);
      orderSorter.refine(piece);
      yield { batch: arrangeRows(batch, rows), runStarts, partitionStarts };
    }
  }
}
