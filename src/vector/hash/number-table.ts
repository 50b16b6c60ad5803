import { checkLimit } from "../../errors/limits.js";
import { withLength } from "../grow.js";
import { type NullMask, NumberVector } from "../vector.js";
import { BLOCK_ROWS, NO_GROUP, scramble, slotBitsFor } from "./key-table.js";

/** An array indexed by key may have this many slots for each row in sight, up to `MAX_SPARE_SLOTS`... */
const SPARE_SLOTS_PER_ROW = 256;
const MAX_SPARE_SLOTS = 2 ** 22;
/** ...and this many more for each key that it holds or is about to. */
const SLOTS_PER_KEY = 8;

/** Each double as two 32-bit words. */
function wordsOf(values: Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

/** The hash of 0 is 0. */
function hashAt(words: Int32Array, index: number): number {
  return scramble(Math.imul(words[2 * index], 0x85ebca6b) ^ Math.imul(words[2 * index + 1], 0xc2b2ae35));
}

/** The code in the slot of `value`, when the first slot is that of `base`. */
function directCode(slots: Int32Array, base: number, value: number): number {
  const slot = (value - base) | 0;
  return slot < slots.length && slot >= 0 && slot + base === value ? slots[slot] - 1 : -1;
}

/** The least and the greatest value from `start` on, unless one is no whole number. */
function wholeRange(values: Float64Array, nulls: NullMask, start: number): [min: number, max: number] | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let row = start; row < values.length; row++) {
    if (nulls !== undefined && nulls[row] === 1) continue;
    const value = values[row];
    if (Math.floor(value) !== value) return undefined;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return Math.max(-min, max) < 2 ** 52 ? [min, max] : undefined;
}

/**
 * Numbers distinct doubles from 0, in order of first appearance. While they are whole numbers in a narrow range, a key
 * is its own slot; otherwise it is hashed. A slot holds an entry, which is a code plus one, or 0 when empty.
 */
export class NumberTable {
  size = 0;
  /** By entry. NaN, which equals nothing, stands for the empty entry and for NULL. Neither NULL nor NaN has a slot. */
  private keys = Float64Array.of(NaN);
  private slots = new Int32Array(0);
  private hashed = false;
  /** The key of the first slot, unless keys are hashed. */
  private base = 0;
  private nullCode = NO_GROUP;
  private nanCode = NO_GROUP;

