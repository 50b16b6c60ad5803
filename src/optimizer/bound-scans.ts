import { transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { columnComparisonsOf } from "./column-comparisons.js";

/** Tells a source what the filter above it demands, so that it can skip whole files or row groups. */
export function boundScans(root: Plan): Plan {
  return transformPlan(root, (plan) => {
    if (plan.kind !== "filter" || plan.input.kind !== "scan") return plan;
    const { columns, output } = plan.input;
    const bounds = columnComparisonsOf(plan.condition).map((bound) => ({
      ...bound,
      column: columns[output.findIndex(({ id }) => id === bound.column)],
    }));
    return bounds.length === 0 ? plan : { ...plan, input: { ...plan.input, bounds } };
  });
}
