// For functions that are defined by others, yet keep their own name and arguments.
import { MullionError } from "../errors/mullion-error.js";
import { type Expression, literal, newAttribute } from "../plan/expression.js";
import type { LazyKernel } from "../plan/kernels.js";
import type { DataType } from "../types/data-type.js";
import { Batch } from "../vector/batch.js";
import { buildVector } from "../vector/build.js";
import type { Vector } from "../vector/vector.js";
import { bindCall, isNullConstant } from "./bind-call.js";
import type { CallSite, ScalarFunction } from "./definition.js";
import { compileExpression } from "./evaluate.js";

interface Composition {
  readonly type: DataType;
  readonly nullable: boolean;
  readonly lazyKernel: LazyKernel;
}

/** Calls other builtins on behalf of `call`, whose name any error then gives. */
export function applying({ name, settings }: CallSite): (builtin: ScalarFunction, ...args: Expression[]) => Expression {
  return (builtin, ...args) => bindCall(builtin, { name, args, settings });
}

/** Binds a call as the expression that `define` makes of its arguments, each of which is evaluated once at most. */
export function composed(args: readonly Expression[], define: (args: Expression[]) => Expression): Composition {
  const inputs = args.map((arg) => newAttribute(arg.kind === "attribute" ? arg.name : "", arg.type, arg.nullable));
  // Constants stay in sight, since coercion and binding read their values.
  const body = define(
    args.map((arg, index) =>
      isNullConstant(arg) ? literal(null, arg.type) : arg.kind === "literal" ? arg : inputs[index],
    ),
  );
  const evaluate = compileExpression(body, inputs);
  return {
    type: body.type,
    nullable: body.nullable,
    lazyKernel: (operands, length) => evaluate(new Batch(operands, length)),
  };
}

function attempt(evaluate: () => Vector): Vector | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof MullionError) return undefined;
    throw error;
  }
}

/** The same, but NULL in each row where it, or an argument, fails. */
export function nullOnError({ type, lazyKernel }: Composition): Composition {
  return {
    type,
    nullable: true,
    lazyKernel: (operands, length) =>
      attempt(() => lazyKernel(operands, length)) ??
      buildVector(type, length, (row) => {
        const ofRow = operands.map((operand) => () => operand(Int32Array.of(row)));
        return attempt(() => lazyKernel(ofRow, 1))?.get(0) ?? null;
      }),
  };
}
