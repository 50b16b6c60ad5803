import { constantValue, isPureNode } from "../builtins/evaluate.js";
import { MullionError } from "../errors/mullion-error.js";
import { childrenOf, transformUp } from "../plan/expression-tree.js";
import { type Expression, literal } from "../plan/expression.js";
import { mapExpressions, transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

function fold(node: Expression): Expression {
  if (node.kind === "literal" || !isPureNode(node) || childrenOf(node).some(({ kind }) => kind !== "literal"))
    return node;
  try {
    return literal(constantValue(node), node.type);
  } catch (error) {
    // The call may stand in a branch that no row takes. If one does, it fails then.
    if (error instanceof MullionError) return node;
    throw error;
  }
}

/** Computes once what no row can change. */
export function foldConstants(root: Plan): Plan {
  return transformPlan(root, (plan) => mapExpressions(plan, (expression) => transformUp(expression, fold)));
}
