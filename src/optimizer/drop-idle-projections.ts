import { transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { sameColumns } from "./operators.js";

/** Removes the projections that give just what they are given. */
export function dropIdleProjections(root: Plan): Plan {
  return transformPlan(root, (plan) => {
    if (plan.kind !== "project") return plan;
    const { input } = plan;
    return sameColumns(plan.output, input.output) && sameColumns(plan.expressions, input.output) ? input : plan;
  });
}
