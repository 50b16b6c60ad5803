import type { Vector } from "../vector.js";

/** The code of a key that a table does not hold. */
export const NO_GROUP = -1;

/** Numbers the distinct values of one column from 0, in order of first appearance. NULL is a value like any other. */
export interface KeyTable {
  readonly size: number;
  /** Each row's code. A new key gets the next one if `insert` is set, and `NO_GROUP` if not. */
  encode(vector: Vector, insert: boolean): Int32Array;
  /** The key behind each code. */
  keysAt(codes: Int32Array): Vector;
}

/**
 * Tables look a block of rows up twice. The first pass has no branch to mispredict, so the processor waits for many
 * slots at once. The second deals with what is left, and finds its slots still in the cache.
 */
export const BLOCK_ROWS = 2048;

/** Below this many slots, growing costs more than room does. */
const SMALL_TABLE_BITS = 22;

/** The power of two, as its exponent, of the slots that keep `count` keys at most half full. */
export function slotBitsFor(count: number): number {
  const bits = 32 - Math.clz32(2 * count + 1);
  return count > BLOCK_ROWS && bits < SMALL_TABLE_BITS ? bits + 1 : bits;
}

/** Spreads every bit of a 32-bit number over the high ones, which choose the slot. */
export function scramble(bits: number): number {
  return Math.imul(bits ^ (bits >>> 15), 0x9e3779b1);
}
