// Builds the operators that several rules need.
import { type Attribute, type Expression, type GeneratorCall, newAttribute, type SortKey } from "../plan/expression.js";
import { project } from "../plan/operators.js";
import type { Plan } from "../plan/plan.js";
import { BIGINT } from "../types/data-type.js";

/** A new column that holds the expression's value. */
export function columnFor(name: string, expression: Expression): Attribute {
  const column = newAttribute(name, expression.type, expression.nullable);
  return expression.kind === "attribute" && expression.metadata ? { ...column, metadata: expression.metadata } : column;
}

export function asNullable(column: Attribute): Attribute {
  return column.nullable ? column : { ...column, nullable: true };
}

export function where(input: Plan, condition: Expression): Plan {
  return { kind: "filter", input, condition, output: input.output };
}

export function sort(input: Plan, keys: readonly SortKey[]): Plan {
  return keys.length === 0 ? input : { kind: "sort", input, keys, output: input.output };
}

export function generate(input: Plan, generator: GeneratorCall, columns: readonly Attribute[]): Plan {
  return { kind: "generate", input, generator, output: [...input.output, ...columns] };
}

export function range(start: bigint, end: bigint, step: bigint): Plan {
  return { kind: "range", start, end, step, output: [newAttribute("id", BIGINT, false)] };
}

/** What a query without FROM reads: one row of no columns. */
export function oneRow(): Plan {
  return project(range(0n, 1n, 1n), [], []);
}
