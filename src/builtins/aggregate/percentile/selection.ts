import { sampledPosition } from "../../../vector/sort/sample.js";
import type { Ranked } from "./quantile.js";

/** Up to this many values are simply sorted. */
const INSERTION_LIMIT = 16;
/** Below this many values, a sample to choose the pivot from costs more than it saves. */
const SAMPLED_FROM = 2 ** 11;
/** Well-chosen pivots need a few dozen rounds at most. Past this many, sorting bounds the cost. */
const MAX_ROUNDS = 48;

/** Puts the values below `pivot` first, and gives the position after them. Without a branch: none could be predicted. */
function moveLessFirst(values: Float64Array, start: number, end: number, pivot: number): number {
  let next = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[next];
    values[next] = value;
    next += +(value < pivot);
  }
  return next;
}

/** As `moveLessFirst`, for the values up to and including `limit`. */
function moveAtMostFirst(values: Float64Array, start: number, end: number, limit: number): number {
  let next = start;
  while (next < end && values[next] <= limit) next++;
  for (let i = next; i < end; i++) {
    const value = values[i];
    if (!(value <= limit)) continue;
    values[i] = values[next];
    values[next++] = value;
  }
  return next;
}

function sortByInsertion(values: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let position = i;
    for (; position > start && values[position - 1] > value; position--) values[position] = values[position - 1];
    values[position] = value;
  }
}

/** As Floyd and Rivest do, aims a long range's pivot just past `place`, so as to leave it in the smaller part. */
function choosePivot(values: Float64Array, start: number, end: number, place: number): number {
  const size = end - start;
  if (size < SAMPLED_FROM) {
    const first = values[start + (size >> 2)];
    const second = values[start + (size >> 1)];
    return Math.max(Math.min(first, second), Math.min(Math.max(first, second), values[end - 1 - (size >> 2)]));
  }
  const sample = new Float64Array(2 * Math.ceil(Math.sqrt(size)));
  for (let i = 0; i < sample.length; i++) sample[i] = values[start + sampledPosition(i, size)];
  const share = (place - start) / size;
  const margin = 2 * Math.sqrt(sample.length * share * (1 - share)) + 1;
  return new Selection(sample, 0, sample.length).at(
    Math.floor(share * sample.length + (share < 0.5 ? margin : -margin)),
  );
}

/** Ranks `values[start..end)` by reordering them in place, only as far as the ranks that are asked for need. */
export class Selection implements Ranked {
  readonly count: number;
  /** Positions, in ascending order, with no greater value before them than after. NaNs stand after the last. */
  private readonly cuts: number[];
  /** The range that was last put in order. */
  private sortedStart = 0;
  private sortedEnd = 0;

  constructor(
    private readonly values: Float64Array,
    private readonly start: number,
    end: number,
  ) {
    this.count = end - start;
    this.cuts = [start, moveAtMostFirst(values, start, end, Infinity)];
  }

  at(rank: number): number {
    const place = this.start + rank;
    const isSettled = place >= this.sortedStart && place < this.sortedEnd;
    if (!isSettled && place < this.cuts[this.cuts.length - 1]) this.settle(place);
    return this.values[place];
  }

  private settle(place: number): void {
    const { values, cuts } = this;
    for (let round = 0, next = 1; ; round++) {
      while (cuts[next] <= place) next++;
      const start = cuts[next - 1];
      let end = cuts[next];
      if (end - start <= INSERTION_LIMIT) sortByInsertion(values, start, end);
      else if (round === MAX_ROUNDS) values.subarray(start, end).sort();
      else {
        const pivot = choosePivot(values, start, end, place);
        const less = moveLessFirst(values, start, end, pivot);
        // A pivot with nothing below it is the least value, so its ties are in their place.
        const cut = less > start ? less : moveAtMostFirst(values, start, end, pivot);
        cuts.splice(next, 0, cut);
        if (less > start || cut <= place) continue;
        end = cut;
      }
      this.sortedStart = start;
      this.sortedEnd = end;
      return;
    }
  }
}
