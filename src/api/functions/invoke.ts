// What the function wrappers are made of.
import { MullionError } from "../../errors/mullion-error.js";
import { type CallTerm, nameTerm } from "../../plan/term.js";
import { checkFunction, describeValue, entriesOf } from "../arguments.js";
import { Column } from "../column.js";
import type { UntypedColumn } from "../column/term-holder.js";
import { toConditionTerm, toLiteralTerm, toTerm } from "../to-term.js";

export { flatten } from "../arguments.js";

/** As `invoke`, for a list of any length, and with modifiers such as `distinct`. */
export function invokeAll(
  name: string,
  args: readonly unknown[],
  modifiers?: Omit<CallTerm, "kind" | "name" | "args">,
): UntypedColumn {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return new Column({ kind: "call", name, args: given.map(toTerm), ...modifiers });
}

/** Calls a builtin. A string names a column, any other value is a constant, and trailing `undefined`s are left out. */
export function invoke(name: string, ...args: unknown[]): UntypedColumn {
  return invokeAll(name, args);
}

/** Marks an argument in which a string is text. */
export function asLiteral(value: unknown): UntypedColumn | undefined {
  return value === undefined ? undefined : new Column(toLiteralTerm(value));
}

/** Marks the condition of the function `name`, which must be a Column and no JavaScript boolean. */
export function asCondition(name: string, value: unknown): UntypedColumn {
  return new Column(toConditionTerm(name, value));
}

let lambdaCount = 0;

/** A lambda with as many parameters as `fn` declares, and at least `minimumArity`. */
export function asLambda(fn: (...parameters: never[]) => unknown, minimumArity = 1): UntypedColumn {
  checkFunction("A lambda", fn);
  // Nested lambdas see each other's parameters and the frame's columns, so no two may share a name.
  const id = ++lambdaCount;
  const parameters = Array.from({ length: Math.max(fn.length, minimumArity) }, (_, index) => `x${index}#${id}`);
  const body = fn(...(parameters.map((name) => new Column(nameTerm(name))) as never[]));
  if (body instanceof Column) return new Column({ kind: "lambda", parameters, body: body.term });
  throw new MullionError(
    "HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN",
    `A lambda must return a Column, not ${describeValue(body)}. Use a Column's methods, and lit for a constant.`,
  );
}

/** Options as a constant map of strings. Those that are `undefined` or `null` are left out. */
export function optionsLiteral(options: object | undefined): UntypedColumn | undefined {
  if (options === undefined || options instanceof Column) return asLiteral(options);
  const given = entriesOf("The options", options).filter(([, value]) => value !== undefined && value !== null);
  return given.length === 0 ? undefined : asLiteral(new Map(given.map(([key, value]) => [key, String(value)])));
}
