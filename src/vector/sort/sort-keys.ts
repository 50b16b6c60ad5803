// Turns a column of any orderable type into doubles that order as its values do.
import type { DataType } from "../../types/data-type.js";
import { codeUnitRank, nullsFirstComparatorOf } from "../../types/ordering.js";
import { isHeldAsNumber } from "../../types/type-families.js";
import type { Exact, Value } from "../../types/value.js";
import { asNumbers, nullMaskOf, valuesOf } from "../build.js";
import { type DictionaryVector, NULL_CODE, NumberVector, type Vector } from "../vector.js";
import { inputOrdering, type Ordering, runEnd } from "./ordering.js";
import { radixSort } from "./radix-sort.js";

/** Cuts a value too long for one double into several, the most significant first. */
interface Pieces<T> {
  at(value: T, depth: number): number;
  /** Whether values that agree up to and including this piece are equal. */
  isLast(piece: number): boolean;
}

/** Packs as many UTF-16 units into a piece as it holds, from `skipped` on. 0 stands for the end of the string. */
function stringPieces(skipped: number, isLatin: boolean): Pieces<string> {
  const [unitCount, base] = isLatin ? [6, 2 ** 8 + 1] : [3, 2 ** 16 + 1];
  return {
    at(text, depth) {
      let piece = 0;
      for (let i = skipped + depth * unitCount, end = i + unitCount; i < end; i++) {
        piece = piece * base + (i < text.length ? codeUnitRank(text.charCodeAt(i)) + 1 : 0);
      }
      return piece;
    },
    isLast: (piece) => piece % base === 0,
  };
}

const BEYOND_LATIN = /[\u0100-\uffff]/;

/** The nearest double, then the nearest to what that left over, and so on. */
const EXACT_PIECES: Pieces<Exact> = {
  at(value, depth) {
    let rest = value;
    for (let i = 0; i < depth; i++) rest = BigInt(rest) - BigInt(Number(rest));
    return Number(rest);
  },
  isLast: Number.isSafeInteger,
};

/** Runs that need another piece are sorted together if no more than this many rows lie between them. */
const MAX_GAP = 8;

interface Range {
  readonly start: number;
  end: number;
  readonly depth: number;
}

function loadPieces<T>(
  keys: Float64Array,
  rows: Int32Array,
  values: readonly (T | null)[],
  pieces: Pieces<T>,
  { start, end, depth }: Range,
): void {
  const pieceOf = (value: T | null): number => (value === null ? 0 : pieces.at(value, depth));
  if (2 * (end - start) < values.length) {
    for (let i = start; i < end; i++) keys[i] = pieceOf(values[rows[i]]);
    return;
  }
  // Values lie in memory much as they do in their column, and are far quicker to read in that order.
  const byRow = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) byRow[row] = pieceOf(values[row]);
  for (let i = start; i < end; i++) keys[i] = byRow[rows[i]];
}

function orderByPieces<T>(values: readonly (T | null)[], pieces: Pieces<T>): Ordering {
  const ordering = inputOrdering(values.length);
  const { rows, runStarts } = ordering;
  const keys = new Float64Array(values.length);
  const pending: Range[] = [{ start: 0, end: values.length, depth: 0 }];
  for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
    loadPieces(keys, rows, values, pieces, range);
    radixSort(keys, ordering, range.start, range.end);
    let next: Range | undefined;
    for (let start = range.start, end; start < range.end; start = end) {
      end = runEnd(runStarts, start);
      if (end - start === 1 || pieces.isLast(keys[start])) continue;
      if (next !== undefined && start - next.end <= MAX_GAP) next.end = end;
      else pending.push((next = { start, end, depth: range.depth + 1 }));
    }
  }
  return ordering;
}

/** For arrays, structs and binary values, which are rare as keys. */
function orderByComparing(values: readonly Value[], type: DataType): Ordering {
  const compare = nullsFirstComparatorOf(type);
  const { rows, runStarts } = inputOrdering(values.length);
  rows.sort((left, right) => compare(values[left], values[right]));
  for (let i = 1; i < rows.length; i++) runStarts[i] = +(compare(values[rows[i - 1]], values[rows[i]]) !== 0);
  return { rows, runStarts };
}

/** For each row, how many runs come before its own. */
function ranksOf({ rows, runStarts }: Ordering): Int32Array {
  const ranks = new Int32Array(rows.length);
  for (let i = 0, rank = -1; i < rows.length; i++) ranks[rows[i]] = rank += runStarts[i];
  return ranks;
}

/** Sorts in Spark's order of strings. Keys often start alike, as `user-` or `https://` do, and that part is skipped. */
export function orderStrings(strings: readonly (string | null)[]): Ordering {
  const first = strings.find((text) => text !== null) ?? "";
  let shared = first.length;
  let isLatin = true;
  for (const text of strings) {
    if (text === null) continue;
    let same = 0;
    while (same < shared && text.charCodeAt(same) === first.charCodeAt(same)) same++;
    shared = same;
    isLatin &&= !BEYOND_LATIN.test(text);
  }
  return orderByPieces(strings, stringPieces(shared, isLatin));
}

function dictionaryKeys({ codes, dictionary }: DictionaryVector): NumberVector {
  const ranks = ranksOf(orderStrings(dictionary));
  const keys = new Float64Array(codes.length);
  const nulls = codes.includes(NULL_CODE) ? new Uint8Array(codes.length) : undefined;
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    if (code !== NULL_CODE) keys[row] = ranks[code];
    else if (nulls !== undefined) nulls[row] = 1;
  }
  return new NumberVector(keys, nulls);
}

function orderBoxed(values: readonly Value[], type: DataType): Ordering {
  if (type.kind === "string") return orderStrings(values as readonly (string | null)[]);
  if (isHeldAsNumber(type)) return orderByPieces(values as readonly (Exact | null)[], EXACT_PIECES);
  return orderByComparing(values, type);
}

/** Numbers that order and tie as the vector's values do, and are NULL where they are. */
export function sortKeysOf(vector: Vector, type: DataType): NumberVector {
  // A few rows of a large dictionary are quicker to rank as they are.
  if (vector.kind === "dictionary" && vector.dictionary.length <= vector.length) return dictionaryKeys(vector);
  if (vector.kind === "boolean") return new NumberVector(new Float64Array(vector.values), vector.nulls);
  if (vector.kind === "constant") return new NumberVector(new Float64Array(vector.length), nullMaskOf(vector));
  return (
    (isHeldAsNumber(type) ? asNumbers(vector) : undefined) ??
    new NumberVector(new Float64Array(ranksOf(orderBoxed(valuesOf(vector), type))), nullMaskOf(vector))
  );
}
