// Takes conditions apart and builds new ones, for the optimizer and the joins.
import { internalError } from "../errors/common.js";
import { isCallOf } from "../plan/expression-tree.js";
import type { Expression } from "../plan/expression.js";
import { Settings } from "../settings/settings.js";
import { bindCall } from "./bind-call.js";
import { findBuiltin } from "./registry.js";

/** A call of a builtin whose meaning no setting changes. */
export function callBuiltin(name: string, ...args: readonly Expression[]): Expression {
  const builtin = findBuiltin(name);
  if (builtin === undefined) throw internalError(`There is no builtin named ${name}.`);
  return bindCall(builtin, { name, args, settings: Settings.defaults });
}

/** The operands of a chain of `and` or of `or`, from the left. */
export function operandsOf(operator: "and" | "or", chain: Expression): Expression[] {
  const operands: Expression[] = [];
  const pending = [chain];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isCallOf(node, operator)) pending.push(node.args[1], node.args[0]);
    else operands.push(node);
  }
  return operands;
}

/** Joins one or more operands into a balanced tree, which evaluates them in their order. */
export function chainOf(operator: "and" | "or", operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  return callBuiltin(operator, chainOf(operator, operands.slice(0, middle)), chainOf(operator, operands.slice(middle)));
}

export function conjunctsOf(condition: Expression | undefined): Expression[] {
  return condition === undefined ? [] : operandsOf("and", condition);
}

export function conjunction(conjuncts: readonly Expression[]): Expression | undefined {
  return conjuncts.length === 0 ? undefined : chainOf("and", conjuncts);
}
