import type { Vector } from "../vector.js";

/** The code of a key that a table does not hold. */
export const NO_GROUP = -1;

/** Numbers the distinct values of one column from 0, in order of first appearance. NULL is a value like any other. */
export interface KeyTable {
  readonly size: number;
  /** Each row's code. A new key gets the next one if `insert` is set, and `NO_GROUP` if not. */
  encode(vector: Vector, insert: boolean): Int32Array;
}

/** The slots of an open-addressing table that keeps `count` keys at most half full: a power of two. */
export function slotCountFor(count: number): number {
  return 2 ** (32 - Math.clz32(Math.max(count, 4) * 2));
}

/** Spreads every bit of a 32-bit number over the low ones. */
export function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

const DOUBLE = new Float64Array(1);
const HALVES = new Int32Array(DOUBLE.buffer);

export function hashNumber(value: number): number {
  DOUBLE[0] = value + 0; // adding zero turns -0 into 0
  return scramble(Math.imul(HALVES[0], 0x9e3779b1) ^ HALVES[1]);
}
