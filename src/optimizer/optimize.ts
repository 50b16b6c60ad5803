import { withinLimits } from "../errors/limits.js";
import { operatorsOf, type PlanRewrite } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { boundScans } from "./bound-scans.js";
import { copySharedSteps } from "./copy-shared-steps.js";
import { foldConstants } from "./fold-constants.js";
import { limitRanks } from "./limit-ranks.js";
import { limitSorts } from "./limit-sorts.js";
import { mergeProjections } from "./merge-projections.js";
import { orderJoins } from "./order-joins.js";
import { pruneColumns } from "./prune-columns.js";
import { pushFilters } from "./push-filters.js";
import { pushLimits } from "./push-limits.js";
import { settleUnknownIn } from "./settle-unknown-in.js";
import { simplifyLogic } from "./simplify-logic.js";
import { decorrelate } from "./subqueries/decorrelate.js";

/** The rules in their order. One that names kinds of operator is skipped for a query that has none of them. */
const RULES: readonly (readonly [PlanRewrite, ...Plan["kind"][]])[] = [
  [copySharedSteps, "join", "apply", "union", "setOperation"],
  [pruneColumns],
  [foldConstants],
  [simplifyLogic],
  [settleUnknownIn, "apply"],
  [pushFilters, "filter", "join"],
  [decorrelate, "apply"],
  [pushFilters, "apply"],
  [orderJoins, "join", "apply"],
  [pruneColumns, "filter", "apply"],
  [mergeProjections],
  [pushLimits, "limit", "apply"],
  [limitSorts, "sort"],
  [limitRanks, "window", "apply"],
  [boundScans, "filter", "join"],
];

/** A plan that gives the same columns and rows with less work. */
export function optimize(root: Plan): Plan {
  const present = new Set(operatorsOf(root).map(({ kind }) => kind));
  return withinLimits(() =>
    RULES.reduce(
      (plan, [rule, ...kinds]) => (kinds.length === 0 || kinds.some((kind) => present.has(kind)) ? rule(plan) : plan),
      root,
    ),
  );
}
