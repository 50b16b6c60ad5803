import type { Attribute, SortKey } from "../plan/expression.js";
import type { Sort } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { sortBatch } from "../vector/sort/clustered-sort.js";
import type { SortColumn } from "../vector/sort/ordering.js";
import { sortColumnOf } from "../vector/sort/sort-rows.js";
import { compileColumns, typesOf } from "./batches.js";

/** Computes the keys over the whole of one batch. */
function computeSortColumns(keys: readonly SortKey[], input: readonly Attribute[], batch: Batch): SortColumn[] {
  const expressions = keys.map(({ expression }) => expression);
  const vectors = compileColumns(expressions, input)(batch);
  return keys.map((key, index) => sortColumnOf({ ...key, type: key.expression.type, vector: vectors[index] }));
}

export function* runSort({ keys, input: { output } }: Sort, input: Iterable<Batch>): Generator<Batch> {
  const batch = concatBatches(typesOf(output), input);
  if (batch.length > 0) yield sortBatch(batch, computeSortColumns(keys, output, batch)).batch;
}
