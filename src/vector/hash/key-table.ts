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
export const BLOCK_ROWS = 1024;

/** Up to this power of two, a table is kept sparse and grows fast, as that costs more time than room does. */
const SMALL_TABLE_BITS = 20;

/** How many keys `2 ** bits` slots may hold. */
export function capacityOf(bits: number): number {
  return 2 ** bits * (bits <= SMALL_TABLE_BITS ? 0.5 : 0.625);
}

/** The power of two, as its exponent, of the slots for `count` keys and more to come. */
export function slotBitsFor(count: number): number {
  let bits = 2;
  while (capacityOf(bits) <= count) bits += bits < SMALL_TABLE_BITS ? 2 : 1;
  return bits;
}

/** Spreads every bit of a 32-bit number over the high ones, which choose the slot. */
export function scramble(bits: number): number {
  return Math.imul(bits ^ (bits >>> 15), 0x9e3779b1);
}
