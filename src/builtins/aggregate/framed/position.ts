import type { Frames } from "../../../plan/kernels.js";
import { nullMaskOf } from "../../../vector/build.js";
import { NO_ROW, type Vector } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** The last row of each frame that is not NULL. This fills gaps forward, so it has a loop of its own. */
function lastPresentRows(nulls: Uint8Array, { starts, ends }: Frames): Int32Array {
  const rows = new Int32Array(starts.length);
  for (let frame = 0, seen = 0, last = NO_ROW; frame < rows.length; frame++) {
    // Without a branch: which rows are NULL is seldom predictable.
    for (const end = ends[frame]; seen < end; seen++) last += (seen - last) * (1 - nulls[seen]);
    rows[frame] = last >= starts[frame] ? last : NO_ROW;
  }
  return rows;
}

/** The value at `position` in each frame: 0 for `first`, -1 for `last`, n - 1 for `nth_value`. */
export function framedValueAt(
  position: number,
  ignoreNulls: boolean,
): (args: readonly Vector[], frames: Frames) => Vector {
  return ([vector], frames) => {
    const nulls = ignoreNulls && position === -1 ? nullMaskOf(vector) : undefined;
    if (nulls !== undefined) return vector.take(lastPresentRows(nulls, frames));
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
