// Aggregates and window functions. The protocol has no FILTER, WITHIN GROUP or RESPECT NULLS, so a call with one goes
// as an expression in SQL that is made of our own words alone: its inputs are computed beforehand, as columns.
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { unsupported } from "../../errors/common.js";
import { ExpressionMap } from "../../plan/expression-key.js";
import { type AggregateCall, type Expression, newAttribute, type WindowFunctionCall } from "../../plan/expression.js";
import { hexText, utf8Bytes } from "../../types/bytes.js";
import { BOOLEAN, type DataType } from "../../types/data-type.js";
import { decimalText } from "../../types/decimal.js";
import { isNumeric } from "../../types/type-families.js";
import type { Exact, Value } from "../../types/value.js";
import { expressionMessage } from "./expression.js";
import { literalMessage } from "./literal.js";
import {
  alias,
  ALL_COLUMNS,
  call,
  type ExpressionMessage,
  project,
  type RelationMessage,
  wireName,
} from "./messages.js";

/** The functions whose later arguments are settings, which Spark wants as constants. */
const FIRST_SETTING: Partial<Record<string, number>> = {
  percentile_cont: 0,
  percentile_disc: 0,
  percentile: 1,
  percentile_approx: 1,
  approx_percentile: 1,
  approx_count_distinct: 1,
  listagg: 1,
  string_agg: 1,
  mode: 1,
  first: 1,
  first_value: 1,
  last: 1,
  last_value: 1,
  any_value: 1,
  max_by: 2,
  min_by: 2,
};

/** Text goes as hexadecimal digits, so nothing in it can be read as SQL. */
function settingText(value: Value, type: DataType): string {
  if (value === null || typeof value === "boolean") return String(value);
  if (typeof value === "string") return `string(X'${hexText(utf8Bytes(value))}')`;
  if (value instanceof Uint8Array) return `X'${hexText(value)}'`;
  if (type.kind === "array")
    return `array(${(value as Value[]).map((item) => settingText(item, type.elementType)).join()})`;
  if (!isNumeric(type)) throw unsupported(`On a cluster, a constant of type ${type.simpleString()} in this aggregate`);
  if (type.kind === "decimal") return decimalText(value as Exact, type.scale);
  return `${value as Exact}${type.kind === "double" ? "D" : ""}`;
}

/** Translates the calls of one operator, and gathers the columns that they need computed first. */
export class CallTranslator {
  private readonly names = new ExpressionMap<string>();
  private readonly inputs: ExpressionMessage[] = [];

  /** The name of a column that holds the expression. */
  columnOf(expression: Expression): string {
    if (expression.kind === "attribute") return wireName(expression);
    let name = this.names.get(expression);
    if (name === undefined) {
      this.names.set(expression, (name = wireName(newAttribute("", expression.type, true))));
      this.inputs.push(alias(expressionMessage(expression), name));
    }
    return name;
  }

  /** The relation with the columns that `columnOf` has named. */
  withInputs(input: RelationMessage): RelationMessage {
    return this.inputs.length === 0 ? input : project(input, [ALL_COLUMNS, ...this.inputs]);
  }

  message(node: AggregateCall | WindowFunctionCall): ExpressionMessage {
    if (node.kind === "aggregate" && (node.filter || node.withinGroup.length > 0 || node.ignoreNulls !== undefined)) {
      return { exprType: { case: "expressionString", value: { expression: this.text(node) } } };
    }
    const args = node.args.map((arg) => expressionMessage(arg));
    if (node.kind === "aggregate")
      return call(node.name, args, { isDistinct: node.distinct, isInternal: node.name === "product" });
    return call(node.name, node.ignoreNulls ? [...args, literalMessage(true, BOOLEAN)] : args);
  }

  private text({ name, args, distinct, withinGroup, filter, ignoreNulls }: AggregateCall): string {
    const written = args.map((arg, position) =>
      position >= (FIRST_SETTING[name] ?? Infinity) && isFoldable(arg)
        ? settingText(constantValue(arg), arg.type)
        : this.columnOf(arg),
    );
    const keys = withinGroup.map(
      (key) =>
        `${this.columnOf(key.expression)} ${key.descending ? "DESC" : "ASC"} NULLS ${key.nullsFirst ? "FIRST" : "LAST"}`,
    );
    return [
      `${name}(${distinct ? "DISTINCT " : ""}${written.join()})`,
      keys.length > 0 ? `WITHIN GROUP (ORDER BY ${keys.join()})` : "",
      filter ? `FILTER (WHERE ${this.columnOf(filter)})` : "",
      ignoreNulls === undefined ? "" : `${ignoreNulls ? "IGNORE" : "RESPECT"} NULLS`,
    ].join(" ");
  }
}
