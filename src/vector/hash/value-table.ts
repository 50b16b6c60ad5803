import { checkLimit } from "../../errors/limits.js";
import { type ValueKey, valueKey } from "../../types/value-key.js";
import type { DictionaryVector, Vector } from "../vector.js";
import { hashNumber, type KeyTable, NO_GROUP, scramble, slotCountFor } from "./key-table.js";

function hashKey(key: ValueKey): number {
  if (typeof key === "bigint") return hashNumber(Number(key)) ^ Number(key & 0xffffn);
  if (typeof key !== "string") return key !== key ? 0 : hashNumber(Number(key));
  let hash = key.length;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return scramble(hash);
}

/** A `KeyTable` for values of any type. */
export class ValueTable implements KeyTable {
  /** By code. */
  readonly keys: ValueKey[] = [];
  /** Pairs of a key's code plus one (0 when empty) and its hash. */
  private slots = new Int32Array(0);
  /** How many of the keys have slots. The entries of a dictionary are distinct, and need none until others come. */
  private indexed = 0;
  /** The last dictionary met, and what is known of its entries: NULL's code plus one, then each entry's; else 0. */
  private dictionary: readonly string[] = [];
  private translation = new Int32Array(1);
  private onlyFromDictionary = false;

  get size(): number {
    return this.keys.length;
  }

  encode(vector: Vector, insert: boolean): Int32Array {
    if (vector.kind === "dictionary") return this.encodeDictionary(vector, insert);
    const codes = new Int32Array(vector.length);
    if (vector.kind === "constant" && vector.length > 0) return codes.fill(this.codeOf(valueKey(vector.value), insert));
    for (let row = 0; row < codes.length; row++) codes[row] = this.codeOf(valueKey(vector.get(row)), insert);
    return codes;
  }

  codeOf(key: ValueKey, insert: boolean): number {
    if (this.indexed < this.size || this.size * 4 >= this.slots.length) this.index();
    const { slots, keys } = this;
    const hash = hashKey(key);
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] !== hash) continue;
      const held = keys[slots[slot] - 1];
      if (held === key || (held !== held && key !== key)) return slots[slot] - 1;
    }
    if (!insert) return NO_GROUP;
    this.onlyFromDictionary = false;
    slots[slot] = ++this.indexed;
    slots[slot + 1] = hash;
    return this.append(key);
  }

  private encodeDictionary({ codes: entries, dictionary }: DictionaryVector, insert: boolean): Int32Array {
    if (dictionary !== this.dictionary || dictionary.length >= this.translation.length) {
      this.dictionary = dictionary;
      this.translation = new Int32Array(dictionary.length + 1);
      this.onlyFromDictionary = this.size === 0;
    }
    const { translation } = this;
    const codes = new Int32Array(entries.length);
    for (let row = 0; row < entries.length; row++) {
      const place = entries[row] + 1;
      let code = translation[place] - 1;
      if (code === NO_GROUP) {
        const key = place === 0 ? null : dictionary[place - 1];
        code = !this.onlyFromDictionary ? this.codeOf(key, insert) : insert ? this.append(key) : NO_GROUP;
        translation[place] = code + 1;
      }
      codes[row] = code;
    }
    return codes;
  }

  private append(key: ValueKey): number {
    checkLimit("groups", this.size + 1);
    return this.keys.push(key) - 1;
  }

  /** Gives every key a slot, and leaves room for one more. */
  private index(): void {
    if (this.size * 4 >= this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * slotCountFor(this.size + 1));
      for (let slot = 0; slot < old.length; slot += 2) if (old[slot] !== 0) this.place(old[slot] - 1, old[slot + 1]);
    }
    for (; this.indexed < this.size; this.indexed++) this.place(this.indexed, hashKey(this.keys[this.indexed]));
  }

  private place(code: number, hash: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0) slot = (slot + 2) & mask;
    slots[slot] = code + 1;
    slots[slot + 1] = hash;
  }
}
