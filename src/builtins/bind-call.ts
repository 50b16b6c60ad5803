// From a builtin and the arguments of one call to a typed expression with its kernel.
import { MullionError } from "../errors/mullion-error.js";
import { StructType } from "../types/data-type.js";
import type { AggregateCall, Call, Expression, SortKey } from "../plan/expression.js";
import { ConstantVector } from "../vector/vector.js";
import { coerceArgument } from "./coercion/implicit-cast.js";
import type { AggregateFunction, Builtin, CallSite, ScalarBinding, ScalarFunction, Signature } from "./definition.js";
import { groupedFold } from "./grouped-fold.js";
import { rowKernel } from "./row-kernel.js";
import { withWorkingRoom } from "./working-room.js";

/** A call as written, with the modifiers that SQL allows around it. */
export interface WrittenCall extends CallSite {
  readonly distinct?: boolean;
  /** True for IGNORE NULLS, false for RESPECT NULLS. */
  readonly ignoreNulls?: boolean;
  readonly filter?: Expression;
  readonly withinGroup?: readonly SortKey[];
}

/** `expected` is the count in words, such as "2 or 3". */
export function wrongArgumentCount(name: string, expected: string, given: number): MullionError {
  const noun = expected === "1" || expected === "at least 1" ? "argument" : "arguments";
  return new MullionError("WRONG_NUM_ARGS", `${name} takes ${expected} ${noun}, but was given ${given}.`);
}

function completeArguments(signature: Signature, { name, args, settings }: CallSite): Expression[] {
  const { parameters, defaults = [], rest } = signature;
  const firstDefault = parameters.length - defaults.length;
  const least = signature.required ?? firstDefault;
  const most = rest === undefined ? parameters.length : Infinity;
  if (args.length < least || args.length > most) {
    const expected = most === least ? `${least}` : rest === undefined ? `${least} to ${most}` : `at least ${least}`;
    throw wrongArgumentCount(name, expected, args.length);
  }
  const completed = args.length < firstDefault ? args : args.concat(defaults.slice(args.length - firstDefault));
  return completed.map((arg, position) =>
    coerceArgument(arg, parameters.at(position) ?? rest ?? "any", { name, position, settings }),
  );
}

function checkModifiers(
  builtin: Builtin,
  { name, distinct, filter, ignoreNulls, withinGroup = [] }: WrittenCall,
): void {
  const refuse = (syntax: string): never => {
    throw new MullionError("INVALID_SQL_SYNTAX", `The function ${name} takes no ${syntax}. Leave it out.`);
  };
  const aggregate = builtin.kind === "aggregate" ? builtin : undefined;
  if (distinct && !aggregate) refuse("DISTINCT");
  if (filter && !aggregate) refuse("FILTER clause");
  if (withinGroup.length > 0 && !aggregate?.withinGroup) refuse("WITHIN GROUP");
  if (ignoreNulls && !("takesIgnoreNulls" in builtin && builtin.takesIgnoreNulls)) refuse("IGNORE NULLS");
  if (withinGroup.length === 0 && aggregate?.withinGroup === "required") {
    throw new MullionError("INVALID_WITHIN_GROUP_EXPRESSION", `${name} needs WITHIN GROUP (ORDER BY ...) after it.`);
  }
  if (filter && filter.type.kind !== "boolean") {
    const message = `The FILTER of ${name} must be a boolean, not ${filter.type.simpleString()}.`;
    throw new MullionError("INVALID_AGGREGATE_FILTER", message);
  }
}

const ALWAYS_NULL: Call["evaluation"] = { lazyKernel: (_, length) => new ConstantVector(null, length) };

export function isNullConstant(expression: Expression): boolean {
  if (expression.kind === "cast") return isNullConstant(expression.child);
  if (expression.kind === "call") return expression.evaluation === ALWAYS_NULL;
  return expression.kind === "literal" && expression.value === null;
}

function evaluationOf(
  { frugal }: ScalarFunction,
  binding: ScalarBinding,
  args: readonly Expression[],
): Pick<Call, "evaluation" | "volatile"> {
  // Spark drops the other arguments of such a call, and with them any error that they would raise.
  if (("row" in binding || ("strict" in binding && binding.strict)) && args.some(isNullConstant)) {
    return { evaluation: ALWAYS_NULL };
  }
  if ("row" in binding || "rowWithNulls" in binding) {
    const kernel =
      "row" in binding ? rowKernel(binding.type, binding.row) : rowKernel(binding.type, binding.rowWithNulls, false);
    return { evaluation: { kernel: frugal ? kernel : withWorkingRoom(kernel) } };
  }
  if ("kernel" in binding) return { evaluation: { kernel: binding.kernel } };
  if ("lazyKernel" in binding) return { evaluation: { lazyKernel: binding.lazyKernel } };
  return { evaluation: { kernel: binding.volatile() }, volatile: binding.volatile };
}

function headOf(
  signature: Signature,
  call: CallSite,
  binding: Pick<ScalarBinding, "args" | "label">,
): Pick<Call, "name" | "args" | "label"> {
  return { name: call.name, args: binding.args ?? call.args, label: binding.label ?? signature.label };
}

function bindAggregate(builtin: AggregateFunction, call: WrittenCall): AggregateCall {
  const { distinct = false, ignoreNulls, withinGroup = [], filter } = call;
  const binding = builtin.bind({ ...call, distinct, withinGroup });
  const { type, nullable = true, fold, framed, grouped = () => groupedFold(fold, type) } = binding;
  const modifiers = { distinct, ignoreNulls, withinGroup: binding.withinGroup ?? withinGroup, filter };
  const kernel = { fold, grouped, framed };
  return { kind: "aggregate", ...headOf(builtin, call, binding), ...modifiers, type, nullable, kernel };
}

/** Checks a call against its builtin's signature, coerces its arguments and types it. */
export function bindCall(builtin: Builtin, written: WrittenCall): Expression {
  const call = { ...written, args: completeArguments(builtin, written) };
  checkModifiers(builtin, call);
  switch (builtin.kind) {
    case "scalar": {
      const binding = builtin.bind(call);
      const head = headOf(builtin, call, binding);
      const { type, nullable = head.args.some((arg) => arg.nullable) } = binding;
      return { kind: "call", ...head, type, nullable, ...evaluationOf(builtin, binding, head.args) };
    }
    case "aggregate":
      return bindAggregate(builtin, call);
    case "window": {
      const { ignoreNulls = false } = call;
      const binding = builtin.bind({ ...call, ignoreNulls });
      const { type, nullable = true, kernel } = binding;
      return { kind: "windowFunction", ...headOf(builtin, call, binding), type, nullable, ignoreNulls, kernel };
    }
    case "generator": {
      const binding = builtin.bind(call);
      const { fields, kernel } = binding;
      const typed = { type: new StructType(fields), nullable: false };
      return { kind: "generator", ...headOf(builtin, call, binding), ...typed, fields, outer: !!builtin.outer, kernel };
    }
  }
}
