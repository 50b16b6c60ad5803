import { idsOf } from "../../plan/expression-tree.js";
import type { Attribute } from "../../plan/expression.js";
import { project } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";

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

function carry(plan: Plan, before: Plan, input: Plan, columns: readonly Attribute[]): Plan {
  if (plan.kind === "project") return project(input, [...plan.expressions, ...columns], [...plan.output, ...columns]);
  const output = [...input.output, ...plan.output.slice(before.output.length)];
  return (plan.kind === "apply" ? { ...plan, left: input, output } : { ...plan, input, output }) as Plan;
}

function missingFrom({ output }: Plan, columns: readonly Attribute[]): readonly Attribute[] {
  const missing = idsOf(columns);
  for (const { id } of output) missing.delete(id);
  return columns.filter(({ id }) => missing.has(id));
}

/** The plan with these columns in its output too, where projections in it had dropped them. Undefined if it cannot be. */
export function expose(root: Plan, columns: readonly Attribute[]): Plan | undefined {
  const path: { plan: Plan; input: Plan; missing: readonly Attribute[] }[] = [];
  let plan = root;
  for (let missing = missingFrom(plan, columns); missing.length > 0; missing = missingFrom(plan, missing)) {
    const input = carriedInput(plan);
    if (input === undefined) return undefined;
    path.push({ plan, input, missing });
    plan = input;
  }
  return path.reduceRight((wider, step) => carry(step.plan, step.input, wider, step.missing), plan);
}
