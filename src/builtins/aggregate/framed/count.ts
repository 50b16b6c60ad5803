import type { FramedKernel, Frames } from "../../../plan/kernels.js";
import { nullMaskOf } from "../../../vector/build.js";
import { flaggedRows, trueRows } from "../../../vector/select.js";
import { NumberVector } from "../../../vector/vector.js";
import { countsBefore, restrictFrames } from "./kept-rows.js";

function frameSizes({ starts, ends }: Frames): NumberVector {
  const sizes = new Float64Array(starts.length);
  for (let frame = 0; frame < sizes.length; frame++) sizes[frame] = ends[frame] - starts[frame];
  return new NumberVector(sizes);
}

/** `count` of one argument. */
export const framedCount: FramedKernel = (args, frames) => {
  if (args.length !== 1) return undefined;
  const nulls = nullMaskOf(args[0]);
  return frameSizes(nulls ? restrictFrames(frames, countsBefore(flaggedRows(nulls, 0), nulls.length)) : frames);
};

/** `count_if`. */
export const framedCountIf: FramedKernel = ([condition], frames) =>
  frameSizes(restrictFrames(frames, countsBefore(trueRows(condition), condition.length)));
