import { compileExpression } from "../builtins/evaluate.js";
import type { Filter } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { trueRows } from "../vector/select.js";
import { keepRows } from "./batches.js";

export function compileFilter({ condition, input }: Filter): (batch: Batch) => Batch {
  const evaluate = compileExpression(condition, input.output);
  return (batch) => keepRows(batch, trueRows(evaluate(batch)));
}
