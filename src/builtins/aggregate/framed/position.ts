import type { Frames } from "../../../plan/kernels.js";
import { NO_ROW, type Vector } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** The value at `position` in each frame: 0 for `first`, -1 for `last`, n - 1 for `nth_value`. */
export function framedValueAt(
  position: number,
  ignoreNulls: boolean,
): (args: readonly Vector[], frames: Frames) => Vector {
  return ([vector], frames) => {
    const [values, { starts, ends }] = ignoreNulls ? withoutNulls(vector, frames) : [vector, frames];
    const origins = position < 0 ? ends : starts;
    const rows = new Int32Array(starts.length);
    for (let frame = 0; frame < rows.length; frame++) {
      const row = origins[frame] + position;
      rows[frame] = row >= starts[frame] && row < ends[frame] ? row : NO_ROW;
    }
    return values.take(rows);
  };
}
