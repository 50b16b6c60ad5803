// The first pass of a large sort. Reading a long column in a random order misses the cache at every row, and costs
// several times more than writing it out to a thousand places. So the rows are first dealt into clusters by their first
// key, and each cluster is then sorted, and its columns gathered, inside the cache.
import { orderedWord, wordsOf } from "../double-bits.js";
import { type DictionaryVector, NULL_CODE, type NumberVector } from "../vector.js";
import type { Direction, SortColumn } from "./ordering.js";
import { sampledPosition } from "./sample.js";
import { orderStrings } from "./sort-keys.js";

const SAMPLE_SIZE = 512;
/** Up to this many whole numbers each get a cluster, which is slower to write but needs no more sorting. */
const EXACT_DIGITS = 2 ** 18;
/** In a longer column that no longer pays, if the numbers are so many that a sample hardly repeats one. */
const SCATTERED_ROWS = 2 ** 22;
/** How many rows a cluster should have, if the keys are spread evenly. */
const CLUSTER_ROWS = 2 ** 11;
/** More clusters than this are slow to write to. */
const MAX_SPREAD = 2 ** 10;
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

/** For each row, a digit below `count`, or `NULL_CODE`. */
interface Digits {
  readonly digits: Int32Array;
  readonly count: number;
  readonly exact: boolean;
  /** The digits in the order of their keys, if that is not their own. */
  readonly order?: Int32Array;
}

function dictionaryDigits({ codes, dictionary }: DictionaryVector): Digits {
  return { digits: codes.slice(), count: dictionary.length, exact: true, order: orderStrings(dictionary).rows };
}

/** Undefined unless every key is one of the `count` whole numbers from `least` up. */
function wholeDigits({ values, nulls }: NumberVector, least: number, count: number): Digits | undefined {
  const digits = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const key = values[row];
    const digit = (digits[row] = (key - least) | 0);
    if ((digit + least !== key || digit < 0 || digit >= count) && nulls?.[row] !== 1) return undefined;
  }
  return { digits, count, exact: true };
}

/** Cuts the `span` from `least` up into `spread` digits, and as much again on each side, for keys beyond the sample's. */
function linearDigits(values: Float64Array, least: number, span: number, spread: number): Digits {
  const count = 3 * spread;
  const digits = new Int32Array(values.length);
  const scale = spread / span;
  for (let row = 0; row < values.length; row++) {
    const place = (values[row] - least) * scale + spread;
    digits[row] = place < count ? (place > 0 ? place | 0 : 0) : count - 1; // NaN goes last
  }
  return { digits, count, exact: false };
}

function bitDigits(values: Float64Array): Digits {
  const words = wordsOf(values);
  const digits = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const key = values[row];
    const word = key === 0 ? 0 : key === key ? orderedWord(words, row) : 2 ** 31 - 1;
    digits[row] = (word >> 16) + BIT_DIGITS / 2;
  }
  return { digits, count: BIT_DIGITS, exact: false };
}

/** Gives the NULLs the digit `NULL_CODE`, without a branch: which rows they are is seldom predictable. */
function markNulls(digits: Int32Array, nulls: Uint8Array): void {
  for (let row = 0; row < digits.length; row++) digits[row] |= nulls[row] * NULL_CODE;
}

/** How many rows have each digit, at the digit plus one, so that the NULLs are counted first. */
function countDigits({ digits, count }: Digits): Int32Array {
  const counts = new Int32Array(count + 1);
  for (let row = 0; row < digits.length; row++) counts[digits[row] + 1]++;
  return counts;
}

function sampleOf(keys: NumberVector): Float64Array {
  const rows = Array.from({ length: SAMPLE_SIZE }, (_, index) => sampledPosition(index, keys.length));
  const present = rows.filter((row) => !keys.isNull(row)).map((row) => keys.values[row]);
  return Float64Array.from(present.filter(Number.isFinite)).sort();
}

