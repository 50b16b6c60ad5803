import type { FramedKernel, Frames } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import { sortKeysOf } from "../../../vector/sort/sort-keys.js";
import { NO_ROW } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** Whether `key` is strictly better than `best`, both times `sign`: 1 to seek the greatest. NaN is above every number. */
function beats(key: number, best: number, sign: number): boolean {
  return !(key <= best) && (sign === 1 ? best === best : key === key);
}

/**
 * The first row of each frame that holds its extreme. The rows before `split` know the best of each suffix, and those
 * from `split` on share a running best, so the cost does not depend on the width.
 */
function extremeRows(keys: Float64Array, { starts, ends }: Frames, sign: number): Int32Array {
  const rows = new Int32Array(starts.length);
  let suffixes = new Int32Array(0);
  let split = 0;
  let seenTo = 0;
  let running = NO_ROW;
  let runningKey = 0;
  for (let frame = 0; frame < rows.length; frame++) {
    const start = starts[frame];
    if (start > split) {
      running = NO_ROW;
      split = seenTo = Math.max(seenTo, start);
      if (suffixes.length < split - start) suffixes = new Int32Array(2 * (split - start));
      for (let row = split - 1, best = row; row >= start; row--) {
        if (!beats(sign * keys[best], sign * keys[row], sign)) best = row;
        suffixes[split - 1 - row] = best;
      }
    }
    for (const end = ends[frame]; seenTo < end; seenTo++) {
      const key = sign * keys[seenTo];
      if (running !== NO_ROW && !beats(key, runningKey, sign)) continue;
      running = seenTo;
      runningKey = key;
    }
    let best = running;
    if (start < split) {
      const older = suffixes[split - 1 - start];
      if (running === NO_ROW || !beats(runningKey, sign * keys[older], sign)) best = older;
    }
    rows[frame] = best;
  }
  return rows;
}

/** `min` or `max`, of any orderable type. */
export function framedExtreme(type: DataType, greatest: boolean): FramedKernel {
  return ([vector], allFrames) => {
    const [values, frames] = withoutNulls(vector, allFrames);
    return values.take(extremeRows(sortKeysOf(values, type).values, frames, greatest ? 1 : -1));
  };
}
