import { reserveHeap } from "../errors/heap.js";
import type { Fold, GroupedAccumulator } from "../plan/kernels.js";
import type { DataType } from "../types/data-type.js";
import { buildVector } from "../vector/build.js";

/** A guess at what a fold keeps for a group, or adds for a row. */
const STATE_BYTES = 64;

/** Aggregates many groups by keeping a fold's state for each. */
export function groupedFold<State>(fold: Fold<State>, type: DataType): GroupedAccumulator {
  const states: State[] = [];
  const grow = (groupCount: number): void => {
    reserveHeap((groupCount - states.length) * STATE_BYTES);
    while (states.length < groupCount) states.push(fold.create());
  };
  return {
    add(args, groups, groupCount) {
      grow(groupCount);
      reserveHeap(groups.length * STATE_BYTES);
      for (let row = 0; row < groups.length; row++) states[groups[row]] = fold.add(states[groups[row]], args, row);
    },
    finish(groupCount) {
      grow(groupCount);
      return buildVector(type, groupCount, (group) => fold.finish(states[group]));
    },
  };
}
