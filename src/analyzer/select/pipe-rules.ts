// Of the pipe operators, AGGREGATE must aggregate and the others must not.
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { holds, isAggregate, isWindow, refuse } from "../terms/clause-rules.js";
import { isGroupingFunction } from "./grouping-functions.js";

export function checkPipeAggregate(items: readonly Expression[]): void {
  const plain = items.find((item) => !holds([item], isAggregate));
  if (plain !== undefined) {
    throw new MullionError(
      "PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION",
      `${labelOf(plain)} aggregates nothing. Move it to GROUP BY, or wrap it in an aggregate.`,
    );
  }
  const isUnserved = (node: Expression): boolean => isWindow(node) || isGroupingFunction(node);
  refuse(items, isUnserved, "UNSUPPORTED_FEATURE", "cannot stand after |> AGGREGATE. Use |> SELECT.");
}

export function checkPipeProjection(items: readonly Expression[]): void {
  refuse(items, isAggregate, "PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION", "needs |> AGGREGATE, or a window.");
}
