import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import { constantArgument } from "../constant-argument.js";

/** The value of an int argument that must be a constant above zero. */
export function positiveArgument(functionName: string, parameterName: string, argument: Expression): number {
  const value = constantArgument(functionName, parameterName, argument) as number | null;
  if (value !== null && value > 0) return value;
  throw typeMismatch(`The ${parameterName} of ${functionName} must be 1 or more, not ${value ?? "NULL"}.`);
}
