import { conjunctsOf } from "../../builtins/predicates.js";
import { correlatedColumns, outerReference, readsOuter, replaceOuter } from "../../plan/correlation.js";
import { containsNode, isImpure, mapChildren, referencesOf } from "../../plan/expression-tree.js";
import { type Attribute, type Expression, newAttribute } from "../../plan/expression.js";
import { isEquality } from "../../plan/join-keys.js";
import { extend } from "../../plan/operators.js";
import { transformPlan } from "../../plan/plan-tree.js";
import type { Apply } from "../../plan/plan.js";
import { filter, rewire } from "../operators.js";

/**
 * Computes on the left what a subquery's equalities make of the outer row alone. For `b.k = a.id % 2` the subquery
 * then depends on two values, and not on every id.
 */
export function hoistKeys(plan: Apply): Apply {
  const outer = new Map(correlatedColumns(plan).map((column) => [column.id, column]));
  const hoisted = new Map<Attribute, Expression>();
  const hoist = (operand: Expression): Expression => {
    if (operand.kind === "outer" || referencesOf(operand).size > 0) return operand;
    const value = replaceOuter(operand, outer);
    if (value === operand || isImpure(value) || containsNode(value, ({ kind }) => kind === "outer")) return operand;
    const key = newAttribute("key", value.type, value.nullable);
    hoisted.set(key, value);
    return outerReference(key);
  };
  const right = transformPlan(plan.right, (step) => {
    if (step.kind !== "filter" || !readsOuter(step, outer)) return step;
    const conjuncts = conjunctsOf(step.condition);
    return filter(
      step.input,
      conjuncts.map((each) => (isEquality(each) ? mapChildren(each, hoist) : each)),
    );
  });
  if (hoisted.size === 0) return plan;
  return rewire(plan, [extend(plan.left, [...hoisted.values()], [...hoisted.keys()]), right]) as Apply;
}
