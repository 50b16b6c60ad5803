import type { Ordering } from "./ordering.js";

/** Up to this many keys, insertion beats another pass. */
const INSERTION_LIMIT = 24;
/** A range that fits the processor's cache gets a bucket for each key. */
const CACHED_RANGE = 2 ** 14;
/** A longer one is written to no more places at once than the cache can follow. */
const STREAMED_BUCKETS = 2 ** 11;
/** Which half of a double holds its sign and exponent. */
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** The high word of a double, changed so that it orders as the double does. */
function orderedWord(word: number): number {
  return word ^ ((word >> 31) >>> 1);
}

/**
 * A stable radix sort of rows by doubles, most significant digit first. A digit is a key's place between the least and
 * greatest of its range; where that leaves most keys in one bucket, the next digit comes from their bits, which spreads
 * them by magnitude. So even data takes one or two passes, and no skew takes many more.
 */
export class RadixSorter {
  /** The key of each position in the ordering, for the caller to fill. Never NaN or -0 in a range to be sorted. */
  readonly keys: Float64Array;
  /** The bucket of each position, for `distribute`. */
  readonly digits: Uint16Array;
  /** After `distribute`, where each bucket ends. */
  readonly bucketEnds: Int32Array;
  private readonly keyWords: Int32Array;
  private readonly spareKeys: Float64Array;
  private readonly spareRows: Int32Array;

  constructor(readonly capacity: number) {
    this.keys = new Float64Array(capacity);
    this.digits = new Uint16Array(capacity);
    this.bucketEnds = new Int32Array(Math.min(capacity, CACHED_RANGE) + INSERTION_LIMIT);
    this.keyWords = new Int32Array(this.keys.buffer);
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

  /** Moves the rows and their keys into the order of their `digits`, all of which are below `buckets`. */
  distribute(rows: Int32Array, start: number, end: number, buckets: number): void {
    const { keys, digits, bucketEnds, spareKeys, spareRows } = this;
    for (let bucket = 0; bucket < buckets; bucket++) bucketEnds[bucket] = 0;
    for (let i = start; i < end; i++) {
      bucketEnds[digits[i]]++;
      spareKeys[i - start] = keys[i];
      spareRows[i - start] = rows[i];
    }
    for (let bucket = 0, position = start; bucket < buckets; bucket++) {
      const size = bucketEnds[bucket];
      bucketEnds[bucket] = position;
      position += size;
    }
    for (let i = start; i < end; i++) {
      const position = bucketEnds[digits[i]]++;
      keys[position] = spareKeys[i - start];
      rows[position] = spareRows[i - start];
    }
  }

  /** Leaves no key further than `INSERTION_LIMIT` from its place. */
  private sortCoarsely(rows: Int32Array, runStart: number, runEnd: number): void {
    const bucketEnds = this.bucketEnds;
    const pending = [{ start: runStart, end: runEnd, skewed: false }];
    for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
      const { start, end, skewed } = range;
      const buckets = end - start > CACHED_RANGE ? STREAMED_BUCKETS : end - start;
      if (!this.assignDigits(start, end, buckets, skewed)) continue;
      this.distribute(rows, start, end, buckets);
      for (let bucket = 0, from = start; bucket < buckets; from = bucketEnds[bucket++]) {
        const size = bucketEnds[bucket] - from;
        if (size > INSERTION_LIMIT) {
          pending.push({ start: from, end: from + size, skewed: !skewed && size * 2 > end - start });
        }
      }
    }
  }

  /** Gives the least and the greatest key different digits; false if they are equal. */
  private assignDigits(start: number, end: number, buckets: number, skewed: boolean): boolean {
    const { keys, digits } = this;
    let least = keys[start];
    let greatest = least;
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      if (key < least) least = key;
      if (key > greatest) greatest = key;
    }
    if (least === greatest) return false;
    const span = greatest - least;
    if ((skewed || span === Infinity) && this.assignDigitsByBits(start, end, buckets)) return true;
    const lastBucket = buckets - 1;
    for (let i = start; i < end; i++) digits[i] = (((keys[i] - least) / span) * lastBucket) | 0;
    return true;
  }

  /** False if the keys are too close for their high words to tell apart. */
  private assignDigitsByBits(start: number, end: number, buckets: number): boolean {
    const { keyWords, digits } = this;
    let least = orderedWord(keyWords[2 * start + HIGH_WORD]);
    let greatest = least;
    for (let i = start + 1; i < end; i++) {
      const word = orderedWord(keyWords[2 * i + HIGH_WORD]);
      if (word < least) least = word;
      if (word > greatest) greatest = word;
    }
    let shift = 0;
    while ((greatest - least) >>> shift >= buckets) shift++;
    for (let i = start; i < end; i++) digits[i] = (orderedWord(keyWords[2 * i + HIGH_WORD]) - least) >>> shift;
    return least !== greatest;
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
