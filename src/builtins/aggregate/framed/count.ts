import type { Frames } from "../../../plan/kernels.js";
import { flaggedRows } from "../../../vector/select.js";
import { type NullMask, NumberVector } from "../../../vector/vector.js";
import { countsBefore, restrictFrames } from "./kept-rows.js";

/** How many rows each frame has, besides those marked in `skipped`. */
export function frameCounts(frames: Frames, skipped: NullMask): NumberVector {
  const { starts, ends } = skipped
    ? restrictFrames(frames, countsBefore(flaggedRows(skipped, 0), skipped.length))
    : frames;
  const counts = new Float64Array(starts.length);
  for (let frame = 0; frame < counts.length; frame++) counts[frame] = ends[frame] - starts[frame];
  return new NumberVector(counts);
}
