import { reserveHeap } from "../errors/heap.js";
import type { Fold, GroupedAccumulator } from "../plan/kernels.js";
import type { DataType } from "../types/data-type.js";
import { buildVector } from "../vector/build.js";
import type { Vector } from "../vector/vector.js";

/** A guess at what a fold keeps for a group, or adds for a row. */
const STATE_BYTES = 64;

type AddRows<State> = (states: State[], args: readonly Vector[], groups: Int32Array) => void;

function rowByRow<State>(fold: Fold<State>): AddRows<State> {
  return (states, args, groups) => {
    for (let row = 0; row < groups.length; row++) states[groups[row]] = fold.add(states[groups[row]], args, row);
  };
}

/** Aggregates many groups by keeping a fold's state for each. A loop of the function's own makes it faster. */
export function groupedFold<State>(fold: Fold<State>, type: DataType, addRows = rowByRow(fold)): GroupedAccumulator {
  const states: State[] = [];
  const grow = (groupCount: number): void => {
    reserveHeap((groupCount - states.length) * STATE_BYTES);
    while (states.length < groupCount) states.push(fold.create());
  };
  return {
    add(args, groups, groupCount) {
      grow(groupCount);
      reserveHeap(groups.length * STATE_BYTES);
      addRows(states, args, groups);
    },
    finish(groupCount) {
      grow(groupCount);
      return buildVector(type, groupCount, (group) => fold.finish(states[group]));
    },
  };
}
