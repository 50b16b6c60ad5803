import { childrenOf, isCallOf } from "../plan/expression-tree.js";
import type { Expression } from "../plan/expression.js";
import { expressionsOf, operatorsOf, transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

/** The ids of the columns that stand under an odd number of `not`, counted through `and` and `or`. */
function negatedColumnsOf(root: Plan): Set<number> {
  const ids = new Set<number>();
  const pending = operatorsOf(root)
    .flatMap(expressionsOf)
    .map((node): [Expression, boolean] => [node, false]);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, negated] = next;
    if (node.kind === "attribute" && negated) ids.add(node.id);
    const below = isCallOf(node, "not", "!") ? !negated : negated && isCallOf(node, "and", "or");
    for (const child of childrenOf(node)) pending.push([child, below]);
  }
  return ids;
}

/**
 * Spark answers `IN (subquery)` with a join that only tells whether a row passes, so neither IN nor NOT IN is ever
 * NULL: where SQL leaves the answer open, both are false. A filter cannot tell the difference; a select list can.
 */
export function settleUnknownIn(root: Plan): Plan {
  const negated = negatedColumnsOf(root);
  return transformPlan(root, (plan) => {
    if (plan.kind !== "apply" || plan.use.kind !== "in") return plan;
    return { ...plan, use: { ...plan.use, whenUnknown: negated.has(plan.output[plan.left.output.length].id) } };
  });
}
