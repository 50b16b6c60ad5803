import { valueCaster, castTo } from "../../builtins/cast/cast.js";
import { canCast } from "../../builtins/cast/rules.js";
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { chainOf } from "../../builtins/predicates.js";
import { MullionError } from "../../errors/mullion-error.js";
import { childrenOf, referencesOf, transformUp } from "../../plan/expression-tree.js";
import { type Attribute, type Expression, literal } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { AnalyzedRelation, PivotRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { INT, STRING } from "../../types/data-type.js";
import { isNumeric, isOrderable } from "../../types/type-families.js";
import type { Context } from "../context.js";
import { ColumnSource } from "../names/column-source.js";
import { bindLeadingKeys } from "../select/group-by.js";
import { SelectList } from "../select/select-list.js";
import { planSelectList } from "../select/select.js";
import type { Binder } from "../terms/binder.js";
import { callFunction } from "../terms/builders.js";
import { isAggregate } from "../terms/clause-rules.js";
import { columnName } from "../terms/column-name.js";

/** The name of a value's columns, and the condition for a row to count in them. */
function bindValue(term: Term, pivot: Expression, binder: Binder): { name: string; condition: Expression } {
  const { settings } = binder;
  const value = binder.bind(term);
  if (!isFoldable(value))
    throw new MullionError(
      "NON_LITERAL_PIVOT_VALUES",
      `A pivot's values are constants, and ${labelOf(value)} is none.`,
    );
  if (!canCast(value.type, pivot.type, "legacy")) {
    throw new MullionError(
      "PIVOT_VALUE_DATA_TYPE_MISMATCH",
      `The value ${labelOf(value)} cannot be cast to the pivot column's ${pivot.type.simpleString()}.`,
    );
  }
  const text = valueCaster(value.type, STRING, "legacy", settings.timeZone)(constantValue(value)) as string | null;
  const condition = callFunction("<=>", [pivot, castTo(value, pivot.type, settings)], settings);
  return { name: term.kind === "alias" ? term.names[0] : (text ?? "null"), condition };
}

function checkAggregated(node: Expression): void {
  if (node.kind === "attribute") {
    throw new MullionError(
      "AGGREGATE_EXPRESSION_REQUIRED_FOR_PIVOT",
      `A pivot must aggregate "${node.name}". Wrap it in an aggregate such as sum or first.`,
    );
  }
  if (!isAggregate(node) && node.kind !== "lambda") childrenOf(node).forEach(checkAggregated);
}

function restrict(expression: Expression, condition: Expression): Expression {
  return transformUp(expression, (node) =>
    node.kind === "aggregate"
      ? { ...node, filter: node.filter ? chainOf("and", [condition, node.filter]) : condition }
      : node,
  );
}

function unreadColumns(source: ColumnSource, expressions: readonly Expression[]): Attribute[] {
  const read = new Set(expressions.flatMap((expression) => [...referencesOf(expression)]));
  return source.columns.filter(({ id }) => !read.has(id));
}

/** A pivot is an aggregation with one filtered copy of each aggregate for each value. */
export function analyzePivot(relation: PivotRelation, context: Context): AnalyzedRelation {
  const { settings } = context;
  const owner = context.analyze(relation.input);
  const list = new SelectList(context, new ColumnSource(owner, settings));
  const binder = list.binder.within({ lookup: undefined });
  const pivot = binder.bind(relation.column);
  if (!isOrderable(pivot.type))
    throw new MullionError(
      "INCOMPARABLE_PIVOT_COLUMN",
      `Cannot pivot on ${labelOf(pivot)}, as its values cannot be compared.`,
    );
  const aggregates = relation.aggregates.map((term) => binder.bind(term));
  aggregates.forEach(checkAggregated);

  const keys =
    relation.groupBy ??
    unreadColumns(list.source, [pivot, ...aggregates]).map((attribute): Term => ({
      kind: "frameColumn",
      attribute,
      owner,
    }));
  const grouping = bindLeadingKeys(
    keys.map((term) => ({ kind: "key", term })),
    list,
  );
  // Spark gives NULL for a value that a group lacks, even as a count, unless some aggregate is of another type.
  const nullIfAbsent = aggregates.every(({ type }) => isNumeric(type) || type.kind === "boolean");
  const rowCount = callFunction("count", [literal(1, INT)], settings);
  for (const term of relation.values) {
    const { name, condition } = bindValue(term, pivot, binder);
    const present = callFunction(">", [restrict(rowCount, condition), literal(0, INT)], settings);
    for (const [index, aggregate] of aggregates.entries()) {
      const child = relation.aggregates[index];
      const cell = restrict(aggregate, condition);
      const names = [aggregates.length === 1 ? name : `${name}_${columnName(child, aggregate)}`];
      list.addBound(
        { kind: "alias", names, child },
        nullIfAbsent ? callFunction("when", [present, cell], settings) : cell,
      );
    }
  }
  return planSelectList(list, {}, grouping);
}
