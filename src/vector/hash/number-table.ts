import { checkLimit } from "../../errors/limits.js";
import { wordsOf } from "../double-bits.js";
import { withLength } from "../grow.js";
import { type NullMask, NumberVector } from "../vector.js";
import { BLOCK_ROWS, capacityOf, NO_GROUP, scramble, slotBitsFor } from "./key-table.js";

/** An array indexed by key may have this many slots for each row in sight, up to `MAX_SPARE_SLOTS`... */
const SPARE_SLOTS_PER_ROW = 256;
const MAX_SPARE_SLOTS = 2 ** 22;
/** ...and this many more for each key that it holds or is about to. */
const SLOTS_PER_KEY = 8;

/** A hashed slot is an entry, then its key's two words. With the key at hand, a lookup reads one place in memory. */
const SLOT_WORDS = 3;

/** For each row of a block. */
const homes = new Int32Array(BLOCK_ROWS);
const probedKey = new Float64Array(1);
const probedWords = wordsOf(probedKey);

/** Where to start looking for a key, among `2 ** (32 - shift)` slots. */
function homeOf(first: number, second: number, shift: number): number {
  return SLOT_WORDS * (scramble(Math.imul(first, 0x85ebca6b) ^ Math.imul(second, 0xc2b2ae35)) >>> shift);
}

/** Where the slot is that holds a key, or else the empty one for it. */
function placeOf(slots: Int32Array, first: number, second: number, shift: number): number {
  let at = homeOf(first, second, shift);
  while (slots[at] !== 0 && (slots[at + 1] !== first || slots[at + 2] !== second)) {
    if ((at += SLOT_WORDS) === slots.length) at = 0;
  }
  return at;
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
  /** By code. NULL has no slot. */
  private keys = new Float64Array(0);
  private slots = new Int32Array(0);
  private hashed = false;
  /** The key of the first slot, unless keys are hashed. */
  private base = 0;
  private nullCode = NO_GROUP;
  /** How far a hash is shifted to choose among the slots. */
  private shift = 32;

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
    for (let row = 0; row < codes.length; row++) values[row] = keys[codes[row]];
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
    const { slots, shift } = this;
    const words = wordsOf(values);
    for (let row = start; row < end; row++) homes[row - start] = homeOf(words[2 * row], words[2 * row + 1], shift);
    // The shorter this loop, the more slots the processor fetches at once.
    for (let row = start; row < end; row++) codes[row] = slots[homes[row - start]];
    let signs = 0;
    for (let row = start; row < end; row++) {
      const at = homes[row - start];
      const difference = (slots[at + 1] ^ words[2 * row]) | (slots[at + 2] ^ words[2 * row + 1]);
      signs |= codes[row] = (codes[row] - 1) | ((difference | -difference) >> 31);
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
    this.keys = withLength(this.keys, most);
    let row = start;
    while (!this.hashed && (row = this.place(values, nulls, codes, row, end)) < end) this.widen(values, nulls, row);
    if (this.hashed) {
      if (most > capacityOf(32 - this.shift)) this.rehash(most);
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
        codes[row] = this.codeOfNull();
        continue;
      }
      const slot = (values[row] - base) | 0;
      if (slot + base !== values[row] || slot >>> 0 >= slots.length) return row;
      if (slots[slot] === 0) keys[(slots[slot] = ++this.size) - 1] = slot + base;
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
    const { slots, keys, shift } = this;
    for (let row = start; row < end; row++) {
      if (codes[row] >= 0) continue;
      if (nulls !== undefined && nulls[row] === 1) {
        if (insert) codes[row] = this.codeOfNull();
        continue;
      }
      // Equal keys need equal words. Adding zero turns -0 into 0, and NaN has many forms.
      const value = (probedKey[0] = values[row] + 0);
      if (value !== value) probedWords.fill(-1);
      const at = placeOf(slots, probedWords[0], probedWords[1], shift);
      if (slots[at] === 0 && insert) {
        keys[this.size] = value;
        slots[at] = ++this.size;
        slots[at + 1] = probedWords[0];
        slots[at + 2] = probedWords[1];
      }
      codes[row] = slots[at] - 1;
    }
  }

  private codeOfNull(): number {
    return this.nullCode === NO_GROUP ? (this.nullCode = this.size++) : this.nullCode;
  }

  /** Gives slots to the values from `start` on, or turns to hashing if they lie too far apart. */
  private widen(values: Float64Array, nulls: NullMask, start: number): void {
    const { slots: old, base } = this;
    const [min, max] = wholeRange(values, nulls, start) ?? [-Infinity, Infinity];
    const isFirst = old.length === 0;
    const [low, high] = isFirst ? [min, max + 1] : [Math.min(min, base), Math.max(max + 1, base + old.length)];
    const count = this.size + values.length - start;
    if (high - low > Math.min(count * SPARE_SLOTS_PER_ROW, MAX_SPARE_SLOTS) + count * SLOTS_PER_KEY) {
      this.hashKeys();
      return;
    }
    // Keys that have outgrown their range tend to go on in that direction.
    const margin = (high - low) >> (isFirst ? 3 : 1);
    this.base = isFirst || low < base ? low - margin : low;
    this.slots = new Int32Array((isFirst || high > base + old.length ? high + margin : high) - this.base);
    if (!isFirst) this.slots.set(old, base - this.base);
  }

  private hashKeys(): void {
    const { size, nullCode } = this;
    const words = wordsOf(this.keys);
    this.slots = new Int32Array(SLOT_WORDS * size);
    for (let code = 0; code < size; code++) {
      if (code !== nullCode) this.slots.set([code + 1, words[2 * code], words[2 * code + 1]], SLOT_WORDS * code);
    }
    this.hashed = true;
    this.rehash(size);
  }

  /** The high bits of a hash choose its slot, so this goes through the old slots and the new both in order. */
  private rehash(count: number): void {
    const old = this.slots;
    const shift = (this.shift = 32 - slotBitsFor(count));
    // New memory that is read before it is written costs the system two page faults, and filling it first only one.
    const slots = (this.slots = new Int32Array(SLOT_WORDS * 2 ** (32 - shift)).fill(0));
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (old[from] === 0) continue;
      const at = placeOf(slots, old[from + 1], old[from + 2], shift);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
      slots[at + 2] = old[from + 2];
    }
  }
}
