// WITH, and WITH RECURSIVE.
import { MullionError } from "../../errors/mullion-error.js";
import { operatorsOf } from "../../plan/plan-tree.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, CommonTable, Relation, WithRelation } from "../../plan/relation.js";
import type { Context, VisibleTable } from "../context.js";
import { repeatedName } from "../names/matching.js";
import { planRecursion, recursionInputFor } from "./recursion.js";
import { renameAll } from "./tables.js";

/** The context in which `name` means one more table. */
function seeing(context: Context, name: string, read: VisibleTable["read"]): Context {
  return context.beside({ commonTables: { name, read, next: context.surroundings.commonTables } });
}

function planQuery(query: Relation, { columns }: CommonTable, context: Context): Plan {
  const { plan } = context.analyze(query);
  return columns ? renameAll(plan, columns) : plan;
}

/** The context of all but the recursive step, where the table has no rows yet. */
function beforeRows(context: Context, name: string): Context {
  return seeing(context, name, () => {
    const message = `"${name}" may read itself only after UNION ALL, once a first part has given it rows.`;
    throw new MullionError("INVALID_RECURSIVE_CTE", message);
  });
}

function planRecursive(table: CommonTable, query: Relation, outside: Context): Plan {
  const { name } = table;
  const context = beforeRows(outside, name);
  if (query.kind === "with") return planRecursive(table, query.input, define(query, context));
  if (query.kind !== "set" || query.operation !== "union") return planQuery(query, table, context);

  const anchor = planQuery(query.left, table, context);
  const input = recursionInputFor(anchor);
  const step = seeing(context, name, () => ({ kind: "analyzed", plan: input })).analyze(query.right);
  if (!operatorsOf(step.plan).includes(input)) {
    return context.analyze({ ...query, left: { kind: "analyzed", plan: anchor }, right: step }).plan;
  }
  if (!query.all) {
    throw new MullionError("UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE", `The recursive table "${name}" needs UNION ALL.`);
  }
  return planRecursion(table, { anchor, input, step: step.plan }, context.settings);
}

function define({ tables, recursive }: WithRelation, outside: Context): Context {
  const repeated = repeatedName(
    tables.map(({ name }) => name),
    outside.settings,
  );
  if (repeated !== undefined)
    throw new MullionError("DUPLICATED_CTE_NAMES", `WITH defines "${repeated}" twice. Rename one.`);
  return tables.reduce((context, table) => {
    const plan = recursive ? planRecursive(table, table.query, context) : planQuery(table.query, table, context);
    return seeing(context, table.name, () => ({ kind: "analyzed", plan }));
  }, outside);
}

export function analyzeWith(relation: WithRelation, context: Context): AnalyzedRelation {
  return define(relation, context).analyze(relation.input);
}
