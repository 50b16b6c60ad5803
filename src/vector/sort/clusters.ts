// The first pass of a large sort. Reading a long column in a random order misses the cache at every row, and costs
// several times more than writing it out to a thousand places. So the rows are first dealt into clusters by their first
// key, and each cluster is then sorted, and its columns gathered, inside the cache.
import { NumberVector } from "../vector.js";
import { orderedWord, wordsOf } from "./double-bits.js";
import type { Direction } from "./ordering.js";

const SAMPLE_SIZE = 512;
/** How many digits the sample is spread over, unless its keys are whole numbers that can each have their own. */
const SPREAD = 2 ** 10;
/** The digits in all, with room at both ends for keys beyond the sample's. */
const LINEAR_DIGITS = 2 ** 13;
/** The sign, the exponent and four bits more. */
const BIT_DIGITS = 2 ** 16;

export interface Clusters {
  /** Where each row goes. Rows of one cluster keep their order. Undefined if every row stays where it is. */
  readonly destinations: Int32Array | undefined;
  /** The first position of each cluster, then the number of rows. */
  readonly bounds: readonly number[];
  /** Whether all the keys of each cluster tie. */
  readonly exact: boolean;
}

/** A digit for each row that never falls as its key rises, or one above them all for NULL; and each digit's count. */
interface Digits {
  readonly digits: Int32Array;
  readonly counts: Int32Array;
  readonly exact: boolean;
}

function linearDigits({ values, nulls }: NumberVector, origin: number, scale: number): Digits {
  const digits = new Int32Array(values.length);
  const counts = new Int32Array(LINEAR_DIGITS + 1);
  let inexact = 0;
  for (let row = 0; row < values.length; row++) {
    const key = values[row];
    const place = (key - origin) * scale;
    const digit = place < LINEAR_DIGITS ? (place > 0 ? place | 0 : 0) : LINEAR_DIGITS - 1; // NaN goes last
    const isNull = nulls === undefined ? 0 : nulls[row];
    inexact |= +(digit + origin !== key) & ~isNull;
    counts[(digits[row] = digit + isNull * (LINEAR_DIGITS - digit))]++;
  }
  return { digits, counts, exact: inexact === 0 };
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
function digitsOf(keys: NumberVector): Digits {
  const sample = sampleOf(keys);
  const least = sample.at(0) ?? 0;
  const span = (sample.at(-1) ?? 0) - least;
  if (span <= LINEAR_DIGITS / 2 && sample.every(Number.isInteger))
    return linearDigits(keys, least - LINEAR_DIGITS / 4, 1);

  const scale = SPREAD / span;
  const origin = least - span;
  const sampled = new NumberVector(sample);
  const isEven =
    scale < Infinity &&
    Number.isFinite(origin) &&
    crowding(linearDigits(sampled, origin, scale)) <= crowding(bitDigits(sampled));
  return isEven ? linearDigits(keys, origin, scale) : bitDigits(keys);
}

/** Turns each digit's count into its first position. Gives those positions in order, then the number of rows. */
function placeDigits(counts: Int32Array, { descending, nullsFirst }: Direction): number[] {
  const nullDigit = counts.length - 1;
  const bounds = [0];
  const place = (digit: number): void => {
    const count = counts[digit];
    if (count > 0) bounds.push((counts[digit] = bounds[bounds.length - 1]) + count);
  };
  if (nullsFirst) place(nullDigit);
  for (let i = 0; i < nullDigit; i++) place(descending ? nullDigit - 1 - i : i);
  if (!nullsFirst) place(nullDigit);
  return bounds;
}

/** Overwrites each row's digit with its destination. False if no row moves. */
function findDestinations(digits: Int32Array, positions: Int32Array): boolean {
  let moved = 0;
  for (let row = 0; row < digits.length; row++) moved |= row ^ (digits[row] = positions[digits[row]]++);
  return moved !== 0;
}

/** Deals the rows into clusters, each of whose keys come before all those of the next. */
export function findClusters(keys: NumberVector, direction: Direction): Clusters {
  const { digits, counts, exact } = digitsOf(keys);
  const bounds = placeDigits(counts, direction);
  return { destinations: findDestinations(digits, counts) ? digits : undefined, bounds, exact };
}
