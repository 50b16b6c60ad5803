// Relations that go by a name.
import { MullionError } from "../../errors/mullion-error.js";
import { project } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";
import type { AliasRelation, AnalyzedRelation, Relation, TableRelation } from "../../plan/relation.js";
import type { Context, VisibleTable } from "../context.js";
import { opaque, qualifyAll, withFreshIds } from "../derive.js";
import { UNNAMED } from "../names/column-source.js";
import { nameMatcher } from "../names/matching.js";
import { columnFor } from "../operators.js";

function findCommonTable(name: readonly string[], { surroundings, settings }: Context): VisibleTable | undefined {
  const sameName = nameMatcher(settings);
  let table = name.length === 1 ? surroundings.commonTables : undefined;
  while (table !== undefined && !sameName(table.name, name[0])) table = table.next;
  return table;
}

function readTable(name: readonly string[], context: Context): AnalyzedRelation {
  const table = context.environment.findTable(name);
  if (table !== undefined) return context.analyze(table, { commonTables: undefined, outer: undefined });
  throw new MullionError(
    "TABLE_OR_VIEW_NOT_FOUND",
    `There is no table or view "${name.join(".")}". SHOW TABLES lists them, and createOrReplaceTempView adds one.`,
  );
}

export function analyzeTable({ name }: TableRelation, context: Context): AnalyzedRelation {
  const table = findCommonTable(name, context)?.read() ?? readTable(name, context);
  const plan = withFreshIds(table.plan);
  return { kind: "analyzed", plan, qualifiers: qualifyAll(plan, table.fullName ?? name) };
}

const COUNT_CONDITIONS: Partial<Record<Relation["kind"], string>> = {
  tableFunction: "NUM_TABLE_VALUE_ALIASES_MISMATCH",
  values: "INVALID_INLINE_TABLE",
};

export function renameAll(plan: Plan, names: readonly string[], condition = "ASSIGNMENT_ARITY_MISMATCH"): Plan {
  if (names.length !== plan.output.length) {
    throw new MullionError(
      condition,
      `${names.length} names are given for ${plan.output.length} columns. Give one for each.`,
    );
  }
  return project(
    plan,
    plan.output,
    plan.output.map((column, index) => columnFor(names[index], column)),
  );
}

export function analyzeAlias({ input: written, name, columns }: AliasRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(written);
  const plan = columns ? renameAll(input.plan, columns, COUNT_CONDITIONS[written.kind]) : input.plan;
  return { ...opaque(input, plan), qualifiers: qualifyAll(plan, [name ?? UNNAMED]) };
}
