import type { Attribute, WindowExpression } from "../../plan/expression.js";
import type { Window } from "../../plan/plan.js";
import type { Batch } from "../../vector/batch.js";
import { concatBatches } from "../../vector/concat.js";
import { GroupTable } from "../../vector/group-table.js";
import { sortColumnOf, type VectorToSort } from "../../vector/sort/sort-rows.js";
import type { Vector } from "../../vector/vector.js";
import { compileColumns, typesOf } from "../batches.js";
import { compileWindowAggregate } from "./aggregate.js";
import { leadingRows } from "./leading-rows.js";
import { SortedChunk } from "./sorted-chunk.js";
import { sortPartitions } from "./sort-partitions.js";

function compileFunction(window: WindowExpression, input: readonly Attribute[]): (chunk: SortedChunk) => Vector {
  const { callee } = window;
  if (callee.kind === "aggregate") return compileWindowAggregate(callee, window, input);
  const computeArguments = compileColumns(callee.args, input);
  return (chunk) => callee.kernel(computeArguments(chunk.batch), chunk.layoutFor(window));
}

/** Rows, with the values of their partition and order keys. */
interface KeyedRows {
  readonly batch: Batch;
  readonly partitionBy: readonly VectorToSort[];
  readonly orderBy: readonly VectorToSort[];
}

function computeKeys({ partitionBy, orderBy }: WindowExpression, input: readonly Attribute[], batch: Batch): KeyedRows {
  const keys = [...partitionBy.map((expression) => ({ expression, descending: false, nullsFirst: true })), ...orderBy];
  const expressions = keys.map(({ expression }) => expression);
  const vectors = compileColumns(expressions, input)(batch);
  const columns = keys.map((key, index) => ({ ...key, type: key.expression.type, vector: vectors[index] }));
  return { batch, partitionBy: columns.slice(0, partitionBy.length), orderBy: columns.slice(partitionBy.length) };
}

/** May leave out the rows whose rank is above `rankLimit`. */
function keepLeaders(keyed: KeyedRows, rankLimit: number): KeyedRows {
  const { batch, partitionBy, orderBy } = keyed;
  if (orderBy.length === 0 || !(rankLimit < batch.length)) return keyed;
  const table = new GroupTable(partitionBy.map(({ type }) => type));
  const partitions = table.add(
    partitionBy.map(({ vector }) => vector),
    batch.length,
  );
  if (2 * table.size * rankLimit > batch.length) return keyed;
  const rows = leadingRows(partitions, table.size, sortColumnOf(orderBy[0]), Math.ceil(rankLimit));
  const take = (key: VectorToSort): VectorToSort => ({ ...key, vector: key.vector.take(rows) });
  return { batch: batch.take(rows), partitionBy: partitionBy.map(take), orderBy: orderBy.map(take) };
}

/** Sorts once for all the functions, and computes them a few partitions at a time. */
export function* runWindow(plan: Window, input: Iterable<Batch>): Iterable<Batch> {
  const attributes = plan.input.output;
  const all = concatBatches(typesOf(attributes), input);
  if (all.length === 0) return;

  const keyed = computeKeys(plan.functions[0], attributes, all);
  const { batch, partitionBy, orderBy } = keepLeaders(keyed, plan.rankLimit ?? Infinity);
  const functions = plan.functions.map((window) => compileFunction(window, attributes));
  for (const partitions of sortPartitions(batch, partitionBy.map(sortColumnOf), orderBy.map(sortColumnOf))) {
    const chunk = new SortedChunk(partitions, attributes);
    yield chunk.batch.beside(functions.map((compute) => compute(chunk)));
  }
}
