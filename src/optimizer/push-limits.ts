import { isVolatile } from "../plan/expression-tree.js";
import { transformPlan } from "../plan/plan-tree.js";
import type { Limit, Plan, Project } from "../plan/plan.js";
import { limit } from "./operators.js";

function sink(top: Limit): Plan {
  let { count, offset, input } = top;
  const passed: Project[] = [];
  for (; ; input = input.input) {
    if (input.kind === "project" && !input.expressions.some(isVolatile)) passed.push(input);
    else if (input.kind === "limit") {
      count = Math.min(count, Math.max(input.count - offset, 0));
      offset += input.offset;
    } else break;
  }
  if (input === top.input) return top;
  return passed.reduceRight<Plan>((below, step) => ({ ...step, input: below }), limit(input, count, offset));
}

/** Merges limits, and moves them below projections, which then compute only the rows that are kept. */
export function pushLimits(root: Plan): Plan {
  return transformPlan(root, (plan) => (plan.kind === "limit" ? sink(plan) : plan));
}
