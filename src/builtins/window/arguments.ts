import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import { constantArgument } from "../constant-argument.js";
import type { CallSite } from "../definition.js";

/** The value of an int argument that must be a constant above zero. */
export function positiveArgument(functionName: string, parameterName: string, argument: Expression): number {
  const value = constantArgument(functionName, parameterName, argument) as number | null;
  if (value !== null && value > 0) return value;
  throw typeMismatch(`The ${parameterName} of ${functionName} must be 1 or more, not ${value ?? "NULL"}.`);
}

/** Whether the call says IGNORE NULLS, or says so by an optional argument at `position`. */
export function ignoresNulls(call: CallSite & { readonly ignoreNulls: boolean }, position: number): boolean {
  const flag = call.args.at(position);
  return call.ignoreNulls || (flag !== undefined && constantArgument(call.name, "ignoreNulls", flag) === true);
}
