// The core of every sort. Each row gets a code of two digits, from its run and from its key's place between the least
// and the greatest. There are hundreds of codes for each row, so two counting passes, which have no branch to
// mispredict, leave few rows out of order. Those are sorted again among themselves.
import { OCTAVE, orderedWord, wordsOf } from "../double-bits.js";
import type { Ordering } from "./ordering.js";

const ROW_BITS = 16;
export const MAX_BLOCK_ROWS = 2 ** ROW_BITS;
/** Up to this many keys, insertion beats another pass. */
const INSERTION_LIMIT = 20;
/** Runs shorter than this on average are sorted one by one. */
const SHORT_RUN = 3;
/** Keys count as skewed when their mean lies within this share of their span from one end. */
const SKEW = 1 / 64;
const MAX_DIGIT_BITS = 11;

/** Stably sorts each run from `start` up to `end` by `keys`, which move with the rows, and splits it where they differ. */
type SortBlock = (keys: Float64Array, ordering: Ordering, start: number, end: number) => void;

/**
 * The work is done in arrays that are constants of a closure made only once. V8 then compiles their addresses and
 * lengths into the loops, which run more than twice as fast as over arrays that are passed in or held in fields.
 */
function createBlockSort(): SortBlock {
  const keys = new Float64Array(MAX_BLOCK_ROWS);
  const keyWords = wordsOf(keys);
  const rows = new Int32Array(MAX_BLOCK_ROWS);
  const runStarts = new Uint8Array(MAX_BLOCK_ROWS);
  const spareKeys = new Float64Array(MAX_BLOCK_ROWS);
  const spareRows = new Int32Array(MAX_BLOCK_ROWS);
  const codes = new Int32Array(MAX_BLOCK_ROWS);
  /** In the order of the low digits: each row's high digit, above the position that it comes from. */
  const halfSorted = new Int32Array(MAX_BLOCK_ROWS);
  /** The position that each sorted row came from. */
  const sources = new Uint16Array(MAX_BLOCK_ROWS);
  /** First the size of each bucket, then where its next row goes. */
  const lowBuckets = new Int32Array(2 ** MAX_DIGIT_BITS);
  const highBuckets = new Int32Array(2 ** MAX_DIGIT_BITS);
  /** A range is `crowded` if the pass before left most of its keys in it. */
  const pending: { start: number; end: number; crowded: boolean }[] = [];

  function isSorted(start: number, end: number): boolean {
    for (let i = start + 1; i < end; i++) if ((+(keys[i] < keys[i - 1]) & ~runStarts[i]) !== 0) return false;
    return true;
  }

  function splitRuns(start: number, end: number): void {
    for (let i = start + 1; i < end; i++) runStarts[i] |= +(keys[i] !== keys[i - 1]);
  }

  function countRuns(start: number, end: number): number {
    let count = 0;
    for (let i = start; i < end; i++) count += runStarts[i];
    return count;
  }

  function sortByInsertion(start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      const row = rows[i];
      let position = i;
      for (; runStarts[position] === 0 && keys[position - 1] > key; position--) {
        keys[position] = keys[position - 1];
        rows[position] = rows[position - 1];
      }
      keys[position] = key;
      rows[position] = row;
    }
  }

  /** Sorts a short range now, and a long one later. */
  function schedule(start: number, end: number, crowded: boolean): void {
    if (end - start > INSERTION_LIMIT) {
      pending.push({ start, end, crowded });
    } else {
      sortByInsertion(start, end);
      splitRuns(start, end);
    }
  }

  function scheduleEachRun(start: number, end: number): void {
    for (let first = start, last = start + 1; first < end; first = last++) {
      while (last < end && runStarts[last] === 0) last++;
      if (last - first > 1) schedule(first, last, false);
    }
  }

  /**
   * Gives each run `room` codes, the least and the greatest key different ones. Skewed keys are placed by their bits,
   * which spreads them by magnitude.
   */
  function encode(start: number, end: number, room: number, crowded: boolean): void {
    let least = start;
    let greatest = start;
    let low = keys[start];
    let high = low;
    let sum = 0;
    for (let i = start; i < end; i++) {
      const key = keys[i];
      sum += key;
      if (key < low) low = keys[(least = i)];
      if (key > high) high = keys[(greatest = i)];
    }
    const span = high - low;
    const lowWord = orderedWord(keyWords, least);
    const wordSpan = orderedWord(keyWords, greatest) - lowWord;
    const isEven = !crowded && Math.abs((sum / (end - start) - low) / span - 0.5) < 0.5 - SKEW;
    const isLinear = isEven || (wordSpan < OCTAVE && span < Infinity);
    for (let i = start, base = -room; i < end; i++) {
      const place = isLinear ? (keys[i] - low) / span : (orderedWord(keyWords, i) - lowWord) / wordSpan;
      base = (base + (room & -runStarts[i])) | 0;
      codes[i] = base + ((place * (room - 1)) | 0);
    }
  }

  function placeBuckets(start: number, end: number, bits: number): void {
    const mask = (1 << bits) - 1;
    lowBuckets.fill(0, 0, mask + 1);
    highBuckets.fill(0, 0, mask + 1);
    for (let i = start; i < end; i++) {
      const code = codes[i];
      lowBuckets[code & mask]++;
      highBuckets[code >> bits]++;
    }
    for (let digit = 0, lowNext = start, highNext = start; digit <= mask; digit++) {
      const lowSize = lowBuckets[digit];
      const highSize = highBuckets[digit];
      lowBuckets[digit] = lowNext;
      highBuckets[digit] = highNext;
      lowNext += lowSize;
      highNext += highSize;
    }
  }

  function sortByCodes(start: number, end: number, bits: number): void {
    const mask = (1 << bits) - 1;
    for (let i = start; i < end; i++) {
      const code = codes[i];
      halfSorted[lowBuckets[code & mask]++] = ((code >> bits) << ROW_BITS) | i;
    }
    for (let i = start; i < end; i++) {
      const entry = halfSorted[i];
      sources[highBuckets[entry >> ROW_BITS]++] = entry & (MAX_BLOCK_ROWS - 1);
    }
  }

  /**
   * Does the work of `encode`, `placeBuckets` and `sortByCodes` in one counting pass, if the keys are whole numbers so
   * close together that each one of each run can have a bucket.
   */
  function sortByCounting(start: number, end: number, runCount: number): boolean {
    let low = keys[start];
    let high = low;
    for (let i = start; i < end; i++) {
      const key = keys[i];
      if (Math.floor(key) !== key) return false;
      if (key < low) low = key;
      if (key > high) high = key;
      if (!((high - low + 1) * runCount <= lowBuckets.length)) return false;
    }
    const width = (high - low + 1) | 0;
    lowBuckets.fill(0, 0, width * runCount);
    for (let i = start, base = -width; i < end; i++) {
      base = (base + (width & -runStarts[i])) | 0;
      lowBuckets[(codes[i] = base + ((keys[i] - low) | 0))]++;
    }
    for (let code = 0, next = start; code < width * runCount; code++) {
      const size = lowBuckets[code];
      lowBuckets[code] = next;
      next += size;
    }
    for (let i = start; i < end; i++) sources[lowBuckets[codes[i]]++] = i;
    return true;
  }

  function gather(start: number, end: number): void {
    spareKeys.set(keys.subarray(start, end), start);
    spareRows.set(rows.subarray(start, end), start);
    for (let i = start; i < end; i++) {
      const source = sources[i];
      keys[i] = spareKeys[source];
      rows[i] = spareRows[source];
    }
  }

  /** Splits the runs where the keys differ, and sorts again the rows that share a code and are out of order. */
  function settle(start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      const previous = keys[i - 1];
      const startsRun = runStarts[i];
      if ((+(key < previous) & ~startsRun) === 0) {
        runStarts[i] = startsRun | +(key !== previous);
        continue;
      }
      const code = codes[sources[i]];
      let first = i - 1;
      while (first > start && codes[sources[first - 1]] === code) runStarts[first--] = 0;
      while (i + 1 < end && codes[sources[i + 1]] === code) i++;
      schedule(first, i + 1, 2 * (i + 1 - first) > end - start);
    }
  }

  function sortRange(start: number, end: number, crowded: boolean): void {
    const runCount = countRuns(start, end);
    if (runCount * SHORT_RUN > end - start) return scheduleEachRun(start, end);
    if (sortByCounting(start, end, runCount)) {
      gather(start, end);
      return splitRuns(start, end);
    }
    const bits = Math.min(31 - Math.clz32(end - start), MAX_DIGIT_BITS);
    encode(start, end, ((1 << (2 * bits)) / runCount) | 0, crowded);
    placeBuckets(start, end, bits);
    sortByCodes(start, end, bits);
    gather(start, end);
    settle(start, end);
  }

  return (allKeys, ordering, start, end) => {
    const length = end - start;
    keys.set(allKeys.subarray(start, end));
    rows.set(ordering.rows.subarray(start, end));
    runStarts.set(ordering.runStarts.subarray(start, end));
    pending.length = 0; // the stack may have overflowed in the sort before
    schedule(0, length, false);
    for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
      if (isSorted(range.start, range.end)) splitRuns(range.start, range.end);
      else sortRange(range.start, range.end, range.crowded);
    }
    allKeys.set(keys.subarray(0, length), start);
    ordering.rows.set(rows.subarray(0, length), start);
    ordering.runStarts.set(runStarts.subarray(0, length), start);
  };
}

export const sortBlock = createBlockSort();
