// What may stand in which clause.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { childrenOf, firstNode } from "../../plan/expression-tree.js";
import type { Expression, SubqueryCall } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Settings } from "../../settings/settings.js";
import { isGroupingFunction, ungroupedGroupingFunction } from "../select/grouping-functions.js";
import { isPending } from "./builders.js";

type Test = (node: Expression) => boolean;

export const isAggregate: Test = (node) => node.kind === "aggregate";
export const isWindow: Test = (node) => node.kind === "window";
export const isGenerator: Test = (node) => node.kind === "generator";
export function isSubquery(node: Expression): node is SubqueryCall {
  return node.kind === "call" && node.subquery !== undefined;
}
export const isRandom: Test = (node) => node.kind === "call" && node.volatile !== undefined && !isPending(node);

export function findNode(roots: readonly Expression[], test: Test): Expression | undefined {
  for (const root of roots) {
    const node = firstNode(root, test);
    if (node !== undefined) return node;
  }
  return undefined;
}

export function holds(roots: readonly Expression[], test: Test): boolean {
  return findNode(roots, test) !== undefined;
}

/** Raises `condition` for the first node that passes the test. `fault` ends a sentence that starts with that node. */
export function refuse(roots: readonly Expression[], test: Test, condition: string, fault: string): void {
  const node = findNode(roots, test);
  if (node !== undefined) throw new MullionError(condition, `${labelOf(node)} ${fault}`);
}

export function refuseUnderDli(what: string, settings: Settings): void {
  if (!settings.dli) return;
  throw new MullionError(
    "DLI_RESTRICTION",
    `DLI does not allow ${what}. Compute it in a subquery, or set "mullion.dialect" to "spark".`,
  );
}

export function unsupportedSubquery(message: string): MullionError {
  return new MullionError("UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY", message);
}

export const isCorrelatedScalar: Test = (node) =>
  isSubquery(node) && node.subquery.use === "scalar" && node.args.length > 0;
export const isBeyondPlainScalar: Test = (node) =>
  isSubquery(node) && (node.subquery.use !== "scalar" || node.args.length > 0);

/** The subqueries that a clause does not take. */
const REFUSED_SUBQUERIES = new Map([
  ["ORDER BY", isBeyondPlainScalar],
  ["a generator's arguments", isBeyondPlainScalar],
  ["a join's condition", isCorrelatedScalar],
]);

const MISPLACED = "UNSUPPORTED_EXPR_FOR_OPERATOR";

const CONDITIONS: Readonly<Record<string, { window?: string; aggregate?: string } | undefined>> = {
  WHERE: { window: "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE", aggregate: "INVALID_WHERE_CONDITION" },
  HAVING: { window: "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE" },
  "GROUP BY": { aggregate: "GROUP_BY_AGGREGATE" },
};

/** Refuses generators, windows and aggregates, but for those of the last two that the clause `allows`. */
export function checkClause(
  clause: string,
  expressions: readonly Expression[],
  settings: Settings,
  allows: { windows?: boolean; aggregates?: boolean } = {},
): void {
  const fault = `cannot stand in ${clause}. Give it a column of its own first, and use that.`;
  refuse(expressions, isGenerator, "UNSUPPORTED_GENERATOR", fault);
  const isRefused = REFUSED_SUBQUERIES.get(clause);
  if (isRefused && holds(expressions, isRefused)) throw unsupportedSubquery(`A subquery of this kind ${fault}`);
  if (!allows.windows) {
    if (clause === "ORDER BY" && holds(expressions, isWindow))
      refuseUnderDli("a window function in ORDER BY", settings);
    refuse(expressions, isWindow, CONDITIONS[clause]?.window ?? MISPLACED, fault);
  }
  if (allows.aggregates) return;
  refuse(expressions, isAggregate, CONDITIONS[clause]?.aggregate ?? MISPLACED, fault);
  if (holds(expressions, isGroupingFunction)) throw ungroupedGroupingFunction();
}

export function checkAggregateFilter(filter: Expression): Expression {
  const isRefused: Test = (node) => isAggregate(node) || isWindow(node) || isRandom(node);
  refuse([filter], isRefused, "INVALID_AGGREGATE_FILTER", "cannot stand in FILTER. Give it a column of its own first.");
  return filter;
}

export function checkAggregate(call: Expression): Expression {
  const inner = childrenOf(call);
  const fault = "cannot stand inside an aggregate. Give it a column of its own first, and aggregate that.";
  refuse(inner, isAggregate, "NESTED_AGGREGATE_FUNCTION", fault);
  refuse(inner, isWindow, "WINDOW_FUNCTION_IN_AGGREGATE", fault);
  refuse(inner, isRandom, "AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION", fault);
  if (holds(inner, isGroupingFunction)) throw ungroupedGroupingFunction();
  return call;
}

export function asCondition(clause: string, condition: Expression): Expression {
  if (condition.type.kind === "boolean") return condition;

  const message = `${clause} needs a boolean, but ${labelOf(condition)} is ${condition.type.simpleString()}. Compare it with something.`;
  throw clause === "ON" ? new MullionError("JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE", message) : typeMismatch(message);
}
