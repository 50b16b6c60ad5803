// Turns a column of any orderable type into doubles that order as its values do.
import type { DataType } from "../../types/data-type.js";
import { codeUnitRank, nullsFirstComparatorOf } from "../../types/ordering.js";
import { isHeldAsNumber } from "../../types/type-families.js";
import type { Exact, Value } from "../../types/value.js";
import { asNumbers, nullMaskOf, valuesOf } from "../build.js";
import { type DictionaryVector, NULL_CODE, NumberVector, type Vector } from "../vector.js";
import { inputOrdering, type Ordering, runEnd } from "./ordering.js";
import { RadixSorter } from "./radix-sorter.js";

/** Cuts a value too long for one double into several, the most significant first. */
interface Pieces<T> {
  at(value: T, depth: number): number;
  /** Whether values that agree up to and including this piece are equal. */
  isLast(piece: number): boolean;
}

const UNITS_PER_PIECE = 3;
/** Every UTF-16 unit, and 0 for the end of the string. */
const UNIT_BASE = 2 ** 16 + 1;

const STRING_PIECES: Pieces<string> = {
  at(text, depth) {
    let piece = 0;
    for (let i = depth * UNITS_PER_PIECE; i < (depth + 1) * UNITS_PER_PIECE; i++) {
      piece = piece * UNIT_BASE + (i < text.length ? codeUnitRank(text.charCodeAt(i)) + 1 : 0);
    }
    return piece;
  },
  isLast: (piece) => piece % UNIT_BASE === 0,
};

/** The nearest double, then the nearest to what that left over, and so on. */
const EXACT_PIECES: Pieces<Exact> = {
  at(value, depth) {
    let rest = value;
    for (let i = 0; i < depth; i++) rest = BigInt(rest) - BigInt(Number(rest));
    return Number(rest);
  },
  isLast: Number.isSafeInteger,
};

function orderByPieces<T>(values: readonly (T | null)[], pieces: Pieces<T>): Ordering {
  const ordering = inputOrdering(values.length);
  const sorter = new RadixSorter(values.length);
  const { rows, runStarts } = ordering;
  const pending = [{ start: 0, end: values.length, depth: 0 }];
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    for (let i = run.start; i < run.end; i++) {
      const value = values[rows[i]];
      sorter.keys[i] = value === null ? 0 : pieces.at(value, run.depth);
    }
    sorter.sort(ordering, run.start, run.end);
    for (let start = run.start, end; start < run.end; start = end) {
      end = runEnd(runStarts, start);
      if (end - start > 1 && !pieces.isLast(sorter.keys[start])) pending.push({ start, end, depth: run.depth + 1 });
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

const rankedDictionaries = new WeakMap<readonly string[], Int32Array>();

/** The place of each entry in Spark's order of strings. Many vectors share a dictionary, so it is ranked once. */
export function dictionaryRanks(dictionary: readonly string[]): Int32Array {
  let ranks = rankedDictionaries.get(dictionary);
  if (ranks === undefined)
    rankedDictionaries.set(dictionary, (ranks = ranksOf(orderByPieces(dictionary, STRING_PIECES))));
  return ranks;
}

function dictionaryKeys({ codes, dictionary }: DictionaryVector): NumberVector {
  const ranks = dictionaryRanks(dictionary);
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
  if (type.kind === "string") return orderByPieces(values as readonly (string | null)[], STRING_PIECES);
  if (isHeldAsNumber(type)) return orderByPieces(values as readonly (Exact | null)[], EXACT_PIECES);
  return orderByComparing(values, type);
}

/** Numbers that order and tie as the vector's values do, and are NULL where they are. */
export function sortKeysOf(vector: Vector, type: DataType): NumberVector {
  if (vector.kind === "dictionary") return dictionaryKeys(vector);
  if (vector.kind === "boolean") return new NumberVector(new Float64Array(vector.values), vector.nulls);
  if (vector.kind === "constant") return new NumberVector(new Float64Array(vector.length), nullMaskOf(vector));
  return (
    (isHeldAsNumber(type) ? asNumbers(vector) : undefined) ??
    new NumberVector(new Float64Array(ranksOf(orderBoxed(valuesOf(vector), type))), nullMaskOf(vector))
  );
}
