import { foldTree } from "../plan/descent.js";
import { idsOf, substitute } from "../plan/expression-tree.js";
import type { Attribute, Expression } from "../plan/expression.js";
import { project } from "../plan/operators.js";
import { inputsOf, mapInputs, sharedOperatorsOf } from "../plan/plan-tree.js";
import type { Plan, Project } from "../plan/plan.js";
import { sameColumns } from "./operators.js";

const isColumn = (node: Expression): node is Attribute => node.kind === "attribute";

/** One projection for two, if either only picks and renames, and nothing would be computed twice. */
function merged(upper: Project, lower: Project): Project {
  const picksOnly = upper.expressions.every(isColumn) && idsOf(upper.expressions).size === upper.expressions.length;
  if (!picksOnly && !lower.expressions.every(isColumn)) return upper;
  const definitions = new Map(lower.output.map(({ id }, index) => [id, lower.expressions[index]]));
  return project(
    lower.input,
    upper.expressions.map((node) => substitute(node, definitions)),
    upper.output,
  );
}

function isIdle({ input, expressions, output }: Project): boolean {
  return sameColumns(output, input.output) && sameColumns(expressions, input.output);
}

/** Folds the projections that aliases and views leave into their neighbours, and drops those that change nothing. */
export function mergeProjections(root: Plan): Plan {
  const shared = sharedOperatorsOf(root);
  const kept = new Set<Plan>();
  const rewrite = (plan: Plan): Plan => {
    if (plan.kind !== "project") return plan;
    const single = plan.input.kind === "project" && !kept.has(plan.input) ? merged(plan, plan.input) : plan;
    return isIdle(single) ? single.input : single;
  };
  return foldTree<Plan, Plan>(root, inputsOf, (plan, rewritten) => {
    const result = rewrite(mapInputs(plan, rewritten));
    if (shared.has(plan)) kept.add(result);
    return result;
  });
}
