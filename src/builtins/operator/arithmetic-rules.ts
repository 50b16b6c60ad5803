// What each arithmetic operator does to doubles, to whole numbers and to decimals.
import { type DecimalType, MAX_PRECISION } from "../../types/data-type.js";
import { divideRounded, rescale } from "../../types/decimal.js";
import { addExact, type Exact, multiplyExact, subtractExact, toExact } from "../../types/value.js";
import {
  addLoop,
  type ArithmeticLoop,
  divideLoop,
  multiplyLoop,
  quotientLoop,
  subtractLoop,
  wholeRemainderLoop,
} from "./number-loops.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "div" | "%" | "pmod";

type Binary<T> = (left: T, right: T) => T;
type Size = readonly [precision: number, scale: number];

export interface ArithmeticRule {
  readonly onDoubles: Binary<number>;
  /** Exact: the caller sees to overflow. */
  readonly onWholes: Binary<Exact>;
  /** Works on unscaled values of the scales given, for a result of the scale `to`. */
  readonly onDecimals: (left: number, right: number, to: number) => Binary<Exact>;
  /** The precision and scale that hold any result, before they are cut to 38 digits. */
  readonly size: (left: DecimalType, right: DecimalType, allowLoss: boolean) => Size;
  readonly doubleLoop?: ArithmeticLoop;
  readonly wholeLoop?: ArithmeticLoop;
  /** The condition for a right side of zero, if that is a fault. */
  readonly byZero?: string;
  /** The function that gives NULL where this fails. */
  readonly safeName?: string;
}

function remainderExact(left: Exact, right: Exact): Exact {
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return toExact(BigInt(left) % BigInt(right));
}

/** For the operators that work on whole numbers once both sides have one scale. */
function aligned(onWholes: Binary<Exact>): Pick<ArithmeticRule, "onWholes" | "onDecimals"> {
  return {
    onWholes,
    onDecimals: (left, right, to) => {
      const scale = Math.max(left, right);
      return (a, b) => rescale(onWholes(rescale(a, left, scale), rescale(b, right, scale)), scale, to);
    },
  };
}

function dividing(rounding: "halfUp" | "down"): Pick<ArithmeticRule, "onWholes" | "onDecimals" | "byZero"> {
  return {
    onWholes: (a, b) => divideRounded(a, b, rounding),
    onDecimals: (left, right, to) => {
      const scale = Math.max(left, right + to);
      return (a, b) => divideRounded(rescale(a, left, scale), rescale(b, right + to, scale), rounding);
    },
    byZero: "DIVIDE_BY_ZERO",
  };
}

function wholeDigits(type: DecimalType): number {
  return type.precision - type.scale;
}

function sumSize(left: DecimalType, right: DecimalType): Size {
  const scale = Math.max(left.scale, right.scale);
  return [Math.max(wholeDigits(left), wholeDigits(right)) + scale + 1, scale];
}

function remainderSize(left: DecimalType, right: DecimalType): Size {
  const scale = Math.max(left.scale, right.scale);
  return [Math.min(wholeDigits(left), wholeDigits(right)) + scale, scale];
}

function quotientSize(left: DecimalType, right: DecimalType, allowLoss: boolean): Size {
  const whole = wholeDigits(left) + right.scale;
  const scale = Math.max(6, left.scale + right.precision + 1);
  if (allowLoss) return [whole + scale, scale];
  const excess = Math.min(whole, MAX_PRECISION) + Math.min(scale, MAX_PRECISION) - MAX_PRECISION;
  return excess > 0 ? [MAX_PRECISION, Math.min(scale, MAX_PRECISION) - (excess >> 1) - 1] : [whole + scale, scale];
}

export const ARITHMETIC_RULES: Readonly<Record<ArithmeticOperator, ArithmeticRule>> = {
  "+": {
    onDoubles: (a, b) => a + b,
    ...aligned(addExact),
    size: sumSize,
    doubleLoop: addLoop,
    wholeLoop: addLoop,
    safeName: "try_add",
  },
  "-": {
    onDoubles: (a, b) => a - b,
    ...aligned(subtractExact),
    size: sumSize,
    doubleLoop: subtractLoop,
    wholeLoop: subtractLoop,
    safeName: "try_subtract",
  },
  "*": {
    onDoubles: (a, b) => a * b,
    onWholes: multiplyExact,
    onDecimals: (left, right, to) => (a, b) => rescale(multiplyExact(a, b), left + right, to),
    size: (left, right) => [left.precision + right.precision + 1, left.scale + right.scale],
    doubleLoop: multiplyLoop,
    wholeLoop: multiplyLoop,
    safeName: "try_multiply",
  },
  "/": {
    onDoubles: (a, b) => a / b,
    ...dividing("halfUp"),
    size: quotientSize,
    doubleLoop: divideLoop,
    safeName: "try_divide",
  },
  div: {
    onDoubles: (a, b) => Math.trunc(a / b),
    ...dividing("down"),
    size: (left, right) => [Math.max(wholeDigits(left) + right.scale, 1), 0],
    wholeLoop: quotientLoop,
  },
  "%": {
    onDoubles: (a, b) => a % b,
    ...aligned(remainderExact),
    size: remainderSize,
    wholeLoop: wholeRemainderLoop,
    byZero: "REMAINDER_BY_ZERO",
    safeName: "try_mod",
  },
  pmod: {
    onDoubles: (a, b) => (a % b < 0 ? ((a % b) + b) % b : a % b),
    ...aligned((a, b) => {
      const remainder = remainderExact(a, b);
      return remainder < 0 ? remainderExact(addExact(remainder, b), b) : remainder;
    }),
    size: remainderSize,
    byZero: "REMAINDER_BY_ZERO",
  },
};
