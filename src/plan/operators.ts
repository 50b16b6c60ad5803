// Builds projections, for the analyzer and the optimizer alike.
import type { Attribute, Expression } from "./expression.js";
import type { Plan, Project } from "./plan.js";

export function project(input: Plan, expressions: readonly Expression[], output: readonly Attribute[]): Project {
  return { kind: "project", input, expressions, output };
}

/** Just these columns of the input, under these names. */
export function keepColumns(input: Plan, columns: readonly Attribute[]): Plan {
  const same = columns.length === input.output.length && columns.every((column, i) => column === input.output[i]);
  return same ? input : project(input, columns, columns);
}

/** The input's columns, then these. */
export function extend(input: Plan, expressions: readonly Expression[], columns: readonly Attribute[]): Plan {
  return columns.length === 0
    ? input
    : project(input, [...input.output, ...expressions], [...input.output, ...columns]);
}
