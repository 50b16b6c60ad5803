import { foldTree } from "./descent.js";
import { isImpure, mapShared, mapSortKeys, type Rewrite, withFields } from "./expression-tree.js";
import type { AggregateCall, Attribute, Expression, GeneratorCall, WindowExpression } from "./expression.js";
import type { Filter, Join, Plan, Project } from "./plan.js";

export type PlanRewrite = (plan: Plan) => Plan;

/** An operator that works on each row by itself. */
export type Step = Project | Filter;

export function isStep(plan: Plan): plan is Step {
  return plan.kind === "project" || plan.kind === "filter";
}

/** Whether running the step again on the same rows gives the same, and goes unnoticed. */
export function isRepeatable(step: Step): boolean {
  return !expressionsOf(step).some(isImpure);
}

export function inputsOf(plan: Plan): readonly Plan[] {
  if ("input" in plan) return [plan.input];
  if ("left" in plan) return [plan.left, plan.right];
  return plan.kind === "union" ? plan.inputs : [];
}

/** Rewrites the direct inputs, from the left. The operator keeps its `output`. */
export function mapInputs(plan: Plan, rewrite: PlanRewrite): Plan {
  if ("input" in plan) return withFields(plan, { input: rewrite(plan.input) });
  if ("left" in plan) return withFields(plan, { left: rewrite(plan.left), right: rewrite(plan.right) });
  return plan.kind === "union" ? withFields(plan, { inputs: mapShared(plan.inputs, rewrite) }) : plan;
}

export function withInputs(plan: Plan, inputs: readonly Plan[]): Plan {
  let next = 0;
  return mapInputs(plan, () => inputs[next++]);
}

/** Rewrites the operator's own expressions. Where it needs one kind of node, `rewrite` must keep the kind. */
export function mapExpressions(plan: Plan, rewrite: Rewrite): Plan {
  switch (plan.kind) {
    case "project":
      return withFields(plan, { expressions: mapShared(plan.expressions, rewrite) });
    case "filter":
      return withFields(plan, { condition: rewrite(plan.condition) });
    case "sort":
      return withFields(plan, { keys: mapSortKeys(plan.keys, rewrite) });
    case "aggregate":
      return withFields(plan, {
        keys: mapShared(plan.keys, rewrite),
        aggregates: mapShared(plan.aggregates, (call) => rewrite(call) as AggregateCall),
      });
    case "expand":
      return withFields(plan, { projections: mapShared(plan.projections, (row) => mapShared(row, rewrite)) });
    case "distinct":
      return withFields(plan, { keys: mapShared(plan.keys, (key) => rewrite(key) as Attribute) });
    case "window":
      return withFields(plan, { functions: mapShared(plan.functions, (call) => rewrite(call) as WindowExpression) });
    case "generate":
      return withFields(plan, { generator: rewrite(plan.generator) as GeneratorCall });
    case "join":
      return withFields(plan, { condition: plan.condition && rewrite(plan.condition) });
    case "apply":
      return withFields(plan, {
        use: plan.use.kind === "in" ? withFields(plan.use, { values: mapShared(plan.use.values, rewrite) }) : plan.use,
        condition: plan.condition && rewrite(plan.condition),
      });
    default:
      return plan;
  }
}

export function expressionsOf(plan: Plan): readonly Expression[] {
  if (plan.kind === "project") return plan.expressions;
  const expressions: Expression[] = [];
  mapExpressions(plan, (expression) => {
    expressions.push(expression);
    return expression;
  });
  return expressions;
}

/** Rewrites every operator, inputs first, at any depth. A shared subtree is rewritten once, and stays shared. */
export function transformPlan(root: Plan, rewrite: PlanRewrite): Plan {
  return foldTree<Plan, Plan>(root, inputsOf, (plan, rewritten) => rewrite(mapInputs(plan, rewritten)));
}

/** Every operator once, each after its inputs. */
export function operatorsOf(root: Plan): Plan[] {
  const operators: Plan[] = [];
  foldTree(root, inputsOf, (plan) => operators.push(plan));
  return operators;
}

/** The operators that are the input of more than one other. */
export function sharedOperatorsOf(root: Plan): Set<Plan> {
  const seen = new Set<Plan>();
  const shared = new Set<Plan>();
  const pending = [root];
  for (let plan = pending.pop(); plan !== undefined; plan = pending.pop()) {
    if (seen.has(plan)) shared.add(plan);
    else for (const input of inputsOf(plan)) pending.push(input);
    seen.add(plan);
  }
  return shared;
}

/** The sides of a join that a row of its result may lack. */
export function optionalSidesOf({ type, left, right }: Join): readonly Plan[] {
  if (type === "inner") return [];
  return type === "full" ? [left, right] : [type === "right" ? left : right];
}