  /** As `KeyTable.encode`. */
  encode(values: Float64Array, nulls: NullMask, insert: boolean): Int32Array {
    const codes = new Int32Array(values.length);
    for (let start = 0; start < values.length; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, values.length);
      let signs = this.hashed ? this.guess(values, codes, start, end) : this.lookUp(values, codes, start, end);
      if (nulls !== undefined) signs = this.codeNulls(nulls, codes, start, end);
      if (signs >= 0) continue;
      if (insert) this.insert(values, nulls, codes, start, end);
      else if (this.hashed) this.probe(values, nulls, codes, start, end, false);
    }
    return codes;
  }

  /** As `KeyTable.keysAt`. */
  keysAt(codes: Int32Array): NumberVector {
    const { keys, nullCode } = this;
    const values = new Float64Array(codes.length);
    for (let row = 0; row < codes.length; row++) values[row] = keys[codes[row] + 1];
    if (nullCode === NO_GROUP) return new NumberVector(values);
    const nulls = new Uint8Array(codes.length);
    for (let row = 0; row < codes.length; row++) nulls[row] = +(codes[row] === nullCode);
    return new NumberVector(values, nulls);
  }

  // The three first passes give a negative number if some row is left with `NO_GROUP`.

  private lookUp(values: Float64Array, codes: Int32Array, start: number, end: number): number {
    const { slots, base } = this;
    let signs = 0;
    let row = start;
    for (; (end - row) % 4 !== 0; row++) signs |= codes[row] = directCode(slots, base, values[row]);
    for (; row < end; row += 4) {
      signs |= codes[row] = directCode(slots, base, values[row]);
      signs |= codes[row + 1] = directCode(slots, base, values[row + 1]);
      signs |= codes[row + 2] = directCode(slots, base, values[row + 2]);
      signs |= codes[row + 3] = directCode(slots, base, values[row + 3]);
    }
    return signs;
  }

  /** Finds the keys that lie in the very slot of their hash. */
  private guess(values: Float64Array, codes: Int32Array, start: number, end: number): number {
    const { slots, keys } = this;
    const words = wordsOf(values);
    const shift = Math.clz32(slots.length) + 1;
    for (let row = start; row < end; row++) codes[row] = slots[hashAt(words, row) >>> shift];
    let signs = 0;
    for (let row = start; row < end; row++) {
      const entry = codes[row];
      signs |= codes[row] = entry * +(keys[entry] === values[row]) - 1;
    }
    return signs;
  }

  private codeNulls(nulls: Uint8Array, codes: Int32Array, start: number, end: number): number {
    const { nullCode } = this;
    let signs = 0;
    for (let row = start; row < end; row++) {
      const code = codes[row];
      signs |= codes[row] = code ^ ((code ^ nullCode) & -nulls[row]);
    }
    return signs;
  }

  private insert(values: Float64Array, nulls: NullMask, codes: Int32Array, start: number, end: number): void {
    const most = this.size + end - start;
    this.keys = withLength(this.keys, most + 1);
    let row = start;
    while (!this.hashed && (row = this.place(values, nulls, codes, row, end)) < end) this.widen(values, nulls, row);
    if (this.hashed) {
      if (2 * most > this.slots.length) this.rehash(most);
      this.probe(values, nulls, codes, row, end, true);
    }
    checkLimit("groups", this.size);
  }

  /** Gives the first row whose key has no slot, or `end`. */
  private place(values: Float64Array, nulls: NullMask, codes: Int32Array, start: number, end: number): number {
    const { slots, keys, base } = this;
    for (let row = start; row < end; row++) {
      if (codes[row] >= 0) continue;
      if (nulls !== undefined && nulls[row] === 1) {
        codes[row] = this.nullCode = this.slotless(this.nullCode);
        continue;
      }
      const slot = (values[row] - base) | 0;
      if (slot + base !== values[row] || slot >>> 0 >= slots.length) return row;
      if (slots[slot] === 0) keys[(slots[slot] = ++this.size)] = slot + base;
      codes[row] = slots[slot] - 1;
    }
    return end;
  }

  private probe(
    values: Float64Array,
    nulls: NullMask,
    codes: Int32Array,
    start: number,
    end: number,
    insert: boolean,
  ): void {
    const { slots, keys } = this;
    const words = wordsOf(values);
    const shift = Math.clz32(slots.length) + 1;
    const mask = slots.length - 1;
    for (let row = start; row < end; row++) {
      if (codes[row] >= 0) continue;
      const value = values[row] + 0; // adding zero turns -0 into 0
      if (nulls !== undefined && nulls[row] === 1) {
        if (insert) codes[row] = this.nullCode = this.slotless(this.nullCode);
      } else if (value !== value) codes[row] = insert ? (this.nanCode = this.slotless(this.nanCode)) : this.nanCode;
      else {
        let slot = value === 0 ? 0 : hashAt(words, row) >>> shift;
        let entry = slots[slot];
        while (entry !== 0 && keys[entry] !== value) entry = slots[(slot = (slot + 1) & mask)];
        if (entry === 0 && insert) keys[(slots[slot] = entry = ++this.size)] = value;
        codes[row] = entry - 1;
      }
    }
  }

  /** The code of NULL or NaN: `known`, or else the next. */
  private slotless(known: number): number {
    if (known !== NO_GROUP) return known;
    this.keys[++this.size] = NaN;
    return this.size - 1;
  }

  /** Gives slots to the values from `start` on, or turns to hashing if they lie too far apart. */
  private widen(values: Float64Array, nulls: NullMask, start: number): void {
    const { slots: old, base } = this;
    const [min, max] = wholeRange(values, nulls, start) ?? [-Infinity, Infinity];
    const isFirst = old.length === 0;
    const [low, high] = isFirst ? [min, max + 1] : [Math.min(min, base), Math.max(max + 1, base + old.length)];
    const count = this.size + values.length - start;
    if (high - low > Math.min(count * SPARE_SLOTS_PER_ROW, MAX_SPARE_SLOTS) + count * SLOTS_PER_KEY) {
      this.hashed = true;
      this.rehash(this.size + Math.min(values.length, BLOCK_ROWS));
      return;
    }
    // Keys that have outgrown their range tend to go on in that direction.
    const margin = (high - low) >> (isFirst ? 3 : 1);
    this.base = isFirst || low < base ? low - margin : low;
    this.slots = new Int32Array((isFirst || high > base + old.length ? high + margin : high) - this.base);
    if (!isFirst) this.slots.set(old, base - this.base);
  }

  private rehash(count: number): void {
    const bits = slotBitsFor(count);
    const slots = (this.slots = new Int32Array(2 ** bits));
    const words = wordsOf(this.keys);
    const mask = slots.length - 1;
    for (let entry = 1; entry <= this.size; entry++) {
      if (entry - 1 === this.nullCode || entry - 1 === this.nanCode) continue;
      let slot = hashAt(words, entry) >>> (32 - bits);
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry;
    }
  }
}
