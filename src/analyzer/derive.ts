// How a relation inherits names from the relations that it is made from.
import { project } from "../plan/operators.js";
import type { Plan } from "../plan/plan.js";
import type { AnalyzedRelation, Lineage } from "../plan/relation.js";
import { columnFor } from "./operators.js";

export function lineageOf(...parents: AnalyzedRelation[]): Lineage {
  return { parents, selfJoined: parents.some((parent) => parent.lineage?.selfJoined) };
}

/** A relation whose rows each come from one row of `input`, so that every column of `input` stays within reach. */
export function transparent(input: AnalyzedRelation, plan: Plan): AnalyzedRelation {
  return { ...opaque(input, plan), hidden: input.hidden, beneath: input };
}

/** A relation that shows its own columns and no others. */
export function opaque(input: AnalyzedRelation, plan: Plan): AnalyzedRelation {
  return { kind: "analyzed", plan, qualifiers: input.qualifiers, lineage: lineageOf(input) };
}

export function qualifyAll({ output }: Pick<Plan, "output">, name: readonly string[]): Map<number, readonly string[]> {
  return new Map(output.map(({ id }) => [id, name]));
}

/** The same rows under column ids that no other plan has. */
export function withFreshIds(plan: Plan): Plan {
  const fresh = new Map(plan.output.map((column) => [column.id, columnFor(column.name, column)]));
  const output = plan.output.map((column) => ({ ...column, id: fresh.get(column.id)?.id ?? column.id }));
  return project(plan, plan.output, output);
}
