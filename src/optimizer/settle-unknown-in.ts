import { outerIdsOf } from "../plan/correlation.js";
import { childrenOf, isCallOf } from "../plan/expression-tree.js";
import type { Expression } from "../plan/expression.js";
import { expressionsOf, operatorsOf, transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

/** The ids of the columns that stand under an odd number of `not`, counted through `and`, `or` and aliases. */
function negatedColumnsOf(root: Plan): Set<number> {
  const ids = new Set<number>();
  for (const plan of operatorsOf(root).reverse()) {
    const pending = expressionsOf(plan).map((node, index): [Expression, boolean] => [
      node,
      plan.kind === "project" && ids.has(plan.output[index].id),
    ]);
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [node, negated] = next;
      if (node.kind === "attribute" && negated) ids.add(node.id);
      const below = isCallOf(node, "not", "!") ? !negated : negated && isCallOf(node, "and", "or");
      for (const child of childrenOf(node)) pending.push([child, below]);
    }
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
    const { values } = plan.use;
    // Spark settles a constant NULL beforehand, as SQL says.
    const isNull = values.length === 1 && values[0].kind === "literal" && values[0].value === null;
    if (isNull && outerIdsOf(plan.right).size === 0) return plan;
    return { ...plan, use: { ...plan.use, whenUnknown: negated.has(plan.output[plan.left.output.length].id) } };
  });
}
