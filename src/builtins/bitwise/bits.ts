// Operators and functions on the bits of whole numbers, in two's complement.
import { MullionError } from "../../errors/mullion-error.js";
import { BIGINT, BOOLEAN, INT, type IntegralType, TINYINT } from "../../types/data-type.js";
import { INTEGRAL_BITS } from "../../types/integral.js";
import { isIntegral } from "../../types/type-families.js";
import { type Exact, subtractExact, toExact } from "../../types/value.js";
import { alignNumbers, asNumericOperands, castOperands, operandMismatch } from "../coercion/operands.js";
import { exactly, scalar, type ScalarFunction } from "../definition.js";
import { infix } from "../operator/labels.js";

function isInt(value: Exact): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** JavaScript's operators take two numbers or two bigints alike, but keep only 32 bits of a number. */
function combining(symbol: string, combine: (a: number, b: number) => number): ScalarFunction {
  const combineWide = combine as unknown as (a: bigint, b: bigint) => bigint;
  const row = (a: Exact, b: Exact): Exact =>
    isInt(a) && isInt(b) ? combine(a, b) : toExact(combineWide(BigInt(a), BigInt(b)));
  return scalar({
    name: symbol,
    parameters: ["any", "any"],
    label: infix(symbol),
    bind(call) {
      const isAllNull = call.args.every(({ type }) => type.kind === "void");
      const numbers = isAllNull ? castOperands(call.args, INT, call.settings) : asNumericOperands(call);
      if (!numbers?.every(({ type }) => isIntegral(type))) throw operandMismatch(call, "It takes whole numbers.");
      const args = alignNumbers(numbers, call.settings);
      return { type: args[0].type, args, row };
    },
  });
}

function shift(
  name: string,
  symbol: string,
  shiftInt: (value: number, count: number) => number,
  shiftLong: (value: bigint, count: bigint) => bigint,
): ScalarFunction {
  const longRow = (value: Exact, count: number): Exact =>
    toExact(BigInt.asIntN(64, shiftLong(BigInt(value), BigInt(count & 63))));
  return scalar({
    name,
    aliases: [symbol],
    parameters: [[INT, BIGINT], INT],
    bind: ({ name: calledAs, args: [{ type }] }) => ({
      type,
      label: calledAs === symbol ? infix(symbol) : undefined,
      row: type.kind === "int" ? shiftInt : longRow,
    }),
  });
}

/** Spark counts over 64 bits whatever the type, so -1 always has 64. */
function countBits(value: Exact | boolean): number {
  return BigInt.asUintN(64, BigInt(value)).toString(2).replaceAll("0", "").length;
}

function bitAt(type: IntegralType): (value: Exact, position: number) => number {
  const bits = INTEGRAL_BITS[type.kind];
  return (value, position) => {
    if (position >= 0 && position < bits) return Number((BigInt(value) >> BigInt(position)) & 1n);
    const message = `The bits of ${type.kind} are numbered from 0 to ${bits - 1}: there is no bit ${position}.`;
    throw new MullionError("INVALID_PARAMETER_VALUE", message);
  };
}

export const bitFunctions = [
  combining("&", (a, b) => a & b),
  combining("|", (a, b) => a | b),
  combining("^", (a, b) => a ^ b),
  scalar({
    name: "~",
    parameters: ["integral"],
    label: ([value]) => `~${value}`,
    bind: ({ args: [{ type }] }) => ({ type, row: (value: Exact) => subtractExact(-1, value) }),
  }),
  shift(
    "shiftleft",
    "<<",
    (value, count) => value << count,
    (value, count) => value << count,
  ),
  shift(
    "shiftright",
    ">>",
    (value, count) => value >> count,
    (value, count) => value >> count,
  ),
  shift(
    "shiftrightunsigned",
    ">>>",
    (value, count) => (value >>> count) | 0,
    (value, count) => BigInt.asUintN(64, value) >> count,
  ),
  scalar({ name: "bit_count", parameters: [exactly("integral", BOOLEAN)], type: INT, row: countBits }),
  scalar({
    name: "bit_get",
    aliases: ["getbit"],
    parameters: ["integral", INT],
    bind: ({ args: [{ type }] }) => ({ type: TINYINT, row: bitAt(type as IntegralType) }),
  }),
];
