// The first pass of a large sort. Reading a long column in a random order misses the cache at every row, and costs
// several times more than writing it out to a thousand places. So the rows are first dealt into clusters by their first
// key, and each cluster is then sorted, and its columns gathered, inside the cache.
import { type DictionaryVector, NULL_CODE, NumberVector } from "../vector.js";
import { orderedWord, wordsOf } from "./double-bits.js";
import type { Direction, SortColumn } from "./ordering.js";
import { orderStrings } from "./sort-keys.js";

const SAMPLE_SIZE = 512;
/** Up to this many whole numbers or strings each get a cluster, which is slower to write but needs no more sorting. */
const EXACT_DIGITS = 2 ** 18;
/** How many rows a cluster should have, if the keys are spread evenly. */
const CLUSTER_ROWS = 2 ** 11;
/** The sign, the exponent and four bits more. */
const BIT_DIGITS = 2 ** 16;

export interface Clusters {
  /** Where each row goes. Rows of one cluster keep their order. Undefined if every row stays where it is. */
  readonly destinations: Int32Array | undefined;
  /** The first position of each cluster, then the number of rows. */
  readonly bounds: Int32Array;
  /** Whether all the keys of each cluster tie. */
  readonly exact: boolean;
}

/** A digit for each row, the last of them for NULL, and each digit's count. */
interface Digits {
  readonly digits: Int32Array;
  readonly counts: Int32Array;
  readonly exact: boolean;
  /** The digits in the order of their keys, if that is not their own. */
  readonly order?: Int32Array;
}

function dictionaryDigits({ codes, dictionary }: DictionaryVector): Digits {
  const digits = new Int32Array(codes.length);
  const counts = new Int32Array(dictionary.length + 1);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    counts[(digits[row] = code + (counts.length & -Number(code === NULL_CODE)))]++;
  }
  return { digits, counts, exact: true, order: orderStrings(dictionary).rows };
}

/** Undefined unless every key is one of the `count` whole numbers from `least` up. */
function wholeDigits({ values, nulls }: NumberVector, least: number, count: number): Digits | undefined {
  const digits = new Int32Array(values.length);
  const counts = new Int32Array(count + 1);
  for (let row = 0; row < values.length; row++) {
    const key = values[row];
    const digit = (key - least) | 0;
    const isNull = nulls === undefined ? 0 : nulls[row];
    if (((+(digit + least !== key) | +(digit >>> 0 >= count)) & ~isNull) !== 0) return undefined;
    counts[(digits[row] = digit ^ ((digit ^ count) & -isNull))]++;
  }
  return { digits, counts, exact: true };
}

/** Cuts the `span` from `least` up into `spread` digits, and as much again on each side, for keys beyond the sample's. */
function linearDigits({ values, nulls }: NumberVector, least: number, span: number, spread: number): Digits {
  const count = 3 * spread;
  const digits = new Int32Array(values.length);
  const counts = new Int32Array(count + 1);
  const scale = spread / span;
  for (let row = 0; row < values.length; row++) {
    const place = (values[row] - least) * scale + spread;
    const digit = place < count ? (place > 0 ? place | 0 : 0) : count - 1; // NaN goes last
    counts[(digits[row] = nulls === undefined ? digit : digit ^ ((digit ^ count) & -nulls[row]))]++;
  }
  return { digits, counts, exact: false };
}

function bitDigits({ values, nulls }: NumberVector): Digits {
  const words = wordsOf(values);
  const digits = new Int32Array(values.length);
  const counts = new Int32Array(BIT_DIGITS + 1);
  for (let row = 0; row < values.length; row++) {
    const key = values[row];
    const word = key === 0 ? 0 : key === key ? orderedWord(words, row) : 2 ** 31 - 1;
    const digit = (word >> 16) + BIT_DIGITS / 2;
    counts[(digits[row] = nulls === undefined ? digit : digit + nulls[row] * (BIT_DIGITS - digit))]++;
  }
  return { digits, counts, exact: false };
}

function sampleOf(keys: NumberVector): Float64Array {
  // Steps of the golden ratio fall in with no period that the data may have.
  const rows = Array.from({ length: SAMPLE_SIZE }, (_, i) => Math.floor(((i * 0.6180339887) % 1) * keys.length));
  const present = rows.filter((row) => !keys.isNull(row)).map((row) => keys.values[row]);
  return Float64Array.from(present.filter(Number.isFinite)).sort();
}

/** Grows with the number of pairs of rows that share a digit. */
function crowding({ digits, counts }: Digits): number {
  return digits.reduce((sum, digit) => sum + counts[digit], 0);
}

/** Takes the digits that spread a sample of the keys best. */
function digitsOf(column: SortColumn): Digits {
  const { coded } = column;
  if (coded && coded.dictionary.length <= Math.min(coded.length, EXACT_DIGITS)) return dictionaryDigits(coded);
  const keys = column.keys();
  const sample = sampleOf(keys);
  const least = sample.at(0) ?? 0;
  const span = (sample.at(-1) ?? 0) - least;
  if (span <= EXACT_DIGITS && sample.every(Number.isInteger)) {
    // The sample misses the rare keys, and a digit that no key has costs little.
    const margin = Math.max(span, EXACT_DIGITS / 16) | 0;
    const whole = wholeDigits(keys, least - margin, (span + 2 * margin) | 0);
    if (whole !== undefined) return whole;
  }
  const sampled = new NumberVector(sample);
  const spread = Math.min(Math.ceil(keys.length / CLUSTER_ROWS), SAMPLE_SIZE * 2);
  const isEven =
    span < Infinity &&
    spread / span < Infinity &&
    crowding(linearDigits(sampled, least, span, spread)) <= crowding(bitDigits(sampled));
  return isEven ? linearDigits(keys, least, span, spread) : bitDigits(keys);
}

/** Turns each digit's count into its first position. Gives those positions in order, then the number of rows. */
function placeDigits({ counts, order }: Digits, { descending, nullsFirst }: Direction): Int32Array {
  const nullDigit = counts.length - 1;
  const bounds = new Int32Array(counts.length + 1);
  let clusters = 0;
  const place = (digit: number): void => {
    const count = counts[digit];
    if (count > 0) bounds[clusters + 1] = (counts[digit] = bounds[clusters++]) + count;
  };
  if (nullsFirst) place(nullDigit);
  for (let i = 0; i < nullDigit; i++) {
    const rank = descending ? nullDigit - 1 - i : i;
    place(order === undefined ? rank : order[rank]);
  }
  if (!nullsFirst) place(nullDigit);
  return bounds.subarray(0, clusters + 1);
}

/** Overwrites each row's digit with its destination. False if no row moves. */
function findDestinations(digits: Int32Array, positions: Int32Array): boolean {
  let moved = 0;
  for (let row = 0; row < digits.length; row++) moved |= row ^ (digits[row] = positions[digits[row]]++);
  return moved !== 0;
}

/** Deals the rows into clusters, each of whose keys come before all those of the next. */
export function findClusters(column: SortColumn): Clusters {
  const found = digitsOf(column);
  const { digits, counts, exact } = found;
  const bounds = placeDigits(found, column);
  return { destinations: findDestinations(digits, counts) ? digits : undefined, bounds, exact };
}
