import { typeMismatch } from "../errors/common.js";
import type { Expression } from "../plan/expression.js";
import type { Value } from "../types/value.js";
import { constantValue, isFoldable } from "./evaluate.js";

/** The value of an argument that must be the same in every row. */
export function constantArgument(functionName: string, parameterName: string, argument: Expression): Value {
  if (isFoldable(argument)) return constantValue(argument);
  throw typeMismatch(`The ${parameterName} of ${functionName} must be a constant: it cannot read a column.`);
}
