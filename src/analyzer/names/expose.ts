import type { Attribute } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import { project } from "../../plan/operators.js";

const PASSING_KINDS = new Set<Plan["kind"]>([
  "filter",
  "sort",
  "limit",
  "tail",
  "sample",
  "distinct",
  "window",
  "generate",
]);

/** The input whose columns the operator passes on, or could. */
function carriedInput(plan: Plan): Plan | undefined {
  if (plan.kind === "apply") return plan.left;
  return "input" in plan && (plan.kind === "project" || PASSING_KINDS.has(plan.kind)) ? plan.input : undefined;
}

function carry(plan: Plan, before: Plan, input: Plan, column: Attribute): Plan {
  if (plan.kind === "project") return project(input, [...plan.expressions, column], [...plan.output, column]);
  const output = [...input.output, ...plan.output.slice(before.output.length)];
  return (plan.kind === "apply" ? { ...plan, left: input, output } : { ...plan, input, output }) as Plan;
}

/** The plan with one more column in its output, which a projection in it had dropped. Undefined if none had it. */
export function expose(root: Plan, column: Attribute): Plan | undefined {
  const path = [root];
  for (let plan = root; !plan.output.some(({ id }) => id === column.id);) {
    const input = carriedInput(plan);
    if (input === undefined) return undefined;
    path.push((plan = input));
  }
  return path.reduceRight((input, plan, index) => carry(plan, path[index + 1], input, column));
}
