import { transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

/** Turns a sort under a limit into a top-k, which holds only the rows that can still be among the first. */
export function limitSorts(root: Plan): Plan {
  return transformPlan(root, (plan) => {
    if (plan.kind !== "limit" || plan.input.kind !== "sort" || plan.count === Infinity) return plan;
    return { ...plan, input: { ...plan.input, limit: plan.offset + plan.count } };
  });
}
