// Sorts in one pass by a key of few possible values: coded strings, and whole numbers that lie close together.
import { NULL_CODE, type NumberVector } from "../vector.js";
import type { Direction, Ordering, SortColumn } from "./ordering.js";
import { dictionaryRanks } from "./sort-keys.js";

/** With more counters than this, updating them misses the cache so often that a radix sort wins. */
const MAX_CODES = 2 ** 18;

interface CodedKey {
  /** `NULL_CODE` for NULL. */
  readonly codes: Int32Array;
  /** The codes, from that of the least value to that of the greatest. */
  readonly ascending: Int32Array;
}

function codeWholeNumbers({ values, nulls }: NumberVector, maxCodes: number): CodedKey | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if (nulls !== undefined && nulls[row] === 1) continue;
    const value = values[row];
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    if (Math.floor(value) !== value || !(greatest - least < maxCodes)) return undefined;
  }
  const codes = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    codes[row] = nulls !== undefined && nulls[row] === 1 ? NULL_CODE : values[row] - least;
  }
  const ascending = new Int32Array(Math.max(greatest - least + 1, 0));
  for (let code = 0; code < ascending.length; code++) ascending[code] = code;
  return { codes, ascending };
}

function codeKey({ vector }: SortColumn): CodedKey | undefined {
  const maxCodes = Math.min(2 * vector.length, MAX_CODES);
  if (vector.kind === "number") return codeWholeNumbers(vector, maxCodes);
  if (vector.kind !== "dictionary" || vector.dictionary.length > maxCodes) return undefined;
  const ranks = dictionaryRanks(vector.dictionary);
  const ascending = new Int32Array(ranks.length);
  for (let code = 0; code < ranks.length; code++) ascending[ranks[code]] = code;
  return { codes: vector.codes, ascending };
}

function sortByCodes({ codes, ascending }: CodedKey, { descending, nullsFirst }: Direction): Ordering {
  const length = codes.length;
  // Indexed by code + 1, which makes room for NULL. First each code's count, then where its next row goes.
  const positions = new Int32Array(ascending.length + 1);
  for (let row = 0; row < length; row++) positions[codes[row] + 1]++;

  const runStarts = new Uint8Array(length);
  let position = 0;
  const reserve = (code: number): void => {
    const count = positions[code + 1];
    positions[code + 1] = position;
    if (count > 0) runStarts[position] = 1;
    position += count;
  };
  if (nullsFirst) reserve(NULL_CODE);
  for (let i = 0; i < ascending.length; i++) reserve(ascending[descending ? ascending.length - 1 - i : i]);
  if (!nullsFirst) reserve(NULL_CODE);

  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[positions[codes[row] + 1]++] = row;
  return { rows, runStarts };
}

/** The rows in the column's order; undefined if it has too many possible values. */
export function countingSort(column: SortColumn): Ordering | undefined {
  const key = codeKey(column);
  return key && sortByCodes(key, column);
}
