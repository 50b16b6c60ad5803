import { castTo, valueCaster } from "../../builtins/cast/cast.js";
import { canCast } from "../../builtins/cast/rules.js";
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { chainOf } from "../../builtins/predicates.js";
import { MullionError } from "../../errors/mullion-error.js";
import { childrenOf, referencesOf, transformUp } from "../../plan/expression-tree.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { AnalyzedRelation, PivotRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { STRING } from "../../types/data-type.js";
import { isNumeric, isOrderable } from "../../types/type-families.js";
import type { Context } from "../context.js";
import { ColumnSource } from "../names/column-source.js";
import { bindLeadingKeys, type Grouping } from "../select/group-by.js";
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

/** What a pivot reads, bound in the scope of `list`. */
interface Parts {
  readonly list: SelectList;
  readonly keys: readonly Term[];
  readonly pivot: Expression;
  readonly aggregates: readonly Expression[];
}

function columnTerms(owner: AnalyzedRelation, columns: readonly Attribute[]): Term[] {
  return columns.map((attribute) => ({ kind: "frameColumn", attribute, owner }));
}

function groupBy(keys: readonly Term[], list: SelectList): Grouping {
  return bindLeadingKeys(
    keys.map((term) => ({ kind: "key", term })),
    list,
  );
}

function bindParts(relation: PivotRelation, context: Context): Parts {
  const input = context.analyze(relation.input);
  const list = new SelectList(context, new ColumnSource(input, context.settings));
  const binder = list.binder.within({ lookup: undefined });
  const pivot = binder.bind(relation.column);
  if (!isOrderable(pivot.type)) {
    const message = `Cannot pivot on ${labelOf(pivot)}, as its values cannot be compared.`;
    throw new MullionError("INCOMPARABLE_PIVOT_COLUMN", message);
  }
  const aggregates = relation.aggregates.map((term) => binder.bind(term));
  aggregates.forEach(checkAggregated);
  const keys = relation.groupBy ?? columnTerms(input, unreadColumns(list.source, [pivot, ...aggregates]));
  return { list, keys, pivot, aggregates };
}

/** Aggregates each cell first, so that the rows are read once and not once for each value. */
function withCellsComputed({ list, keys, aggregates }: Parts, relation: PivotRelation, context: Context): Parts {
  const grouping = groupBy([...keys, relation.column], list);
  const keyCount = list.output.length - 1;
  for (const [index, child] of relation.aggregates.entries()) {
    list.addBound({ kind: "alias", names: ["cell"], child }, aggregates[index]);
  }
  const cells = planSelectList(list, {}, grouping);
  const { output } = cells.plan;
  return {
    list: new SelectList(context, new ColumnSource(cells, context.settings)),
    keys: columnTerms(cells, output.slice(0, keyCount)),
    pivot: output[keyCount],
    aggregates: output.slice(keyCount + 1).map((cell) => callFunction("max", [cell], context.settings)),
  };
}

/** A pivot is an aggregation with one filtered copy of each aggregate for each value. */
export function analyzePivot(relation: PivotRelation, context: Context): AnalyzedRelation {
  const written = bindParts(relation, context);
  // Spark takes two steps for these types alone. It shows: a cell that has no rows is NULL, even as a count.
  const inTwoSteps = written.aggregates.every(({ type }) => isNumeric(type) || type.kind === "boolean");
  const { list, keys, pivot, aggregates } = inTwoSteps ? withCellsComputed(written, relation, context) : written;
  const grouping = groupBy(keys, list);
  const suffixes = relation.aggregates.map((term, index) =>
    aggregates.length === 1 ? "" : `_${columnName(term, written.aggregates[index])}`,
  );
  for (const term of relation.values) {
    const { name, condition } = bindValue(term, pivot, written.list.binder);
    for (const [index, child] of relation.aggregates.entries()) {
      list.addBound({ kind: "alias", names: [name + suffixes[index]], child }, restrict(aggregates[index], condition));
    }
  }
  return planSelectList(list, {}, grouping);
}
