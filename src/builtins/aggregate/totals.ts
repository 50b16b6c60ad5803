// Adds values up and counts them, for sum, avg and their kin.
import type { AggregateKernel, Fold, FramedKernel, GroupedAccumulator } from "../../plan/kernels.js";
import type { DataType } from "../../types/data-type.js";
import { addExact, type Exact, type Value } from "../../types/value.js";
import { asNumbers, buildVector } from "../../vector/build.js";
import type { NumberVector, Vector } from "../../vector/vector.js";
import { frameTotals, plainTotals } from "./framed/sum.js";
import { withRoomFor } from "./group-slots.js";

export interface Totalling {
  readonly type: DataType;
  /** Whether values add as whole numbers of any size, or as doubles. */
  readonly exact: boolean;
  /** The result, for a count above zero. */
  readonly finish: (sum: Exact, count: number) => Value;
  /** Set if `finish` does no more than this to a sum that a double holds, so that a loop can do without it. */
  readonly plainly?: "sum" | "mean";
}

interface Total {
  sum: Exact;
  count: number;
}

function addDoubles(left: Exact, right: Exact): number {
  return Number(left) + Number(right);
}

function totalFold({ exact, finish }: Totalling): Fold<Total> {
  const plus = exact ? addExact : addDoubles;
  return {
    create: () => ({ sum: 0, count: 0 }),
    add(total, [values], row) {
      const value = values.get(row) as Exact | null;
      if (value === null) return total;
      total.sum = plus(total.sum, value);
      total.count++;
      return total;
    },
    merge: (earlier, later) => ({ sum: plus(earlier.sum, later.sum), count: earlier.count + later.count }),
    finish: ({ sum, count }) => (count === 0 ? null : finish(sum, count)),
  };
}

class GroupedTotals implements GroupedAccumulator {
  private sums: Float64Array = new Float64Array(0);
  private counts: Float64Array = new Float64Array(0);
  /** The part of a group's exact sum that outgrew a double. */
  private readonly carried = new Map<number, Exact>();

  constructor(private readonly totalling: Totalling) {}

  add([values]: readonly Vector[], groups: Int32Array, groupCount: number): void {
    this.sums = withRoomFor(this.sums, groupCount);
    this.counts = withRoomFor(this.counts, groupCount);
    const numbers = asNumbers(values);
    if (numbers === undefined) this.addBoxed(values, groups);
    else this.addNumbers(numbers, groups);
  }

  finish(groupCount: number): Vector {
    const { sums, carried, totalling } = this;
    const counts = withRoomFor(this.counts, groupCount);
    return buildVector(totalling.type, groupCount, (group) => {
      if (counts[group] === 0) return null;
      const sum = carried.size === 0 ? sums[group] : addExact(sums[group], carried.get(group) ?? 0);
      return totalling.finish(sum, counts[group]);
    });
  }

  private addNumbers({ values, nulls }: NumberVector, groups: Int32Array): void {
    const { sums, counts } = this;
    const limit = this.totalling.exact ? Number.MAX_SAFE_INTEGER : Infinity;
    for (let row = 0; row < groups.length; row++) {
      if (nulls !== undefined && nulls[row] === 1) continue;
      const group = groups[row];
      const sum = sums[group] + values[row];
      if (Math.abs(sum) > limit) this.carry(group, values[row]);
      else sums[group] = sum;
      counts[group]++;
    }
  }

  private addBoxed(values: Vector, groups: Int32Array): void {
    for (let row = 0; row < groups.length; row++) {
      const value = values.get(row) as Exact | null;
      if (value === null) continue;
      if (this.totalling.exact) this.carry(groups[row], value);
      else this.sums[groups[row]] += Number(value);
      this.counts[groups[row]]++;
    }
  }

  private carry(group: number, value: Exact): void {
    this.carried.set(group, addExact(addExact(this.carried.get(group) ?? 0, this.sums[group]), value));
    this.sums[group] = 0;
  }
}

function framedTotals({ type, exact, finish, plainly }: Totalling): FramedKernel {
  return ([values], allFrames) => {
    const totals = frameTotals(values, allFrames, exact);
    if (totals === undefined) return undefined;
    if (plainly !== undefined) return plainTotals(totals, plainly);
    const { sums, frames } = totals;
    return buildVector(type, sums.length, (frame) => {
      const count = frames.ends[frame] - frames.starts[frame];
      return count === 0 ? null : finish(sums[frame], count);
    });
  };
}

export function totalKernel(totalling: Totalling): AggregateKernel {
  return { fold: totalFold(totalling), grouped: () => new GroupedTotals(totalling), framed: framedTotals(totalling) };
}
