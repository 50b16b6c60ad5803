// The shapes in which rows pass between operators.
import { compileExpressions } from "../builtins/evaluate.js";
import type { Attribute, Expression } from "../plan/expression.js";
import type { Plan } from "../plan/plan.js";
import type { DataType } from "../types/data-type.js";
import { Batch } from "../vector/batch.js";
import type { Vector } from "../vector/vector.js";

/** Rows enough to hide the cost of a call, and few enough for a step's columns to stay in the processor's cache. */
export const CHUNK_ROWS = 32_768;

/** Runs a plan that an operator has made or must run more than once. */
export type RunPlan = (plan: Plan) => Iterable<Batch>;

export function typesOf(expressions: readonly Expression[]): DataType[] {
  return expressions.map((expression) => expression.type);
}

/** The same rows, in batches that are not empty, and hold at most `CHUNK_ROWS` once each row has become `growth` rows. */
export function* chunksOf(batches: Iterable<Batch>, growth = 1): Generator<Batch> {
  const size = Math.ceil(CHUNK_ROWS / growth);
  for (const batch of batches) {
    for (let start = 0; start < batch.length; start += size) yield batch.slice(start, start + size);
  }
}

export function compileColumns(
  expressions: readonly Expression[],
  input: readonly Attribute[],
): (batch: Batch) => Vector[] {
  const evaluators = compileExpressions(expressions, input);
  return (batch) => evaluators.map((evaluate) => evaluate(batch));
}

/** As `Batch.take`, but a few rows are gathered at once: left for later, they would keep the whole batch in memory. */
export function takeRows(batch: Batch, rows: Int32Array): Batch {
  const taken = batch.take(rows);
  if (rows.length * 4 < batch.length) taken.vectors();
  return taken;
}

/** The batch's rows at these ascending positions, none twice. */
export function keepRows(batch: Batch, rows: Int32Array): Batch {
  return rows.length === batch.length ? batch : takeRows(batch, rows);
}
