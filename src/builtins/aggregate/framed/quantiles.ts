import type { Frames } from "../../../plan/kernels.js";
import { type DataType, DOUBLE } from "../../../types/data-type.js";
import type { Exact, Value } from "../../../types/value.js";
import { buildVector } from "../../../vector/build.js";
import { sortRows } from "../../../vector/sort/sort-rows.js";
import type { Vector } from "../../../vector/vector.js";
import type { Quantiles } from "../percentile/quantile.js";
import { withoutNulls } from "./kept-rows.js";

/** A set of the numbers below some size, as a Fenwick tree, which finds its n-th least member in O(log size). */
class RankSet {
  private readonly counts: Int32Array;

  constructor(size: number) {
    this.counts = new Int32Array(2 ** Math.ceil(Math.log2(size + 1)));
  }

  change(rank: number, by: 1 | -1): void {
    const counts = this.counts;
    for (let node = rank + 1; node < counts.length; node += node & -node) counts[node] += by;
  }

  at(index: number): number {
    const counts = this.counts;
    let rank = 0;
    let remaining = index;
    for (let step = counts.length >> 1; step > 0; step >>= 1) {
      const count = counts[rank + step];
      // All ones if the member lies beyond this node. A branch here would be mispredicted half the time.
      const beyond = ~((remaining - count) >> 31);
      rank += step & beyond;
      remaining -= count & beyond;
    }
    return rank;
  }
}

/** The percentiles of each frame's numbers, in O(log n) a row. `type` is the result's. */
export function frameQuantiles(vector: Vector, allFrames: Frames, type: DataType, quantiles: Quantiles): Vector {
  const [values, { starts, ends }] = withoutNulls(vector, allFrames);
  // Every type that is held as numbers sorts alike.
  const sorted = sortRows([{ vector: values, type: DOUBLE, descending: false, nullsFirst: true }], values.length);
  const ranks = new Int32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;

  const members = new RankSet(ranks.length);
  const at = (rank: number): Exact => values.get(sorted[members.at(rank)]) as Exact;
  let start = 0;
  let end = 0;
  let result: Value = null;
  return buildVector(type, starts.length, (frame) => {
    if (start === starts[frame] && end === ends[frame]) return result;
    for (; end < ends[frame]; end++) members.change(ranks[end], 1);
    for (; start < starts[frame]; start++) members.change(ranks[start], -1);
    return (result = start === end ? null : quantiles({ count: end - start, at }));
  });
}
