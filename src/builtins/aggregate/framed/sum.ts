import type { Frames } from "../../../plan/kernels.js";
import { asNumbers } from "../../../vector/build.js";
import { type NullMask, NumberVector, type Vector } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";

/** A frame of up to this many rows is folded afresh and in order: as fast, and it rounds just as Spark does. */
export const NARROW_FRAME = 16;

/**
 * Nothing is subtracted, or a huge value leaving the frame would take the small ones with it. Instead, the rows before
 * `split` have a sum for each suffix, and those from `split` on share a running sum.
 */
function sumFrames(values: Float64Array, { starts, ends }: Frames): Float64Array {
  const sums = new Float64Array(starts.length);
  let suffixes = new Float64Array(0);
  let split = 0;
  let summedTo = 0;
  let running = 0;
  for (let frame = 0; frame < starts.length; frame++) {
    const start = starts[frame];
    const end = ends[frame];
    if (start > split) {
      running = 0;
      if (start >= summedTo || end - start <= NARROW_FRAME) summedTo = start;
      split = summedTo;
      if (suffixes.length < split - start) suffixes = new Float64Array(2 * (split - start));
      for (let i = 0, suffix = 0; i < split - start; i++) suffixes[i] = suffix += values[split - 1 - i];
    }
    while (summedTo < end) running += values[summedTo++];
    sums[frame] = start < split ? suffixes[split - 1 - start] + running : running;
  }
  return sums;
}

/** Whether doubles add up the whole numbers of every frame without rounding. */
function sumsAreSafe(values: Float64Array, { starts, ends }: Frames): boolean {
  let largest = 0;
  for (let row = 0; row < values.length; row++) largest = Math.max(largest, Math.abs(values[row]));
  let widest = 0;
  for (let frame = 0; frame < starts.length; frame++) widest = Math.max(widest, ends[frame] - starts[frame]);
  return largest * widest <= Number.MAX_SAFE_INTEGER;
}

export interface FrameTotals {
  readonly sums: Float64Array;
  /** Over the values that are not NULL, so that a frame's size is their count. */
  readonly frames: Frames;
}

/** The sum of each frame. Undefined if the sums must be `exact`, and could outgrow a double's 53 bits. */
export function frameTotals(vector: Vector, allFrames: Frames, exact: boolean): FrameTotals | undefined {
  const numbers = asNumbers(vector);
  if (numbers === undefined) return undefined;
  const [{ values }, frames] = withoutNulls(numbers, allFrames);
  return exact && !sumsAreSafe(values, frames) ? undefined : { sums: sumFrames(values, frames), frames };
}

/** The sums, or the means, as a column that is NULL for the frames with no values. Takes over the array of sums. */
export function plainTotals({ sums, frames: { starts, ends } }: FrameTotals, result: "sum" | "mean"): NumberVector {
  const divides = result === "mean";
  let nulls: NullMask;
  for (let frame = 0; frame < sums.length; frame++) {
    const count = ends[frame] - starts[frame];
    if (count === 0) (nulls ??= new Uint8Array(sums.length))[frame] = 1;
    else if (divides) sums[frame] /= count;
  }
  return new NumberVector(sums, nulls);
}
