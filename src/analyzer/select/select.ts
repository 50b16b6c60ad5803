// Plans a SELECT: grouping, HAVING, generators, windows, QUALIFY, DISTINCT and ORDER BY, in that order.
import type { Attribute, Expression } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, SelectRelation } from "../../plan/relation.js";
import type { Context } from "../context.js";
import { opaque, transparent } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { asNullable, oneRow } from "../operators.js";
import { holds, isAggregate, isWindow, refuseUnderDli } from "../terms/clause-rules.js";
import { Aggregation } from "./aggregation.js";
import { bindGroupBy, bindLeadingKeys, type Grouping, hasGroupingSets } from "./group-by.js";
import { isGroupingFunction, ungroupedGroupingFunction } from "./grouping-functions.js";
import { bindLaterClauses, type LaterClauses } from "./later-clauses.js";
import { checkPipeAggregate, checkPipeProjection } from "./pipe-rules.js";
import { type Item, SelectList } from "./select-list.js";
import { Stages } from "./stages.js";

function valuesOf(list: SelectList): Expression[] {
  return Array.from(list.items.values(), (item) => item.value);
}

function stack(
  input: Plan,
  items: Map<number, Item>,
  { having, qualify, orderBy }: LaterClauses,
  output: readonly Attribute[],
): Plan {
  const stages = new Stages(input, items);
  if (having) stages.filter(having);
  stages.generateAll();
  if (qualify ?? orderBy) stages.computeAll();
  if (qualify) stages.filter(qualify);
  if (orderBy) stages.sort(orderBy);
  return stages.finish(output);
}

function planGrouped(list: SelectList, grouping: Grouping, { having, qualify, orderBy }: LaterClauses): Plan {
  const { settings } = list.binder;
  const level = having ? [...valuesOf(list), having] : valuesOf(list);
  if (settings.dli && holds(level, isWindow) && holds(level, isAggregate)) {
    refuseUnderDli("a window function beside an aggregate of the same level", settings);
  }
  const aggregation = new Aggregation(grouping, settings, list.items);
  const items = new Map<number, Item>();
  const output = list.output.map((column) => {
    const item = list.items.get(column.id);
    if (item === undefined) return { ...(aggregation.rewrite(column, "list") as Attribute), name: column.name };
    items.set(column.id, items.get(item.columns[0].id) ?? { ...item, value: aggregation.rewrite(item.value, "list") });
    return column;
  });
  const rewrite = (expression: Expression): Expression => aggregation.rewrite(expression, "clause");
  const clauses = {
    having: having && rewrite(having),
    qualify: qualify && rewrite(qualify),
    orderBy: orderBy?.map((key) => ({ ...key, expression: rewrite(key.expression) })),
  };
  return stack(aggregation.plan(list.source.plan), items, clauses, output);
}

/** Plans a bound list. Without `keys` it still aggregates, over all rows, if anything in it does. */
export function planSelectList(
  list: SelectList,
  query: Partial<SelectRelation> = {},
  keys?: Grouping,
): AnalyzedRelation {
  const input = list.source.relation;
  if (query.pipe && keys === undefined) checkPipeProjection(valuesOf(list));
  const grouping = keys ?? (query.having || holds(valuesOf(list), isAggregate) ? { keys: [] } : undefined);
  const clauses = bindLaterClauses(query, list, grouping);
  if (grouping !== undefined) return opaque(input, planGrouped(list, grouping, clauses));
  if (holds(valuesOf(list), isGroupingFunction)) throw ungroupedGroupingFunction();
  return transparent(input, stack(list.source.plan, list.items, clauses, list.output));
}

/** Grouping sets put NULL in their keys, so all that is computed from a column must be ready for it. */
function withNullableColumns(input: AnalyzedRelation): AnalyzedRelation {
  const { plan } = input;
  return transparent(input, {
    kind: "project",
    input: plan,
    expressions: plan.output,
    output: plan.output.map(asNullable),
  });
}

export function analyzeSelect(query: SelectRelation, context: Context): AnalyzedRelation {
  const { groupBy, keysFirst, orderBy } = query;
  if (query.distinct) {
    const distinct = context.analyze({ kind: "distinct", input: { ...query, distinct: false, orderBy: undefined } });
    const input = opaque(distinct, distinct.plan);
    return orderBy ? context.analyze({ kind: "sort", input, orderBy }) : input;
  }
  const input: AnalyzedRelation = query.input ? context.analyze(query.input) : { kind: "analyzed", plan: oneRow() };
  const source = new ColumnSource(hasGroupingSets(groupBy) ? withNullableColumns(input) : input, context.settings);
  const list = new SelectList(context, source, query.windows);

  const leading = keysFirst && groupBy !== "all" ? bindLeadingKeys(groupBy ?? [], list, query.pipe) : undefined;
  if (!keysFirst && typeof groupBy === "object") {
    for (const item of groupBy) if (item.kind === "key") list.exposeBucket(item.term);
  }
  const keyCount = list.output.length;
  for (const term of query.items) list.add(term);
  if (query.pipe && keysFirst) checkPipeAggregate(list.output.slice(keyCount).map((column) => list.valueOf(column)));

  const result = planSelectList(list, query, leading ?? (groupBy && bindGroupBy(groupBy, query.items, list)));
  if (query.pipe) return { ...result, beneath: undefined };
  return result.beneath ? result : { ...result, aggregation: { ...query, input } };
}
