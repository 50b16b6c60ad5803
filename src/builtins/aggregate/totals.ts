// Adds values up and counts them, for sum, avg and their kin.
import type { AggregateKernel, Fold, FramedKernel } from "../../plan/kernels.js";
import { addExact, type Exact } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { frameTotals, plainTotals } from "./framed/sum.js";
import { GroupedTotals, type Totalling } from "./grouped/totals.js";

export type { Totalling };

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
