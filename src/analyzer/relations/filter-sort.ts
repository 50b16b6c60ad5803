// A filter and a sort may read columns that the relation under them dropped, and aggregates that it did not compute.
import { findBuiltin } from "../../builtins/registry.js";
import type { AnalyzedRelation, FilterRelation, SortRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Context } from "../context.js";
import { transparent } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { isGroupingName } from "../select/grouping-functions.js";
import { bindOrdering } from "../select/ordering.js";
import { Stages } from "../select/stages.js";
import { Binder } from "../terms/binder.js";
import { asCondition, checkClause } from "../terms/clause-rules.js";

function callsAggregate(terms: readonly Term[]): boolean {
  const seen = new Set(terms);
  for (const term of seen) {
    if ("child" in term) seen.add(term.child);
    if (term.kind !== "call") continue;
    if (isGroupingName(term.name) || findBuiltin(term.name)?.kind === "aggregate") return true;
    for (const arg of term.args) seen.add(arg);
  }
  return false;
}

function binderOver(input: AnalyzedRelation, context: Context): Binder {
  return new Binder(context, new ColumnSource(input, context.settings, true));
}

export function analyzeFilter(relation: FilterRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const { aggregation } = input;
  if (aggregation && !aggregation.having && callsAggregate([relation.condition])) {
    return context.analyze({ ...aggregation, having: relation.condition });
  }
  const binder = binderOver(input, context).within({ aggregatesFor: context.surroundings.outer });
  const condition = binder.bind(relation.condition);
  checkClause("WHERE", [condition], context.settings);
  const stages = new Stages(binder.source.plan).filter(asCondition("WHERE", condition));
  return transparent(input, stages.finish(input.plan.output));
}

export function analyzeSort({ input: written, orderBy }: SortRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(written);
  if (input.aggregation && !("kind" in orderBy) && callsAggregate(orderBy)) {
    return context.analyze({ ...input.aggregation, orderBy });
  }
  const binder = binderOver(input, context);
  const keys = bindOrdering(orderBy, input.plan.output, binder);
  checkClause(
    "ORDER BY",
    keys.map((key) => key.expression),
    context.settings,
  );
  return transparent(input, new Stages(binder.source.plan).sort(keys).finish(input.plan.output));
}
