import { reserveHeap } from "../../errors/heap.js";
import { checkLimit } from "../../errors/limits.js";
import { withLength } from "../grow.js";
import { BLOCK_ROWS, capacityOf, NO_GROUP, scramble, slotBitsFor } from "./key-table.js";

/** How many arguments one call can safely take. */
const UNITS_PER_CALL = 8192;

function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return scramble(hash);
}

/**
 * Numbers distinct strings from 0, in order of first appearance. It keeps their characters in a typed array, where
 * millions of them neither fill the heap nor slow the garbage collector.
 */
export class TextTable {
  size = 0;
  nullCode = NO_GROUP;
  /** Bytes, until some character needs more. Key `code` runs from `starts[code]` up to `starts[code + 1]`. */
  private units: Uint8Array | Uint16Array = new Uint8Array(0);
  private starts = new Float64Array(1);
  /** Pairs of a key's code plus one (0 when empty) and its hash. */
  private slots = new Int32Array(4);

  /** As `KeyTable.encode`. */
  encode(texts: readonly (string | null)[], insert: boolean): Int32Array {
    const codes = new Int32Array(texts.length);
    const hashes = new Int32Array(Math.min(texts.length, BLOCK_ROWS));
    for (let start = 0; start < texts.length; start += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, texts.length - start);
      if (insert) this.makeRoom(this.size + count);
      for (let i = 0; i < count; i++) hashes[i] = hashText(texts[start + i] ?? "");
      const { slots } = this;
      const shift = Math.clz32(slots.length) + 2;
      // This pass only draws the slots into the cache.
      for (let i = 0; i < count; i++) codes[start + i] = slots[2 * (hashes[i] >>> shift)];
      for (let i = 0; i < count; i++) codes[start + i] = this.codeOf(texts[start + i], hashes[i], shift, insert);
      checkLimit("groups", this.size);
    }
    return codes;
  }

  textAt(code: number): string | null {
    if (code === this.nullCode) return null;
    const end = this.starts[code + 1];
    reserveHeap(32 + 2 * (end - this.starts[code]));
    let text = "";
    for (let from = this.starts[code]; from < end; from += UNITS_PER_CALL) {
      const units = this.units.subarray(from, Math.min(from + UNITS_PER_CALL, end));
      text += Reflect.apply(String.fromCharCode, undefined, units) as string;
    }
    return text;
  }

  private codeOf(text: string | null, hash: number, shift: number, insert: boolean): number {
    if (text === null) return this.nullCode === NO_GROUP && insert ? (this.nullCode = this.append("")) : this.nullCode;
    const { slots } = this;
    let slot = 2 * (hash >>> shift);
    for (; slots[slot] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot + 1] === hash && this.holds(slots[slot] - 1, text)) return slots[slot] - 1;
    }
    if (!insert) return NO_GROUP;
    slots[slot] = this.size + 1;
    slots[slot + 1] = hash;
    return this.append(text);
  }

  private holds(code: number, text: string): boolean {
    const { units, starts } = this;
    const start = starts[code];
    if (starts[code + 1] - start !== text.length) return false;
    for (let i = 0; i < text.length; i++) if (units[start + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  private append(text: string): number {
    const start = this.starts[this.size];
    if (start + text.length > this.units.length) this.units = withLength(this.units, start + text.length);
    const { units } = this;
    let allBits = 0;
    for (let i = 0; i < text.length; i++) allBits |= units[start + i] = text.charCodeAt(i);
    if (allBits > 0xff && units.BYTES_PER_ELEMENT === 1) {
      this.units = new Uint16Array(units);
      return this.append(text);
    }
    this.starts[++this.size] = start + text.length;
    return this.size - 1;
  }

  private makeRoom(count: number): void {
    this.starts = withLength(this.starts, count + 1);
    const old = this.slots;
    if (count <= capacityOf(30 - Math.clz32(old.length))) return;
    const bits = slotBitsFor(count);
    const slots = (this.slots = new Int32Array(2 * 2 ** bits));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = 2 * (old[from + 1] >>> (32 - bits));
      while (slots[slot] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
