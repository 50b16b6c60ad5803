import { orderedWord, wordsOf } from "./double-bits.js";
import type { Ordering } from "./ordering.js";

/** Up to this many keys, insertion beats another pass. */
const INSERTION_LIMIT = 24;
/** A range that fits the processor's cache gets a bucket for each key. */
const CACHED_RANGE = 2 ** 15;
/** A longer one is written to no more places at once than the cache can follow. */
const STREAMED_BUCKETS = 2 ** 10;
/** Keys count as skewed when their mean lies within this share of their span from one end. */
const SKEW = 1 / 16;

interface Range {
  readonly start: number;
  readonly end: number;
  /** Whether the pass before left most of its keys in this range. */
  readonly crowded: boolean;
}

/**
 * A stable radix sort of rows by doubles, most significant digit first. A digit is a key's place between the least and
 * the greatest of its range or, if they are skewed, comes from its bits, which spreads keys by magnitude. So most data
 * takes one pass and a little insertion, and none takes many more.
 */
export class RadixSorter {
  /** The key of each position in the ordering, for the caller to fill. Never NaN or -0. */
  readonly keys: Float64Array;
  private readonly keyWords: Int32Array;
  private readonly digits: Uint16Array;
  /** First the size of each bucket, then where its next key goes. */
  private readonly buckets: Int32Array;
  private readonly spareKeys: Float64Array;
  private readonly spareRows: Int32Array;

  constructor(readonly capacity: number) {
    this.keys = new Float64Array(capacity);
    this.keyWords = wordsOf(this.keys);
    this.digits = new Uint16Array(capacity);
    this.buckets = new Int32Array(Math.min(capacity, CACHED_RANGE));
    this.spareKeys = new Float64Array(capacity);
    this.spareRows = new Int32Array(capacity);
  }

  /** Sorts one run, and splits it where the keys differ. */
  sort({ rows, runStarts }: Ordering, start: number, end: number): void {
    const keys = this.keys;
    let inOrder = start + 1;
    while (inOrder < end && keys[inOrder - 1] <= keys[inOrder]) inOrder++;
    if (inOrder < end) {
      if (end - start > INSERTION_LIMIT) this.sortCoarsely(rows, start, end);
      this.sortByInsertion(rows, start, end);
    }
    for (let i = start + 1; i < end; i++) runStarts[i] = +(keys[i] !== keys[i - 1]);
  }

  /** Leaves no key further than `INSERTION_LIMIT` from its place. */
  private sortCoarsely(rows: Int32Array, start: number, end: number): void {
    const pending: Range[] = [{ start, end, crowded: false }];
    for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
      const size = range.end - range.start;
      const bucketCount = size > CACHED_RANGE ? STREAMED_BUCKETS : size;
      if (!this.countDigits(range, bucketCount)) continue;
      this.placeBuckets(range, bucketCount, pending);
      this.distribute(rows, range);
    }
  }

  /** Gives the least and the greatest key different digits; false if they are equal. */
  private countDigits({ start, end, crowded }: Range, bucketCount: number): boolean {
    const { keys, digits, buckets } = this;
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
    if (low === high) return false;
    buckets.fill(0, 0, bucketCount);

    const span = high - low;
    const lastBucket = bucketCount - 1;
    const isEven = !crowded && Math.abs((sum / (end - start) - low) / span - 0.5) < 0.5 - SKEW;
    const lowWord = orderedWord(this.keyWords, least);
    const wordSpan = orderedWord(this.keyWords, greatest) - lowWord;
    if (isEven || wordSpan === 0) {
      for (let i = start; i < end; i++) buckets[(digits[i] = (((keys[i] - low) / span) * lastBucket) | 0)]++;
    } else {
      this.countDigitsByBits(start, end, lowWord, lastBucket / wordSpan);
    }
    return true;
  }

  private countDigitsByBits(start: number, end: number, lowWord: number, scale: number): void {
    const { keyWords, digits, buckets } = this;
    for (let i = start; i < end; i++) buckets[(digits[i] = ((orderedWord(keyWords, i) - lowWord) * scale) | 0)]++;
  }

  /** Turns the buckets' sizes into their starts, and notes those that need another pass. */
  private placeBuckets({ start, end }: Range, bucketCount: number, pending: Range[]): void {
    const buckets = this.buckets;
    for (let bucket = 0, position = start; bucket < bucketCount; bucket++) {
      const size = buckets[bucket];
      buckets[bucket] = position;
      if (size > INSERTION_LIMIT)
        pending.push({ start: position, end: position + size, crowded: 2 * size > end - start });
      position += size;
    }
  }

  private distribute(rows: Int32Array, { start, end }: Range): void {
    const { keys, digits, buckets, spareKeys, spareRows } = this;
    spareKeys.set(keys.subarray(start, end));
    spareRows.set(rows.subarray(start, end));
    for (let i = start; i < end; i++) {
      const position = buckets[digits[i]]++;
      keys[position] = spareKeys[i - start];
      rows[position] = spareRows[i - start];
    }
  }

  private sortByInsertion(rows: Int32Array, start: number, end: number): void {
    const keys = this.keys;
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      if (keys[i - 1] <= key) continue;
      const row = rows[i];
      let position = i;
      do {
        keys[position] = keys[position - 1];
        rows[position] = rows[position - 1];
        position--;
      } while (position > start && keys[position - 1] > key);
      keys[position] = key;
      rows[position] = row;
    }
  }
}
