// The loops of arithmetic and comparison. Each is its own function, since V8 does not inline a shared callback. The
// commonest take four rows a round, which halves their time.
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

/** With a factor of 1 or -1, or a term of -0, this is exactly one sum, difference or product. */
function scaleLoop(out: Float64Array, x: Float64Array, factor: number, term: number): void {
  let i = 0;
  for (; i < out.length % 4; i++) out[i] = x[i] * factor + term;
  for (const end = out.length; i < end; i += 4) {
    out[i] = x[i] * factor + term;
    out[i + 1] = x[i + 1] * factor + term;
    out[i + 2] = x[i + 2] * factor + term;
    out[i + 3] = x[i + 3] * factor + term;
  }
}

function sumLoop(out: Float64Array, x: Float64Array, sign: number, y: Float64Array): void {
  let i = 0;
  for (; i < out.length % 4; i++) out[i] = x[i] + sign * y[i];
  for (const end = out.length; i < end; i += 4) {
    out[i] = x[i] + sign * y[i];
    out[i + 1] = x[i + 1] + sign * y[i + 1];
    out[i + 2] = x[i + 2] + sign * y[i + 2];
    out[i + 3] = x[i + 3] + sign * y[i + 3];
  }
}

function productLoop(out: Float64Array, x: Float64Array, y: Float64Array): void {
  let i = 0;
  for (; i < out.length % 4; i++) out[i] = x[i] * y[i];
  for (const end = out.length; i < end; i += 4) {
    out[i] = x[i] * y[i];
    out[i + 1] = x[i + 1] * y[i + 1];
    out[i + 2] = x[i + 2] * y[i + 2];
    out[i + 3] = x[i + 3] * y[i + 3];
  }
}

function signedSumLoop(sign: 1 | -1): ArithmeticLoop {
  return (out, left, right) => {
    if (left.mask === 0) scaleLoop(out, right.values, sign, left.values[0]);
    else if (right.mask === 0) scaleLoop(out, left.values, 1, sign * right.values[0]);
    else sumLoop(out, left.values, sign, right.values);
  };
}

export const addLoop = signedSumLoop(1);
export const subtractLoop = signedSumLoop(-1);

export const multiplyLoop: ArithmeticLoop = (out, left, right) => {
  if (left.mask === 0) scaleLoop(out, right.values, left.values[0], -0);
  else if (right.mask === 0) scaleLoop(out, left.values, right.values[0], -0);
  else productLoop(out, left.values, right.values);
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
  if (values.indexOf(0) < 0) return undefined;
  let flags: NullMask;
  for (let i = 0; i < length; i++) {
    if (values[i & mask] === 0 && (nulls === undefined || nulls[i] === 0)) (flags ??= new Uint8Array(length))[i] = 1;
  }
  return flags;
}

/** `flip` is 1 to negate the outcome. NaN equals itself and stands above every number. */
export type ComparisonLoop = (out: Uint8Array, left: Numbers, right: Numbers, flip: number) => void;

function isNumberConstant({ values, mask }: Numbers): boolean {
  return mask === 0 && !Number.isNaN(values[0]);
}

function belowLoop(out: Uint8Array, x: Float64Array, bound: number, flip: number): void {
  let i = 0;
  for (; i < out.length % 4; i++) out[i] = +(x[i] < bound) ^ flip;
  for (const end = out.length; i < end; i += 4) {
    out[i] = +(x[i] < bound) ^ flip;
    out[i + 1] = +(x[i + 1] < bound) ^ flip;
    out[i + 2] = +(x[i + 2] < bound) ^ flip;
    out[i + 3] = +(x[i + 3] < bound) ^ flip;
  }
}

function atMostLoop(out: Uint8Array, x: Float64Array, bound: number, flip: number): void {
  let i = 0;
  for (; i < out.length % 4; i++) out[i] = +(x[i] <= bound) ^ flip;
  for (const end = out.length; i < end; i += 4) {
    out[i] = +(x[i] <= bound) ^ flip;
    out[i + 1] = +(x[i + 1] <= bound) ^ flip;
    out[i + 2] = +(x[i + 2] <= bound) ^ flip;
    out[i + 3] = +(x[i + 3] <= bound) ^ flip;
  }
}

function sameLoop(out: Uint8Array, x: Float64Array, wanted: number, flip: number): void {
  for (let i = 0; i < out.length; i++) out[i] = +(x[i] === wanted) ^ flip;
}

export const equalLoop: ComparisonLoop = (out, left, right, flip) => {
  const [{ values: a, mask: aMask }, { values: b, mask: bMask }] = [left, right];
  if (isNumberConstant(right)) return sameLoop(out, a, b[0], flip);
  for (let i = 0; i < out.length; i++) {
    const x = a[i & aMask];
    const y = b[i & bMask];
    out[i] = (x === x ? +(x === y) : +(y !== y)) ^ flip;
  }
};

export const lessLoop: ComparisonLoop = (out, left, right, flip) => {
  const [{ values: a, mask: aMask }, { values: b, mask: bMask }] = [left, right];
  if (isNumberConstant(right)) return belowLoop(out, a, b[0], flip);
  if (isNumberConstant(left)) return atMostLoop(out, b, a[0], flip ^ 1);
  for (let i = 0; i < out.length; i++) {
    const x = a[i & aMask];
    const y = b[i & bMask];
    out[i] = (y === y ? +(x < y) : +(x === x)) ^ flip;
  }
};
