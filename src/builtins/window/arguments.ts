import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import type { Value } from "../../types/value.js";
import { constantValue, isFoldable } from "../evaluate.js";

/** `argument` names the place, as in "The offset of lag". */
export function constantArgument(argument: string, expression: Expression): Value {
  if (!isFoldable(expression)) throw typeMismatch(`${argument} must be a constant, the same for every row.`);
  return constantValue(expression);
}

export function positiveArgument(argument: string, expression: Expression): number {
  const value = constantArgument(argument, expression) as number | null;
  if (value === null || value < 1) throw typeMismatch(`${argument} must be 1 or more, not ${value ?? "NULL"}.`);
  return value;
}
