import { checkLimit } from "../../errors/limits.js";
import type { NullMask } from "../vector.js";
import { hashNumber, NO_GROUP, slotCountFor } from "./key-table.js";

/** An array indexed by key may have this many slots for each row in sight, up to `MAX_SPARE_SLOTS`... */
const SPARE_SLOTS_PER_ROW = 256;
const MAX_SPARE_SLOTS = 2 ** 22;
/** ...and this many more for each key that it holds or is about to. */
const SLOTS_PER_KEY = 8;

/**
 * Numbers distinct doubles from 0, in order of first appearance. While they are integers in a narrow range, a key is
 * its own slot; otherwise it is hashed. A slot holds its key's code plus one, or 0 when empty.
 */
export class NumberTable {
  size = 0;
  /** By code. NULL stands here as NaN, and neither has a slot. */
  private keys = new Float64Array(8);
  private slots = new Int32Array(0);
  private hashed = false;
  /** The key of the first slot, unless keys are hashed. */
  private base = 0;
  private nullCode = NO_GROUP;
  private nanCode = NO_GROUP;

  keyAt(code: number): number | null {
    return code === this.nullCode ? null : this.keys[code];
  }

  /** As `KeyTable.encode`. */
  encode(values: Float64Array, nulls: NullMask, insert: boolean): Int32Array {
    const codes = new Int32Array(values.length);
    let row = 0;
    while (row < values.length) {
      row = this.hashed
        ? this.encodeHashed(values, nulls, insert, codes, row)
        : this.encodeDirect(values, nulls, insert, codes, row);
      if (row < values.length) this.makeRoom(values.subarray(row), nulls?.subarray(row));
    }
    return codes;
  }

  /** Replaces every key, keeping its code. Distinct keys must stay distinct. */
  rekey(change: (key: number) => number): void {
    for (let code = 0; code < this.size; code++) this.keys[code] = change(this.keys[code]);
    this.hashed = false;
    this.makeRoom(new Float64Array(0), undefined);
  }

  /** Gives the first row that has no slot, or the length when all are done. */
  private encodeDirect(
    values: Float64Array,
    nulls: NullMask,
    insert: boolean,
    codes: Int32Array,
    start: number,
  ): number {
    const { slots, base } = this;
    for (let row = start; row < values.length; row++) {
      const value = values[row];
      const slot = (value | 0) - base;
      if (nulls !== undefined && nulls[row] === 1) codes[row] = this.codeOfNull(insert);
      else if ((value | 0) === value && slot >= 0 && slot < slots.length) {
        if (slots[slot] === 0 && insert) slots[slot] = this.append(value) + 1;
        codes[row] = slots[slot] - 1;
      } else if (insert) return row;
      else codes[row] = NO_GROUP;
    }
    return values.length;
  }

  /** Gives the row at which the table became too full, or the length when all are done. */
  private encodeHashed(
    values: Float64Array,
    nulls: NullMask,
    insert: boolean,
    codes: Int32Array,
    start: number,
  ): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let row = start; row < values.length; row++) {
      const value = values[row];
      if (nulls !== undefined && nulls[row] === 1) codes[row] = this.codeOfNull(insert);
      else if (value !== value) codes[row] = this.codeOfNaN(insert);
      else {
        let slot = hashNumber(value) & mask;
        while (slots[slot] !== 0 && this.keys[slots[slot] - 1] !== value) slot = (slot + 1) & mask;
        if (slots[slot] === 0 && insert) {
          if (this.size * 2 > mask) return row;
          slots[slot] = this.append(value) + 1;
        }
        codes[row] = slots[slot] - 1;
      }
    }
    return values.length;
  }

  private codeOfNull(insert: boolean): number {
    if (this.nullCode === NO_GROUP && insert) this.nullCode = this.append(NaN);
    return this.nullCode;
  }

  private codeOfNaN(insert: boolean): number {
    if (this.nanCode === NO_GROUP && insert) this.nanCode = this.append(NaN);
    return this.nanCode;
  }

  private append(key: number): number {
    checkLimit("groups", this.size + 1);
    if (this.size === this.keys.length) {
      const keys = new Float64Array(this.size * 2);
      keys.set(this.keys);
      this.keys = keys;
    }
    this.keys[this.size] = key;
    return this.size++;
  }

  /** Lays the slots out anew, to suit the keys held and those about to come. */
  private makeRoom(coming: Float64Array, nulls: NullMask): void {
    if (!this.hashed) {
      const range = new IntegerRange();
      range.include(this.keys.subarray(0, this.size), (code) => code === this.nullCode);
      range.include(coming, (row) => nulls?.[row] === 1);
      const spare = Math.min((this.size + coming.length) * SPARE_SLOTS_PER_ROW, MAX_SPARE_SLOTS);
      if (range.span <= spare + (this.size + coming.length) * SLOTS_PER_KEY) {
        this.indexDirectly(range);
        return;
      }
    }
    this.indexByHash();
  }

  private indexDirectly({ min, span }: IntegerRange): void {
    // Keys that have outgrown their range once tend to go on, up or down.
    const margin = this.size === 0 ? 0 : span >> 1;
    this.base = min - margin;
    this.slots = new Int32Array(span + 2 * margin);
    for (let code = 0; code < this.size; code++) {
      if (code !== this.nullCode) this.slots[this.keys[code] - this.base] = code + 1;
    }
  }

  private indexByHash(): void {
    this.hashed = true;
    const slots = (this.slots = new Int32Array(slotCountFor(this.size + 1)));
    const mask = slots.length - 1;
    for (let code = 0; code < this.size; code++) {
      if (code === this.nullCode || code === this.nanCode) continue;
      let slot = hashNumber(this.keys[code]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = code + 1;
    }
  }
}

/** The least range that holds some numbers; infinite unless all are 32-bit integers. */
class IntegerRange {
  min = 0;
  span = 0;

  include(values: Float64Array, isNull: (index: number) => boolean): void {
    if (this.span === Infinity) return;
    let min = this.span === 0 ? Infinity : this.min;
    let max = this.span === 0 ? -Infinity : this.min + this.span - 1;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if ((value >= min && value <= max && (value | 0) === value) || isNull(i)) continue;
      if ((value | 0) !== value) {
        this.span = Infinity;
        return;
      }
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (min > max) return;
    this.min = min | 0;
    this.span = max - min + 1;
  }
}
