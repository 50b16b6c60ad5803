// WITH, and WITH RECURSIVE.
import { MullionError } from "../../errors/mullion-error.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, CommonTable, Relation, WithRelation } from "../../plan/relation.js";
import { sameType } from "../../types/type-families.js";
import type { Context, VisibleTable } from "../context.js";
import { repeatedName } from "../names/matching.js";
import { asNullable, columnFor } from "../operators.js";
import { castColumns, commonTypes } from "./set-operation.js";
import { renameAll } from "./tables.js";

const DEFAULT_MAX_LEVELS = 100;

/** The context in which `name` means one more table. */
function seeing(context: Context, name: string, read: VisibleTable["read"]): Context {
  return context.beside({ commonTables: { name, read, next: context.surroundings.commonTables } });
}

function planQuery(query: Relation, { columns }: CommonTable, context: Context): Plan {
  const { plan } = context.analyze(query);
  return columns ? renameAll(plan, columns) : plan;
}

function planRecursive(table: CommonTable, query: Relation, context: Context): Plan {
  const { name } = table;
  const { settings } = context;
  if (query.kind === "with") return planRecursive(table, query.input, define(query, context));
  const anchorContext = seeing(context, name, () => {
    throw new MullionError(
      "INVALID_RECURSIVE_CTE",
      `"${name}" may read itself only after UNION ALL, once a first part has given it rows.`,
    );
  });
  if (query.kind !== "set" || query.operation !== "union") return planQuery(query, table, anchorContext);

  const anchor = planQuery(query.left, table, anchorContext);
  const freshColumns = (): Plan["output"] => anchor.output.map((column) => asNullable(columnFor(column.name, column)));
  const output = freshColumns();
  const id = output.at(0)?.id ?? 0;
  let reads = 0;
  const step = seeing(context, name, () => {
    if (++reads > 1) throw new MullionError("INVALID_RECURSIVE_REFERENCE", `"${name}" may read itself only once.`);
    return { kind: "analyzed", plan: { kind: "recursionInput", id, output: freshColumns() } };
  }).analyze(query.right);
  if (reads === 0) return context.analyze({ ...query, left: { kind: "analyzed", plan: anchor }, right: step }).plan;
  if (!query.all)
    throw new MullionError("UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE", `The recursive table "${name}" needs UNION ALL.`);

  const types = commonTypes("union", anchor, step.plan, settings);
  const widened = output.find(({ type }, index) => !sameType(type, types[index]));
  if (widened !== undefined) {
    throw new MullionError(
      "CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE",
      `The recursive step of "${name}" outgrows the ${widened.type.simpleString()} of column "${widened.name}". Cast it in the first part.`,
    );
  }
  const maxLevels = table.maxLevels ?? Number(settings.get("spark.sql.cteRecursionLevelLimit") ?? DEFAULT_MAX_LEVELS);
  return { kind: "recursion", id, left: anchor, right: castColumns(step.plan, types, settings), maxLevels, output };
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
