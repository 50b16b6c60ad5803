import { MullionError } from "../../errors/mullion-error.js";
import type { Plan, Project } from "../../plan/plan.js";

/** The projections at the top of `plan`, lowest first, and what they stand on. */
function peel(plan: Plan): { base: Plan; projections: Project[] } {
  const projections: Project[] = [];
  let base = plan;
  for (; base.kind === "project"; base = base.input) projections.push(base);
  return { base, projections: projections.reverse() };
}

/** The columns of two plans side by side. Each must do no more than compute columns from the same plan. */
export function zipPlans(left: Plan, right: Plan): Plan {
  const [first, second] = [peel(left), peel(right)];
  if (first.base !== second.base) {
    throw new MullionError(
      "ZIP_PLANS_NOT_MERGEABLE",
      "zip takes two frames made from one frame by choosing or adding columns. For others, join on zipWithIndex().",
    );
  }
  let input = first.base;
  for (const { output, expressions } of [...first.projections, ...second.projections]) {
    const present = new Set(input.output.map(({ id }) => id));
    const isNew = (_: unknown, index: number): boolean => !present.has(output[index].id);
    input = {
      kind: "project",
      input,
      expressions: [...input.output, ...expressions.filter(isNew)],
      output: [...input.output, ...output.filter(isNew)],
    };
  }
  const output = [...left.output, ...right.output];
  return { kind: "project", input, expressions: output, output };
}
