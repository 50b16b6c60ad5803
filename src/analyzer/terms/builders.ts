// Builds the expressions that the analyzer adds of its own accord.
import { bindCall } from "../../builtins/bind-call.js";
import { findBuiltin } from "../../builtins/registry.js";
import { internalError } from "../../errors/common.js";
import { type Call, type Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";

export function callFunction(name: string, args: readonly Expression[], settings: Settings): Expression {
  const builtin = findBuiltin(name);
  if (builtin === undefined) throw internalError(`There is no builtin named ${name}.`);
  return bindCall(builtin, { name, args, settings });
}

function neverEvaluated(): never {
  throw internalError("A subquery or a grouping function was left in an expression.");
}

/** Stands in an expression until the operator that computes its value is planned. It never counts as a constant. */
export function pendingCall(call: Pick<Call, "name" | "args" | "type" | "nullable" | "label">): Call {
  return { ...call, kind: "call", evaluation: { kernel: neverEvaluated }, volatile: neverEvaluated };
}

export function isPending(node: Expression): boolean {
  return node.kind === "call" && node.volatile === neverEvaluated;
}
