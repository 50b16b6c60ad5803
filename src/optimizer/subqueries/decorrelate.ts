import { correlatedColumns, outerIdsOf } from "../../plan/correlation.js";
import { foldTree } from "../../plan/descent.js";
import { isVolatile } from "../../plan/expression-tree.js";
import { expressionsOf, inputsOf, mapInputs, operatorsOf } from "../../plan/plan-tree.js";
import type { Apply, Plan } from "../../plan/plan.js";
import { limit, select } from "../operators.js";
import { joinWithDomain } from "./domain.js";
import { hoistKeys } from "./hoist-keys.js";
import { liftConditions } from "./lift-conditions.js";

/** One row settles EXISTS, and a second is all that it takes to refuse a scalar subquery. */
function readNoMoreThanNeeded(plan: Apply): Plan {
  const { use, right } = plan;
  if ((use.kind !== "exists" && use.kind !== "scalar") || outerIdsOf(right).size > 0) return plan;
  return { ...plan, right: limit(right, use.kind === "exists" ? 1 : 2) };
}

function asJoin(plan: Apply): Plan {
  const columns = correlatedColumns(plan);
  if (columns.length === 0) return readNoMoreThanNeeded(plan);
  if (operatorsOf(plan.right).some((operator) => expressionsOf(operator).some(isVolatile))) return plan;
  const lifted = plan.use.kind === "exists" || plan.use.kind === "in" ? liftConditions(plan, columns) : undefined;
  if (lifted !== undefined) return lifted;
  const joined = joinWithDomain(hoistKeys(plan));
  return joined === undefined ? plan : select(joined, plan.output);
}

/**
 * Turns correlated subqueries into joins, so that each runs once and not once for every row. The outermost goes first,
 * or a nested one would be keyed by the rows of every query around it.
 */
export function decorrelate(root: Plan): Plan {
  const joins = new Map<Plan, Plan>();
  const inputsOfJoin = (plan: Plan): readonly Plan[] => {
    const joined = plan.kind === "apply" && plan.condition === undefined ? asJoin(plan) : plan;
    joins.set(plan, joined);
    return inputsOf(joined);
  };
  return foldTree<Plan, Plan>(root, inputsOfJoin, (plan, rewritten) => mapInputs(joins.get(plan) ?? plan, rewritten));
}
