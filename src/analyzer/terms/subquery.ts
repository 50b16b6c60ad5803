// A subquery is first a pending call, whose arguments are all that it reads of the query around it. They are rewritten
// like any others, by grouping for one. Then the operator that holds it lifts it into an `Apply`.
import { castTo } from "../../builtins/cast/cast.js";
import { commonType } from "../../builtins/coercion/common-type.js";
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { bindOuter } from "../../plan/correlation.js";
import { transformUp } from "../../plan/expression-tree.js";
import { type Attribute, type Call, type Expression, type Label, newAttribute } from "../../plan/expression.js";
import { project } from "../../plan/operators.js";
import type { Plan, SubqueryUse } from "../../plan/plan.js";
import type { SubqueryTerm } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { BOOLEAN } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { columnFor, extend } from "../operators.js";
import type { Binder } from "./binder.js";
import { callFunction, pendingCall, textLiteral } from "./builders.js";
import { holds } from "./clause-rules.js";
import { Correlation, outerReference } from "./correlation.js";

interface Subquery {
  readonly use: SubqueryTerm["use"];
  readonly plan: Plan;
  /** One for each of the call's last arguments. The arguments before those are what stands before IN. */
  readonly parameters: readonly Attribute[];
}

export interface SubqueryCall extends Call {
  readonly subquery: Subquery;
}

export function isSubquery(node: Expression): node is SubqueryCall {
  return "subquery" in node;
}

/** Brings both sides of IN to the same types. */
function alignIn(written: readonly Expression[], query: Plan, settings: Settings): [values: Expression[], query: Plan] {
  const { output } = query;
  const packsRow = written.length > 1 && output.length === 1 && output[0].type.kind === "struct";
  const values = packsRow
    ? [
        callFunction(
          "named_struct",
          written.flatMap((value, i) => [textLiteral(`col${i + 1}`), value]),
          settings,
        ),
      ]
    : written;
  if (values.length !== output.length) {
    throw typeMismatch(`IN has ${values.length} values on its left, but its subquery has ${output.length} columns.`);
  }
  const types = values.map(({ type: left }, index) => {
    const right = output[index].type;
    const type = commonType([left, right], settings);
    if (type !== undefined && isOrderable(type)) return type;
    throw typeMismatch(
      `IN cannot compare ${left.simpleString()} with its subquery's ${right.simpleString()}. Cast one side.`,
    );
  });
  const columns = output.map((column, index) => castTo(column, types[index], settings));
  return [
    values.map((value, index) => castTo(value, types[index], settings)),
    columns.every((column, index) => column === output[index])
      ? query
      : project(
          query,
          columns,
          columns.map((column, index) => columnFor(output[index].name, column)),
        ),
  ];
}

function labelFor(use: SubqueryTerm["use"], valueCount: number): Label {
  return (labels) => {
    const [values, captured] = [labels.slice(0, valueCount), labels.slice(valueCount).join(", ")];
    if (use !== "in") return `${use === "scalar" ? "scalarsubquery" : use}(${captured})`;
    const left =
      valueCount === 1 ? values[0] : `named_struct(${values.map((value) => `'${value}', ${value}`).join(", ")})`;
    return `(${left} IN (listquery(${captured})))`;
  };
}

export function bindSubquery({ use, query, values: terms }: SubqueryTerm, binder: Binder): SubqueryCall {
  const { context, settings, scope } = binder;
  if (scope.variables !== undefined) {
    throw new MullionError(
      "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY",
      "A subquery cannot stand in a lambda. Give it a column of its own first.",
    );
  }
  const outer = new Correlation(binder);
  const analyzed = context.analyze(query, { outer }).plan;
  if (use === "scalar" && analyzed.output.length !== 1) {
    throw new MullionError(
      "INVALID_SUBQUERY_EXPRESSION",
      `A subquery that stands for a value needs one column, and this has ${analyzed.output.length}.`,
    );
  }
  const [values, plan] =
    use === "in"
      ? alignIn(
          terms.map((term) => binder.bind(term)),
          analyzed,
          settings,
        )
      : [[], analyzed];
  const captures = [...new Map(outer.captures.map((capture) => [capture.parameter.id, capture])).values()];
  const call = pendingCall({
    name: use,
    args: [...values, ...captures.map(({ value }) => value)],
    type: use === "scalar" ? plan.output[0].type : BOOLEAN,
    nullable: use !== "exists",
    label: labelFor(use, values.length),
  });
  return { ...call, subquery: { use, plan, parameters: captures.map(({ parameter }) => parameter) } };
}

function apply(input: Plan, { args, subquery, name, type, nullable }: SubqueryCall): Plan {
  const valueCount = args.length - subquery.parameters.length;
  const moved = new Map<number, Expression>();
  let left = input;
  for (const [index, parameter] of subquery.parameters.entries()) {
    const value = args[valueCount + index];
    const column = value.kind === "attribute" ? value : columnFor(parameter.name, value);
    if (column !== value) left = extend(left, [value], [column]);
    if (column.id !== parameter.id) moved.set(parameter.id, outerReference(column));
  }
  const use: SubqueryUse =
    subquery.use === "in" ? { kind: "in", values: args.slice(0, valueCount) } : { kind: subquery.use };
  const right = moved.size === 0 ? subquery.plan : bindOuter(subquery.plan, moved);
  return { kind: "apply", left, right, use, output: [...left.output, newAttribute(name, type, nullable)] };
}

/** Puts an `Apply` on the input for each subquery that is `ready`, and its result in the subquery's place. */
export function liftSubqueries(
  input: Plan,
  expressions: readonly Expression[],
  ready: (call: SubqueryCall) => boolean = () => true,
): { readonly plan: Plan; readonly expressions: readonly Expression[] } {
  if (!holds(expressions, isSubquery)) return { plan: input, expressions };
  let plan = input;
  const lift = (node: Expression): Expression => {
    if (!isSubquery(node) || !ready(node)) return node;
    plan = apply(plan, node);
    return plan.output[plan.output.length - 1];
  };
  const lifted = expressions.map((expression) => transformUp(expression, lift));
  return { plan, expressions: lifted };
}
