import type { PlanRewrite } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

const RULES: readonly PlanRewrite[] = [];

export function optimize(plan: Plan): Plan {
  return RULES.reduce((rewritten, rule) => rule(rewritten), plan);
}
