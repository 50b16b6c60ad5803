import type { Frames } from "../../../plan/kernels.js";
import { type DataType, DOUBLE } from "../../../types/data-type.js";
import type { Exact, Value } from "../../../types/value.js";
import { buildVector } from "../../../vector/build.js";
import { concatVectors } from "../../../vector/concat.js";
import { sortRows } from "../../../vector/sort/sort-rows.js";
import type { Vector } from "../../../vector/vector.js";
import type { Quantiles, Ranked } from "../percentile/quantile.js";
import { frameBlocks } from "./blocks.js";
import { withoutNulls } from "./kept-rows.js";

/** Values are ranked among those of about this many frames, which keeps the tree shallow. */
const BLOCK_FRAMES = 800;

/** A set of the numbers below some size, which finds its n-th least member in O(log size). */
class RankSet {
  /** A bit for each number. */
  private readonly words: Int32Array;
  /** A binary tree whose leaves are the words: node `i` counts the members under its children, `2i` and `2i + 1`. */
  private readonly counts: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array(1 << (32 - Math.clz32(size >> 5)));
    this.counts = new Int32Array(2 * this.words.length);
  }

  change(rank: number, by: 1 | -1): void {
    const { words, counts } = this;
    words[rank >> 5] ^= 1 << (rank & 31);
    for (let node = words.length + (rank >> 5); node > 1; node >>= 1) counts[node] += by;
  }

  at(index: number): number {
    const { words, counts } = this;
    const leaves = words.length;
    let node = 1;
    let remaining = index;
    while (node < leaves) {
      const count = counts[2 * node];
      // All ones if the member lies to the right. A branch here would be mispredicted half the time.
      const beyond = ~((remaining - count) >> 31);
      node = 2 * node - beyond;
      remaining -= count & beyond;
    }
    let word = words[node - leaves];
    for (; remaining > 0; remaining--) word &= word - 1;
    return 32 * (node - leaves) + 31 - Math.clz32(word & -word);
  }
}

/** The values of a frame that only moves forward, in ascending order. */
class SlidingValues implements Ranked {
  count = 0;
  private start = 0;
  private end = 0;
  private readonly sorted: Vector;
  private readonly ranks: Int32Array;
  private readonly members: RankSet;

  constructor(values: Vector) {
    // Every type that is held as numbers sorts alike.
    const rows = sortRows([{ vector: values, type: DOUBLE, descending: false, nullsFirst: true }], values.length);
    this.sorted = values.take(rows);
    this.ranks = new Int32Array(rows.length);
    for (let rank = 0; rank < rows.length; rank++) this.ranks[rows[rank]] = rank;
    this.members = new RankSet(rows.length);
  }

  /** False if the frame is there already. */
  moveTo(start: number, end: number): boolean {
    if (start === this.start && end === this.end) return false;
    const { members, ranks } = this;
    while (this.end < end) members.change(ranks[this.end++], 1);
    while (this.start < start) members.change(ranks[this.start++], -1);
    this.count = end - start;
    return true;
  }

  at(rank: number): Exact {
    return this.sorted.get(this.members.at(rank)) as Exact;
  }
}

/** The percentiles of each frame's numbers, in O(log width) a row. `type` is the result's. */
export function frameQuantiles(vector: Vector, allFrames: Frames, type: DataType, quantiles: Quantiles): Vector {
  const [values, present] = withoutNulls(vector, allFrames);
  const parts = Array.from(frameBlocks(present, BLOCK_FRAMES), ({ start, end, frames: { starts, ends } }) => {
    const sliding = new SlidingValues(values.slice(start, end));
    let result: Value = null;
    return buildVector(type, starts.length, (frame) => {
      if (sliding.moveTo(starts[frame], ends[frame])) result = sliding.count === 0 ? null : quantiles(sliding);
      return result;
    });
  });
  return concatVectors(type, parts);
}
