import { OCTAVE, orderedWord, wordsOf } from "../double-bits.js";
import { MAX_BLOCK_ROWS, sortBlock } from "./block-sort.js";
import { type Ordering, pieceEnd } from "./ordering.js";

/** Short runs are sorted together, about this many rows at a time. */
export const BLOCK_ROWS = 2 ** 12;
/** A long run is written to no more places at once than the processor's cache can follow. */
const BUCKETS = 2 ** 10;

/** A digit for each key, different for the least and the greatest; undefined if those are equal. */
function digitsOf(keys: Float64Array): Uint16Array | undefined {
  let least = 0;
  let greatest = 0;
  for (let i = 1; i < keys.length; i++) {
    if (keys[i] < keys[least]) least = i;
    if (keys[i] > keys[greatest]) greatest = i;
  }
  if (least === greatest) return undefined;
  const words = wordsOf(keys);
  const [low, lowWord] = [keys[least], orderedWord(words, least)];
  const [span, wordSpan] = [keys[greatest] - low, orderedWord(words, greatest) - lowWord];
  const isLinear = wordSpan < OCTAVE && span < Infinity;
  const digits = new Uint16Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    digits[i] = (isLinear ? (keys[i] - low) / span : (orderedWord(words, i) - lowWord) / wordSpan) * (BUCKETS - 1);
  }
  return digits;
}

/** Cuts a run too long for a block into shorter ones, by one counting pass. False if its keys all tie. */
function splitRun(keys: Float64Array, { rows, runStarts }: Ordering, start: number, end: number): boolean {
  const digits = digitsOf(keys.subarray(start, end));
  if (digits === undefined) return false;
  const buckets = new Int32Array(BUCKETS);
  for (let i = 0; i < digits.length; i++) buckets[digits[i]]++;
  for (let digit = 0, position = start; digit < BUCKETS; digit++) {
    const size = buckets[digit];
    if (size > 0) runStarts[position] = 1;
    buckets[digit] = position;
    position += size;
  }
  const [oldKeys, oldRows] = [keys.slice(start, end), rows.slice(start, end)];
  for (let i = 0; i < digits.length; i++) {
    const position = buckets[digits[i]]++;
    keys[position] = oldKeys[i];
    rows[position] = oldRows[i];
  }
  return true;
}

/**
 * Stably sorts each run from `start` up to `end`, and splits it where the keys differ. `keys` has one for each position,
 * never NaN or -0, and they move with the rows.
 */
export function radixSort(keys: Float64Array, ordering: Ordering, start: number, end: number): void {
  for (let first = start, last; first < end; first = last) {
    last = pieceEnd(ordering.runStarts, first, end, BLOCK_ROWS);
    if (last - first <= MAX_BLOCK_ROWS) sortBlock(keys, ordering, first, last);
    else if (splitRun(keys, ordering, first, last)) last = first;
  }
}
