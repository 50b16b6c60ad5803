// A subquery is first a pending call, whose arguments are all that it reads of the query around it. They are rewritten
// like any others, by grouping for one. Then the operator that holds it lifts it into an `Apply`.
import { castTo } from "../../builtins/cast/cast.js";
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { bindOuter, outerIdsOf, outerReference } from "../../plan/correlation.js";
import { nodesOf, transformUp } from "../../plan/expression-tree.js";
import { type Expression, type Label, newAttribute, type Subquery, type SubqueryCall } from "../../plan/expression.js";
import { extend } from "../../plan/operators.js";
import { expressionsOf, inputsOf } from "../../plan/plan-tree.js";
import type { Plan, SubqueryUse } from "../../plan/plan.js";
import type { SubqueryTerm } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { BOOLEAN } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { castColumns, commonColumnType } from "../column-types.js";
import { columnFor } from "../operators.js";
import type { Binder } from "./binder.js";
import { pendingCall } from "./builders.js";
import { holds, isSubquery, unsupportedSubquery } from "./clause-rules.js";
import { checkCorrelation } from "./correlation-rules.js";
import { Correlation } from "./correlation.js";

/** Brings both sides of IN to the same types. */
function alignIn(values: readonly Expression[], query: Plan, settings: Settings): [values: Expression[], query: Plan] {
  const { output } = query;

  if (values.length !== output.length) {
    throw typeMismatch(`IN has ${values.length} values on its left, but its subquery has ${output.length} columns.`);
  }
  const types = values.map(({ type: left }, index) => {
    const right = output[index].type;
    const type = commonColumnType(left, right, settings);
    if (type !== undefined && isOrderable(type)) return type;
    throw typeMismatch(
      `IN cannot compare ${left.simpleString()} with its subquery's ${right.simpleString()}. Cast one side.`,
    );
  });
  return [values.map((value, index) => castTo(value, types[index], settings)), castColumns(query, types, settings)];
}

/** Spark lists every outer reference, from the top of the subquery down, repeats included. */
function outerReadsOf(root: Plan): number[] {
  const ids: number[] = [];
  const plans = new Set<Plan>();
  for (const pending = [root]; pending.length > 0;) {
    const [plan] = pending.splice(-1);
    if (plans.has(plan) || outerIdsOf(plan).size === 0) continue;
    plans.add(plan);
    for (const expression of expressionsOf(plan)) {
      for (const node of nodesOf(expression)) if (node.kind === "outer") ids.push(node.attribute.id);
    }
    pending.push(...inputsOf(plan).toReversed());
  }
  return ids;
}

function labelFor({ use, plan, parameters }: Subquery, values: readonly Expression[]): Label {
  return (labels) => {
    const labelsById = new Map(parameters.map(({ id }, index) => [id, labels[values.length + index]]));
    const captured = outerReadsOf(plan)
      .flatMap((id) => labelsById.get(id) ?? [])
      .join(", ");
    if (use !== "in") return `${use === "scalar" ? "scalarsubquery" : use}(${captured})`;
    const fields = values.map((value, index) => {
      const { kind } = value.kind === "cast" && value.implicit ? value.child : value;
      const label = labels[index];
      return `'${kind === "attribute" || kind === "literal" ? label : `_${index}`}', ${label}`;
    });
    return `(${values.length === 1 ? labels[0] : `named_struct(${fields.join(", ")})`} IN (listquery(${captured})))`;
  };
}

export function bindSubquery({ use, query, values: terms }: SubqueryTerm, binder: Binder): SubqueryCall {
  const { context, settings, scope } = binder;
  if (scope.variables !== undefined) {
    throw unsupportedSubquery("A subquery cannot stand in a lambda. Give it a column of its own first.");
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
  checkCorrelation(plan, captures);
  const subquery = { use, written: query, plan, parameters: captures.map(({ parameter }) => parameter) };
  const call = pendingCall({
    name: use,
    args: [...values, ...captures.map(({ value }) => value)],
    type: use === "scalar" ? plan.output[0].type : BOOLEAN,
    nullable: use !== "exists",
    label: labelFor(subquery, values),
  });
  return { ...call, subquery };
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
