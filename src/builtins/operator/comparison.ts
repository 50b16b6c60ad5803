import { type Expression, type Label, literal } from "../../plan/expression.js";
import type { Kernel } from "../../plan/kernels.js";
import { BIGINT, BOOLEAN, type DataType } from "../../types/data-type.js";
import { rescale } from "../../types/decimal.js";
import { comparatorOf } from "../../types/ordering.js";
import { isIntegral } from "../../types/type-families.js";
import { type Exact, fitsLong, type Value } from "../../types/value.js";
import { asBooleans, nullMaskOf } from "../../vector/build.js";
import { BooleanVector } from "../../vector/vector.js";
import { comparedOperands } from "../coercion/operands.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { rowKernel } from "../row-kernel.js";
import { infix } from "./labels.js";
import { type ComparisonLoop, eitherNull, equalLoop, lessLoop, loopOperands } from "./number-loops.js";

type Test = (left: Value, right: Value) => boolean;

function equalityOf(type: DataType): Test {
  if (type.kind === "string") return (left, right) => left === right;
  const compare = comparatorOf(type);
  return (left, right) => compare(left, right) === 0;
}

function comparisonKernel(test: Test, loop: ComparisonLoop, negated: boolean): Kernel {
  const byRow = rowKernel(BOOLEAN, negated ? (left: Value, right: Value) => !test(left, right) : test);
  return (args, length) => {
    const operands = loopOperands(args);
    if (operands === undefined) return byRow(args, length);
    const [left, right] = operands;
    const flags = new Uint8Array(length);
    loop(flags, left, right, Number(negated));
    return new BooleanVector(flags, eitherNull(left.nulls, right.nulls));
  };
}

export function equalityKernel(type: DataType, negated = false): Kernel {
  return comparisonKernel(equalityOf(type), equalLoop, negated);
}

function equality(name: string, alias: string, label: Label, negated: boolean): ScalarFunction {
  return scalar({
    name,
    aliases: [alias],
    parameters: ["any", "any"],
    label,
    bind(call) {
      const args = comparedOperands(call, true);
      return { type: BOOLEAN, args, strict: true, kernel: equalityKernel(args[0].type, negated) };
    },
  });
}

/** Beside a whole number, a decimal constant is rounded to the whole number that gives the same answers. */
function wholeBound(bound: Expression, other: Expression, rounding: "floor" | "ceiling"): Expression {
  if (bound.kind !== "literal" || bound.value === null || bound.type.kind !== "decimal" || !isIntegral(other.type)) {
    return bound;
  }
  const whole = rescale(bound.value as Exact, bound.type.scale, 0, rounding);
  return fitsLong(whole) ? literal(whole, BIGINT) : bound;
}

/** Every ordering is `<`, with its sides swapped or its outcome negated. */
function ordering(name: string, { swapped = false, negated = false }): ScalarFunction {
  return scalar({
    name,
    parameters: ["any", "any"],
    label: infix(name),
    bind(call) {
      const bounded = call.args.map((arg, side) =>
        wholeBound(arg, call.args[1 - side], side === Number(swapped) ? "floor" : "ceiling"),
      );
      const args = comparedOperands({ ...call, args: bounded }, false);
      const compare = comparatorOf(args[0].type);
      const less = comparisonKernel((left, right) => compare(left, right) < 0, lessLoop, negated);
      return {
        type: BOOLEAN,
        args,
        strict: true,
        kernel: swapped ? ([left, right], length) => less([right, left], length) : less,
      };
    },
  });
}

export function bindNullSafeEquality(call: CallSite): ScalarBinding {
  const args = comparedOperands(call, true);
  const equalKernel = equalityKernel(args[0].type);
  const kernel: Kernel = (vectors, length) => {
    const { values, nulls } = asBooleans(equalKernel(vectors, length));
    if (nulls === undefined) return new BooleanVector(values);
    const [left, right] = vectors.map((vector) => nullMaskOf(vector) ?? new Uint8Array(length));
    const flags = new Uint8Array(length);
    for (let row = 0; row < length; row++) flags[row] = (values[row] & (nulls[row] ^ 1)) | (left[row] & right[row]);
    return new BooleanVector(flags);
  };
  return { type: BOOLEAN, args, nullable: false, kernel };
}

export const equal = equality("=", "==", infix("="), false);
export const atMost = ordering("<=", { swapped: true, negated: true });
export const atLeast = ordering(">=", { negated: true });

export const comparisonOperators = [
  equal,
  equality("!=", "<>", ([left, right]) => `(NOT (${left} = ${right}))`, true),
  scalar({ name: "<=>", parameters: ["any", "any"], label: infix("<=>"), bind: bindNullSafeEquality }),
  ordering("<", {}),
  ordering(">", { swapped: true }),
  atMost,
  atLeast,
];
