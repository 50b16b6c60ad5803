import type { Attribute, SortKey, WindowExpression } from "../../plan/expression.js";
import type { Window } from "../../plan/plan.js";
import type { Batch } from "../../vector/batch.js";
import { concatBatches } from "../../vector/concat.js";
import type { Vector } from "../../vector/vector.js";
import { compileColumns, typesOf } from "../batches.js";
import { computeSortColumns } from "../sort.js";
import { compileWindowAggregate } from "./aggregate.js";
import { SortedChunk } from "./sorted-chunk.js";
import { sortPartitions } from "./sort-partitions.js";

function compileFunction(window: WindowExpression, input: readonly Attribute[]): (chunk: SortedChunk) => Vector {
  const { callee } = window;
  if (callee.kind === "aggregate") return compileWindowAggregate(callee, window, input);
  const computeArguments = compileColumns(callee.args, input);
  return (chunk) => callee.kernel(computeArguments(chunk.batch), chunk.layoutFor(window));
}

/** Sorts once for all the functions, and computes them a few partitions at a time. */
export function* runWindow(plan: Window, input: Iterable<Batch>): Iterable<Batch> {
  const attributes = plan.input.output;
  const batch = concatBatches(typesOf(attributes), input);
  if (batch.length === 0) return;

  const { partitionBy, orderBy } = plan.functions[0];
  const partitionKeys = partitionBy.map((expression): SortKey => ({ expression, descending: false, nullsFirst: true }));
  const partitionColumns = computeSortColumns(partitionKeys, attributes, batch);
  const orderColumns = computeSortColumns(orderBy, attributes, batch);
  const functions = plan.functions.map((window) => compileFunction(window, attributes));
  for (const partitions of sortPartitions(batch, partitionColumns, orderColumns, plan.rankLimit)) {
    const chunk = new SortedChunk(partitions, attributes);
    yield chunk.batch.beside(functions.map((compute) => compute(chunk)));
  }
}
