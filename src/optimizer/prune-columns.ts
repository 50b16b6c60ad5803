import { correlatedColumns } from "../plan/correlation.js";
import { idsOf, referencesOf } from "../plan/expression-tree.js";
import type { Attribute } from "../plan/expression.js";
import { expressionsOf, inputsOf, operatorsOf } from "../plan/plan-tree.js";
import type { Apply, Plan } from "../plan/plan.js";
import { ownColumnsOf, passedInputsOf, rewire, select } from "./operators.js";

/** The columns of a subquery that its use reads by position. */
export function comparedColumnsOf({ use, right }: Apply): readonly Attribute[] {
  return right.output.slice(0, use.kind === "in" ? use.values.length : Number(use.kind === "scalar"));
}

/** The operator without those of its own columns that nothing reads; its input, if it has nothing left to do. */
function trim(plan: Plan, needed: ReadonlySet<number>): Plan {
  const own = ownColumnsOf(plan);
  if (own.every(({ id }) => needed.has(id))) return plan;
  const kept = <T>(items: readonly T[], first = 0): T[] =>
    items.filter((_, index) => needed.has(own[first + index].id));
  switch (plan.kind) {
    case "scan":
      return { ...plan, columns: kept(plan.columns), output: kept(own) };
    case "range":
      return { ...plan, output: [] };
    case "project":
      return { ...plan, expressions: kept(plan.expressions), output: kept(own) };
    case "expand":
      return { ...plan, projections: plan.projections.map((row) => kept(row)), output: kept(own) };
    case "union":
      return { ...plan, output: kept(own) };
    case "aggregate": {
      const { length } = plan.keys;
      const output = [...own.slice(0, length), ...kept(own.slice(length), length)];
      return { ...plan, aggregates: kept(plan.aggregates, length), output };
    }
    case "window": {
      const functions = kept(plan.functions);
      return functions.length === 0 ? plan.input : { ...plan, functions, output: [...plan.input.output, ...kept(own)] };
    }
    case "apply":
      return plan.left;
    default:
      return plan;
  }
}

/** For each input, the columns that the operator reads by their position. */
function positionalColumnsOf(plan: Plan, needed: ReadonlySet<number>): readonly (readonly Attribute[])[] {
  switch (plan.kind) {
    case "union":
      return plan.inputs.map((input) => input.output.filter((_, index) => needed.has(plan.output[index].id)));
    case "setOperation":
    case "recursion":
      return [plan.left.output, plan.right.output];
    case "apply":
      return [correlatedColumns(plan), comparedColumnsOf(plan)];
    default:
      return [];
  }
}

/** Drops the columns that nothing reads, and the work of making them. A shared subtree keeps what any reader needs. */
export function pruneColumns(root: Plan): Plan {
  const operators = operatorsOf(root);
  const needs = new Map([[root, idsOf(root.output)]]);
  const need = (plan: Plan, ids: Iterable<number>): void => {
    const needed = needs.get(plan) ?? new Set();
    for (const id of ids) needed.add(id);
    needs.set(plan, needed);
  };

  const trimmed = new Map<Plan, { readonly plan: Plan; readonly positional: readonly (readonly Attribute[])[] }>();
  for (const original of operators.toReversed()) {
    const needed = needs.get(original);
    if (needed === undefined) continue;
    const plan = trim(original, needed);
    const positional = positionalColumnsOf(original, needed);
    trimmed.set(original, { plan, positional });
    if (inputsOf(original).includes(plan)) {
      need(plan, needed);
      continue;
    }
    const read: number[] = [];
    for (const expression of expressionsOf(plan)) {
      if (expression.kind === "attribute") read.push(expression.id);
      else for (const id of referencesOf(expression)) read.push(id);
    }
    for (const input of passedInputsOf(plan))
      need(
        input,
        input.output.map(({ id }) => id).filter((id) => needed.has(id)),
      );
    inputsOf(plan).forEach((input, index) => {
      need(input, read);
      need(input, idsOf(positional.at(index) ?? []));
    });
  }

  const pruned = new Map<Plan, Plan>();
  const prunedOf = (plan: Plan): Plan => pruned.get(plan) ?? plan;
  for (const original of operators) {
    const step = trimmed.get(original);
    if (step === undefined) continue;
    const { plan, positional } = step;
    const inputs = inputsOf(plan).map((input, index) =>
      original.kind === "union" ? select(prunedOf(input), positional[index]) : prunedOf(input),
    );
    pruned.set(original, inputsOf(original).includes(plan) ? prunedOf(plan) : rewire(plan, inputs));
  }
  return prunedOf(root);
}
