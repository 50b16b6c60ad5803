import { checkLimit } from "../../errors/limits.js";
import { valuesOf } from "../build.js";
import { BoxedVector, DictionaryVector, NULL_CODE, type Vector } from "../vector.js";
import { BLOCK_ROWS, type KeyTable, NO_GROUP } from "./key-table.js";
import { TextTable } from "./text-table.js";

/** So many keys are made into strings once, however few of them are asked for at a time. */
const MAX_SMALL_DICTIONARY = 2 ** 16;

/** Numbers the entries of one dictionary in order of first appearance, without reading a character. */
class EntryTable {
  size = 0;
  /** By entry plus one, as NULL is -1: the code plus one, or 0. */
  private readonly slots: Int32Array;
  /** By code. */
  private readonly entries: Int32Array;

  constructor(readonly dictionary: readonly string[]) {
    this.slots = new Int32Array(dictionary.length + 1);
    this.entries = new Int32Array(dictionary.length + 1);
  }

  encode(entries: Int32Array, insert: boolean): Int32Array {
    const codes = new Int32Array(entries.length);
    for (let start = 0; start < entries.length; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, entries.length);
      if (this.lookUp(entries, codes, start, end) < 0 && insert) this.insert(entries, codes, start, end);
    }
    return codes;
  }

  keysAt(codes: Int32Array): Vector {
    return new DictionaryVector(this.entries, this.dictionary).take(codes);
  }

  textsFrom(code: number): readonly (string | null)[] {
    return textsOf(new DictionaryVector(this.entries.subarray(code, this.size), this.dictionary));
  }

  /** Gives a negative number if some entry is new. */
  private lookUp(entries: Int32Array, codes: Int32Array, start: number, end: number): number {
    const { slots } = this;
    let signs = 0;
    for (let row = start; row < end; row++) signs |= codes[row] = slots[entries[row] + 1] - 1;
    return signs;
  }

  private insert(entries: Int32Array, codes: Int32Array, start: number, end: number): void {
    const { slots } = this;
    for (let row = start; row < end; row++) {
      if (codes[row] >= 0) continue;
      const entry = entries[row];
      if (slots[entry + 1] === 0) this.entries[(slots[entry + 1] = ++this.size) - 1] = entry;
      codes[row] = slots[entry + 1] - 1;
    }
    checkLimit("groups", this.size);
  }
}

function textsOf(vector: Vector): readonly (string | null)[] {
  return valuesOf(vector) as readonly (string | null)[];
}

/** Looks each entry of a dictionary up in a `TextTable` once, when a row first uses it. */
class Translation {
  private readonly met: EntryTable;
  private readonly codes: Int32Array;

  constructor(
    private readonly texts: TextTable,
    readonly dictionary: readonly string[],
    readonly insert: boolean,
  ) {
    this.met = new EntryTable(dictionary);
    this.codes = new Int32Array(dictionary.length + 1);
  }

  encode(entries: Int32Array): Int32Array {
    const { met, codes } = this;
    const known = met.size;
    const result = met.encode(entries, true);
    codes.set(this.texts.encode(met.textsFrom(known), this.insert), known);
    for (let row = 0; row < result.length; row++) result[row] = codes[result[row]];
    return result;
  }
}

/** A `KeyTable` for strings. It hashes none while they all come from one dictionary. */
export class StringTable implements KeyTable {
  private table: EntryTable | TextTable | undefined;
  private translation: Translation | undefined;
  private decoded: readonly string[] = [];

  get size(): number {
    return this.table?.size ?? 0;
  }

  encode(vector: Vector, insert: boolean): Int32Array {
    // What was found to be absent may be so no longer.
    if (insert && this.translation?.insert === false) this.translation = undefined;
    if (vector.kind !== "dictionary") return this.texts().encode(textsOf(vector), insert);
    const { codes, dictionary } = vector;
    this.table ??= new EntryTable(dictionary);
    if (this.table instanceof EntryTable && this.table.dictionary === dictionary)
      return this.table.encode(codes, insert);
    if (this.translation?.dictionary !== dictionary || this.translation.insert !== insert) {
      this.translation = new Translation(this.texts(), dictionary, insert);
    }
    return this.translation.encode(codes);
  }

  keysAt(codes: Int32Array): Vector {
    if (this.table instanceof EntryTable) return this.table.keysAt(codes);
    const texts = this.texts();
    if (texts.size <= Math.max(codes.length, MAX_SMALL_DICTIONARY)) return this.asDictionary(texts, codes);
    return new BoxedVector(Array.from(codes, (code) => texts.textAt(code)));
  }

  /** A dictionary has no entry for NULL, so the keys after it move down. */
  private asDictionary(texts: TextTable, codes: Int32Array): DictionaryVector {
    const gap = texts.nullCode === NO_GROUP ? texts.size : texts.nullCode;
    const length = texts.size - Number(gap < texts.size);
    if (this.decoded.length < length) {
      this.decoded = Array.from({ length }, (_, entry) => texts.textAt(entry + Number(entry >= gap)) ?? "");
    }
    const entries = gap === texts.size ? codes : codes.map((code) => (code === gap ? NULL_CODE : code - +(code > gap)));
    return new DictionaryVector(entries, this.decoded);
  }

  private texts(): TextTable {
    if (this.table instanceof TextTable) return this.table;
    const texts = new TextTable();
    texts.encode(this.table?.textsFrom(0) ?? [], true);
    return (this.table = texts);
  }
}
