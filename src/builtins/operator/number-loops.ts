// The loops of arithmetic and comparison. Each is its own function, since V8 does not inline a shared callback.
import type { DecimalType, IntegralType } from "../../types/data-type.js";
import { INTEGRAL_BITS } from "../../types/integral.js";
import type { NullMask, Vector } from "../../vector/vector.js";

/** Row `i` is `values[i & mask]`: a constant has one value and a mask of 0, so it is never expanded. */
export interface Numbers {
  readonly values: Float64Array;
  readonly mask: number;
  readonly nulls: NullMask;
}

/** Undefined for a NULL constant, and for values that need a bigint. */
function numbersOf(vector: Vector): Numbers | undefined {
  if (vector.kind === "number") return { values: vector.values, mask: -1, nulls: vector.nulls };
  if (vector.kind !== "constant" || typeof vector.value !== "number") return undefined;
  return { values: Float64Array.of(vector.value), mask: 0, nulls: undefined };
}

/** Both sides as numbers, when a loop is worth it: not for two constants. */
export function loopOperands([leftVector, rightVector]: readonly Vector[]): [Numbers, Numbers] | undefined {
  const left = numbersOf(leftVector);
  const right = left && numbersOf(rightVector);
  return left && right && (left.mask | right.mask) !== 0 ? [left, right] : undefined;
}

export function eitherNull(left: NullMask, right: NullMask): NullMask {
  if (left === undefined || right === undefined || left === right) return left ?? right;
  const nulls = new Uint8Array(left.length);
  for (let i = 0; i < nulls.length; i++) nulls[i] = left[i] | right[i];
  return nulls;
}

export type ArithmeticLoop = (out: Float64Array, left: Numbers, right: Numbers) => void;

export const addLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] + b[i & bMask];
};

export const subtractLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] - b[i & bMask];
};

export const multiplyLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] * b[i & bMask];
};

export const divideLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] / b[i & bMask];
};

// The quotient of two safe integers never rounds up to a whole number, so these two are exact.
export const quotientLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) out[i] = Math.trunc(a[i & aMask] / b[i & bMask]);
};

/** Several times as fast as `%` on doubles. */
export const wholeRemainderLoop: ArithmeticLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }) => {
  for (let i = 0; i < out.length; i++) {
    const dividend = a[i & aMask];
    const divisor = b[i & bMask];
    out[i] = dividend - Math.trunc(dividend / divisor) * divisor;
  }
};

/** The size up to which a whole number is exact in a double and fits the type. */
export function wholeLimit(type: IntegralType | DecimalType): number {
  const bound = type.kind === "decimal" ? 10 ** Math.min(type.precision, 16) : 2 ** (INTEGRAL_BITS[type.kind] - 1);
  return Math.min(bound - 1, Number.MAX_SAFE_INTEGER);
}

/** Whether every row is NULL or no larger than `limit`. On the way it turns -0, which no whole number is, into 0. */
export function settleWholes(values: Float64Array, nulls: NullMask, limit: number): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Math.abs(value) <= limit) values[i] = value + 0;
    else if (nulls === undefined || nulls[i] === 0) return false;
  }
  return true;
}

/** Flags the rows that hold zero and are not in `nulls`; undefined if there are none. */
export function zeroFlags({ values, mask }: Numbers, nulls: NullMask, length: number): NullMask {
  if (!values.includes(0)) return undefined;
  let flags: NullMask;
  for (let i = 0; i < length; i++) {
    if (values[i & mask] === 0 && (nulls === undefined || nulls[i] === 0)) (flags ??= new Uint8Array(length))[i] = 1;
  }
  return flags;
}

/** `flip` is 1 to negate the outcome. NaN equals itself and stands above every number. */
export type ComparisonLoop = (out: Uint8Array, left: Numbers, right: Numbers, flip: number) => void;

export const equalLoop: ComparisonLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }, flip) => {
  for (let i = 0; i < out.length; i++) {
    const x = a[i & aMask];
    const y = b[i & bMask];
    out[i] = +(x === x ? x === y : y !== y) ^ flip;
  }
};

export const lessLoop: ComparisonLoop = (out, { values: a, mask: aMask }, { values: b, mask: bMask }, flip) => {
  for (let i = 0; i < out.length; i++) {
    const x = a[i & aMask];
    const y = b[i & bMask];
    out[i] = (y === y ? +(x < y) : +(x === x)) ^ flip;
  }
};
