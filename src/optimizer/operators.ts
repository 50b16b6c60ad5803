// Builds the operators that rules add, and mends the output of those whose inputs change.
import { conjunction } from "../builtins/predicates.js";
import { type Attribute, type Expression, newAttribute } from "../plan/expression.js";
import { project } from "../plan/operators.js";
import { inputsOf, withInputs } from "../plan/plan-tree.js";
import type { Join, JoinType, Limit, Plan } from "../plan/plan.js";

/** A column like this one, with an id of its own. */
export function freshCopy({ name, type }: Attribute): Attribute {
  return newAttribute(name, type, true);
}

export function sameColumns(left: readonly Expression[], right: readonly Attribute[]): boolean {
  return left.length === right.length && left.every((node, i) => node.kind === "attribute" && node.id === right[i].id);
}

/** Just these columns of the input, in this order. */
export function select(input: Plan, columns: readonly Attribute[]): Plan {
  return sameColumns(columns, input.output) ? input : project(input, columns, columns);
}

export function filter(input: Plan, conjuncts: readonly Expression[]): Plan {
  const condition = conjunction(conjuncts);
  return condition === undefined ? input : { kind: "filter", input, condition, output: input.output };
}

export function limit(input: Plan, count: number, offset = 0): Limit {
  return { kind: "limit", input, count, offset, output: input.output };
}

export function join(type: JoinType, left: Plan, right: Plan, conjuncts: readonly Expression[]): Join {
  const output = [...left.output, ...right.output];
  return { kind: "join", type, left, right, condition: conjunction(conjuncts), output };
}

/** The inputs whose columns the operator passes on as they are, before any of its own. */
export function passedInputsOf(plan: Plan): readonly Plan[] {
  switch (plan.kind) {
    case "filter":
    case "sort":
    case "limit":
    case "tail":
    case "sample":
    case "distinct":
    case "window":
    case "generate":
      return [plan.input];
    case "join":
      return plan.type === "semi" || plan.type === "anti" ? [plan.left] : [plan.left, plan.right];
    case "apply":
      return plan.use.kind === "lateral" ? [plan.left, plan.right] : [plan.left];
    default:
      return [];
  }
}

/** The columns that the operator makes itself. */
export function ownColumnsOf(plan: Plan): readonly Attribute[] {
  return plan.output.slice(passedInputsOf(plan).reduce((count, input) => count + input.output.length, 0));
}

/** The operator over inputs that may have other columns than before. */
export function rewire(plan: Plan, inputs: readonly Plan[]): Plan {
  const passed = passedInputsOf(plan).length;
  const rewired = withInputs(plan, inputs);
  if (passed === 0 || inputsOf(plan).every((input, index) => input.output === inputs[index].output)) return rewired;
  // An outer join's own attributes know that they may be NULL.
  const known = new Map(plan.output.map((column) => [column.id, column]));
  const columns = inputs
    .slice(0, passed)
    .flatMap((input) => input.output.map((column) => known.get(column.id) ?? column));
  return { ...rewired, output: [...columns, ...ownColumnsOf(plan)] };
}
