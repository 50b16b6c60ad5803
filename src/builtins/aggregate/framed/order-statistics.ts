import type { Frames } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import type { Value } from "../../../types/value.js";
import { buildVector } from "../../../vector/build.js";
import { sortRows } from "../../../vector/sort/sort-rows.js";
import type { Vector } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** Makes a frame's result from its `count` values, of which there is at least one. `valueAt(0)` is the least. */
export type OrderStatistic = (count: number, valueAt: (index: number) => Value) => Value;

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

/** A percentile, or the like, of each frame's values that are not NULL, in O(log n) a row. NULL where there are none. */
export function framedOrderStatistic(
  valueType: DataType,
  resultType: DataType,
  statistic: OrderStatistic,
): (args: readonly Vector[], frames: Frames) => Vector {
  return ([vector], allFrames) => {
    const [values, { starts, ends }] = withoutNulls(vector, allFrames);
    const sorted = sortRows([{ vector: values, type: valueType, descending: false, nullsFirst: true }], values.length);
    const ranks = new Int32Array(sorted.length);
    for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;

    const members = new RankSet(ranks.length);
    const valueAt = (index: number): Value => values.get(sorted[members.at(index)]);
    let start = 0;
    let end = 0;
    let result: Value = null;
    return buildVector(resultType, starts.length, (frame) => {
      if (start === starts[frame] && end === ends[frame]) return result;
      for (; end < ends[frame]; end++) members.change(ranks[end], 1);
      for (; start < starts[frame]; start++) members.change(ranks[start], -1);
      return (result = start === end ? null : statistic(end - start, valueAt));
    });
  };
}
