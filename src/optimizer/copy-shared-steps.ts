import { foldTree } from "../plan/descent.js";
import { inputsOf, isRepeatable, isStep, mapInputs, sharedOperatorsOf } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";

const MAX_COPIED_STEPS = 16;

function copySteps(plan: Plan, budget: number): Plan {
  if (inputsOf(plan).length === 0) return { ...plan };
  return budget > 0 && isStep(plan) && isRepeatable(plan)
    ? { ...plan, input: copySteps(plan.input, budget - 1) }
    : plan;
}

/**
 * Gives each reader of a shared subtree its own copy of the projections, filters and leaf at the top of it, so that
 * each can filter and prune them its own way. What lies below stays shared, and is computed once.
 */
export function copySharedSteps(root: Plan): Plan {
  const shared = sharedOperatorsOf(root);
  if (shared.size === 0) return root;
  return foldTree<Plan, Plan>(root, inputsOf, (plan, copied) =>
    mapInputs(plan, (input) => (shared.has(input) ? copySteps(copied(input), MAX_COPIED_STEPS) : copied(input))),
  );
}