/** Grows with the number of pairs of rows that share a digit. */
function crowding(sampled: Digits): number {
  const counts = countDigits(sampled);
  return sampled.digits.reduce((sum, digit) => sum + counts[digit + 1], 0);
}

/** Takes the digits that spread a sample of the keys best. */
function numberDigits(keys: NumberVector): Digits {
  const sample = sampleOf(keys);
  const least = sample.at(0) ?? 0;
  const span = (sample.at(-1) ?? 0) - least;
  const isScattered = keys.length > SCATTERED_ROWS && new Set(sample).size > 0.95 * sample.length;
  if (span <= EXACT_DIGITS && !isScattered && sample.every(Number.isInteger)) {
    // The sample misses the rare keys, and a digit that no key has costs little.
    const margin = Math.max(span, EXACT_DIGITS / 16) | 0;
    const whole = wholeDigits(keys, least - margin, (span + 2 * margin) | 0);
    if (whole !== undefined) return whole;
  }
  const spread = Math.min(Math.ceil(keys.length / CLUSTER_ROWS), MAX_SPREAD);
  const isEven =
    span < Infinity &&
    spread / span < Infinity &&
    crowding(linearDigits(sample, least, span, spread)) <= crowding(bitDigits(sample));
  return isEven ? linearDigits(keys.values, least, span, spread) : bitDigits(keys.values);
}

function digitsOf(column: SortColumn): Digits {
  const { coded } = column;
  if (coded && coded.dictionary.length <= coded.length) return dictionaryDigits(coded);
  const keys = column.keys();
  const found = numberDigits(keys);
  if (keys.nulls !== undefined) markNulls(found.digits, keys.nulls);
  return found;
}

/** Turns each digit's count into its first position. Gives those positions in order, then the number of rows. */
function placeDigits(counts: Int32Array, { count, order }: Digits, { descending, nullsFirst }: Direction): Int32Array {
  const bounds = new Int32Array(counts.length + 1);
  let clusters = 0;
  const place = (digit: number): void => {
    const size = counts[digit + 1];
    if (size > 0) bounds[clusters + 1] = (counts[digit + 1] = bounds[clusters++]) + size;
  };
  if (nullsFirst) place(NULL_CODE);
  for (let i = 0; i < count; i++) {
    const rank = descending ? count - 1 - i : i;
    place(order === undefined ? rank : order[rank]);
  }
  if (!nullsFirst) place(NULL_CODE);
  return bounds.subarray(0, clusters + 1);
}

/** Overwrites each row's digit with its destination. False if no row moves. */
function findDestinations(digits: Int32Array, positions: Int32Array): boolean {
  let moved = 0;
  for (let row = 0; row < digits.length; row++) moved |= row ^ (digits[row] = positions[digits[row] + 1]++);
  return moved !== 0;
}

/** The first position of each run of ties, then the number of rows, if the keys are in order as they stand. */
function boundsIfSorted({ values, nulls }: NumberVector, { descending }: Direction): Int32Array | undefined {
  if (nulls !== undefined) return undefined;
  const sign = descending ? -1 : 1;
  let count = 1;
  for (let row = 1; row < values.length; row++) {
    if (values[row] === values[row - 1]) continue;
    if (!(sign * values[row] > sign * values[row - 1])) return undefined;
    count++;
  }
  const bounds = new Int32Array(count + 1).fill(values.length, count);
  for (let row = 1, run = 1; run < count; row++) if (values[row] !== values[row - 1]) bounds[run++] = row;
  return bounds;
}

/** Deals the rows into clusters, each of whose keys come before all those of the next. */
export function findClusters(column: SortColumn): Clusters {
  const sorted = column.coded ? undefined : boundsIfSorted(column.keys(), column);
  if (sorted !== undefined) return { destinations: undefined, bounds: sorted, exact: true };
  const found = digitsOf(column);
  const { digits, exact } = found;
  const positions = countDigits(found);
  const bounds = placeDigits(positions, found, column);
  return { destinations: findDestinations(digits, positions) ? digits : undefined, bounds, exact };
}
