import type { Attribute, SortKey } from "../plan/expression.js";
import type { Sort } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { Footprint } from "../vector/footprint.js";
import { sortBatch } from "../vector/sort/clustered-sort.js";
import { inputOrdering, type SortColumn } from "../vector/sort/ordering.js";
import { RunSorter } from "../vector/sort/run-sorter.js";
import { sortColumnOf } from "../vector/sort/sort-rows.js";
import { TopRows } from "../vector/sort/top-rows.js";
import type { Vector } from "../vector/vector.js";
import { CHUNK_ROWS, compileColumns, typesOf } from "./batches.js";

/** Pairs each key with the vector of its values. */
function sortColumnsOf(keys: readonly SortKey[], vectors: readonly Vector[]): SortColumn[] {
  return keys.map((key, index) => sortColumnOf({ ...key, type: key.expression.type, vector: vectors[index] }));
}

function firstRows(columns: readonly SortColumn[], length: number, limit: number): Int32Array {
  const { rows, runStarts } = inputOrdering(length);
  const selects = columns.length > 0 && 4 * limit < length;
  const count = selects ? new TopRows(columns[0], limit).keep(rows, 0, length, 0) : length;
  new RunSorter(columns).refine({ rows: rows.subarray(0, count), runStarts: runStarts.subarray(0, count) });
  return rows.slice(0, limit);
}

/** Computes the keys over the whole of one batch. */
export function computeSortColumns(keys: readonly SortKey[], input: readonly Attribute[], batch: Batch): SortColumn[] {
  const expressions = keys.map(({ expression }) => expression);
  return sortColumnsOf(keys, compileColumns(expressions, input)(batch));
}

function sortAll({ keys, input: { output } }: Sort, input: Iterable<Batch>): Batch {
  const batch = concatBatches(typesOf(output), input);
  return sortBatch(batch, computeSortColumns(keys, output, batch)).batch;
}

/** Drops the rows that cannot win as it reads. Keys ride along as extra columns, so that each is computed once. */
function sortTop({ keys, input: { output } }: Sort, input: Iterable<Batch>, limit: number): Batch {
  const expressions = keys.map(({ expression }) => expression);
  const computeKeys = compileColumns(expressions, output);
  const bestOf = (batches: readonly Batch[]): Batch => {
    const batch = concatBatches(typesOf([...output, ...expressions]), batches);
    const vectors = keys.map((_, index) => batch.column(output.length + index));
    const best = batch.take(firstRows(sortColumnsOf(keys, vectors), batch.length, limit));
    // Lazy columns would keep the dropped rows alive.
    return new Batch(best.vectors(), best.length);
  };

  let held: Batch[] = [];
  let heldRows = 0;
  let footprint = new Footprint();
  const hold = (batch: Batch): void => {
    footprint.add(batch);
    held.push(batch);
    heldRows += batch.length;
  };
  for (const batch of input) {
    if (heldRows > 2 * limit + CHUNK_ROWS) {
      const best = bestOf(held);
      [held, heldRows, footprint] = [[], 0, new Footprint()];
      hold(best);
    }
    const keyed = batch.beside(computeKeys(batch));
    hold(batch.length > 4 * limit ? bestOf([keyed]) : keyed);
  }
  const best = bestOf(held);
  return new Batch(best.lazyColumns().slice(0, output.length), best.length);
}

/** Sorts the input. With a `limit`, gives only the first rows, and never holds many more. */
export function* runSort(plan: Sort, input: Iterable<Batch>, limit = Infinity): Iterable<Batch> {
  const sorted = limit === Infinity ? sortAll(plan, input) : sortTop(plan, input, limit);
  if (sorted.length > 0) yield sorted;
}
