import { idsOf } from "../plan/expression-tree.js";
import { transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { columnComparisonsOf } from "./column-comparisons.js";
import { ownColumnsOf } from "./operators.js";

/** Under a filter that keeps the first few of each partition, lets a window of ranks leave out the rest unsorted. */
export function limitRanks(root: Plan): Plan {
  return transformPlan(root, (plan) => {
    if (plan.kind !== "filter" || plan.input.kind !== "window") return plan;
    if (!plan.input.functions.every(({ callee }) => callee.name === "row_number" || callee.name === "rank"))
      return plan;
    const ranks = idsOf(ownColumnsOf(plan.input));
    const rankLimit = columnComparisonsOf(plan.condition)
      .filter(({ column, comparison }) => ranks.has(column) && !comparison.startsWith(">"))
      .reduce((least, { comparison, value }) => Math.min(least, Number(value) - Number(comparison === "<")), Infinity);
    return rankLimit === Infinity ? plan : { ...plan, input: { ...plan.input, rankLimit: Math.max(rankLimit, 1) } };
  });
}
