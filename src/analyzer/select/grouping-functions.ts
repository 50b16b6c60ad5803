// `grouping` and `grouping_id`, which tell the rows of grouping sets apart.
import { wrongArgumentCount } from "../../builtins/bind-call.js";
import { castTo } from "../../builtins/cast/cast.js";
import { MullionError } from "../../errors/mullion-error.js";
import { sameExpression, sameExpressions } from "../../plan/expression-key.js";
import { type Attribute, type Call, type Expression, literal } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Settings } from "../../settings/settings.js";
import { BIGINT, INT, TINYINT } from "../../types/data-type.js";
import { callFunction, isPending, pendingCall } from "../terms/builders.js";

export function isGroupingName(name: string): boolean {
  return name === "grouping" || name === "grouping_id";
}

export function isGroupingFunction(node: Expression): node is Call {
  return node.kind === "call" && isPending(node) && isGroupingName(node.name);
}

export function bindGroupingFunction(name: string, args: readonly Expression[]): Expression {
  if (name === "grouping" && args.length !== 1) throw wrongArgumentCount(name, "1", args.length);
  return pendingCall({ name, args, type: name === "grouping" ? TINYINT : BIGINT, nullable: false });
}

export function ungroupedGroupingFunction(): MullionError {
  return new MullionError(
    "UNSUPPORTED_GROUPING_EXPRESSION",
    "grouping and grouping_id describe the result of ROLLUP, CUBE or GROUPING SETS, and can stand only after one.",
  );
}

/** Reads the call's value from `groupingId`, which has a bit set for each key that its row's set leaves out. */
export function readGroupingFunction(
  call: Call,
  keys: readonly Expression[],
  groupingId: Attribute,
  settings: Settings,
): Expression {
  const mismatch = (condition: string, need: string): MullionError =>
    new MullionError(condition, `${labelOf(call)} must name ${need}: ${keys.map(labelOf).join(", ")}.`);
  if (call.name === "grouping_id") {
    if (call.args.length === 0 || sameExpressions(call.args, keys)) return groupingId;
    throw mismatch("GROUPING_ID_COLUMN_MISMATCH", "all the grouping keys in their order, or none");
  }
  const position = keys.findIndex((key) => sameExpression(key, call.args[0]));
  if (position === -1) throw mismatch("GROUPING_COLUMN_MISMATCH", "one of the grouping keys");
  const shifted = callFunction("shiftright", [groupingId, literal(keys.length - 1 - position, INT)], settings);
  return castTo(callFunction("&", [shifted, literal(1, BIGINT)], settings), TINYINT, settings);
}
