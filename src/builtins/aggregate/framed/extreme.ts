import type { FramedKernel, Frames } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import { sortKeysOf } from "../../../vector/sort/sort-keys.js";
import { NO_ROW } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** NaN is above every number. */
function isAbove(left: number, right: number): boolean {
  return left > right || (left !== left && right === right);
}

/**
 * The first row of each frame that holds its extreme. The rows before `split` know the best of each suffix, and those
 * from `split` on share a running best, so the cost does not depend on the width.
 */
function extremeRows(keys: Float64Array, { starts, ends }: Frames, greatest: boolean): Int32Array {
  const beats = (row: number, other: number): boolean =>
    greatest ? isAbove(keys[row], keys[other]) : isAbove(keys[other], keys[row]);
  const rows = new Int32Array(starts.length);
  let suffixes = new Int32Array(0);
  let split = 0;
  let seenTo = 0;
  let running = NO_ROW;
  for (let frame = 0; frame < starts.length; frame++) {
    const start = starts[frame];
    if (start > split) {
      running = NO_ROW;
      split = seenTo = Math.max(seenTo, start);
      if (suffixes.length < split - start) suffixes = new Int32Array(2 * (split - start));
      for (let row = split - 1, best = row; row >= start; row--) {
        if (!beats(best, row)) best = row;
        suffixes[split - 1 - row] = best;
      }
    }
    for (; seenTo < ends[frame]; seenTo++) if (running === NO_ROW || beats(seenTo, running)) running = seenTo;
    const older = start < split ? suffixes[split - 1 - start] : running;
    rows[frame] = running !== NO_ROW && beats(running, older) ? running : older;
  }
  return rows;
}

/** `min` or `max`, of any orderable type. */
export function framedExtreme(type: DataType, greatest: boolean): FramedKernel {
  return ([vector], allFrames) => {
    const [values, frames] = withoutNulls(vector, allFrames);
    return values.take(extremeRows(sortKeysOf(values, type).values, frames, greatest));
  };
}
