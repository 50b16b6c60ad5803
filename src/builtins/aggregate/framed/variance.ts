import type { FramedKernel, Frames } from "../../../plan/kernels.js";
import { asNumbers } from "../../../vector/build.js";
import { type NullMask, NumberVector } from "../../../vector/vector.js";
import { withoutNulls } from "./kept-rows.js";
import { NARROW_FRAME } from "./sum.js";

export interface Spread {
  /** The degrees of freedom that the mean takes: 1 for a sample, 0 for a population. */
  readonly lost: 0 | 1;
  /** Whether the result is the standard deviation, or else the variance. */
  readonly isRoot: boolean;
}

/**
 * For each frame, the sum of the squares of its values' distances from their mean. As in `sumFrames`, the rows before
 * `split` have a state for each suffix, and those from `split` on share a running one.
 */
function squaredDistances(values: Float64Array, { starts, ends }: Frames): Float64Array {
  const results = new Float64Array(starts.length);
  let suffixMeans = new Float64Array(0);
  let suffixSquares = suffixMeans;
  let split = 0;
  let seenTo = 0;
  let mean = 0;
  let squares = 0;
  for (let frame = 0; frame < starts.length; frame++) {
    const start = starts[frame];
    const end = ends[frame];
    if (start > split) {
      if (start >= seenTo || end - start <= NARROW_FRAME) seenTo = start;
      split = seenTo;
      if (suffixMeans.length < split - start) {
        suffixMeans = new Float64Array(2 * (split - start));
        suffixSquares = new Float64Array(suffixMeans.length);
      }
      mean = squares = 0;
      for (let count = 1; count <= split - start; count++) {
        const delta = values[split - count] - mean;
        const step = delta / count;
        suffixMeans[count - 1] = mean += step;
        suffixSquares[count - 1] = squares += delta * (delta - step);
      }
      mean = squares = 0;
    }
    while (seenTo < end) {
      const delta = values[seenTo++] - mean;
      const step = delta / (seenTo - split);
      mean += step;
      squares += delta * (delta - step);
    }
    const older = split - start;
    if (older === 0) results[frame] = squares;
    else if (end === split) results[frame] = suffixSquares[older - 1];
    else {
      const gap = mean - suffixMeans[older - 1];
      results[frame] = suffixSquares[older - 1] + squares + gap * (gap / (end - start)) * older * (end - split);
    }
  }
  return results;
}

export function framedSpread({ lost, isRoot }: Spread): FramedKernel {
  return ([vector], allFrames) => {
    const [{ values }, frames] = withoutNulls(asNumbers(vector) as NumberVector, allFrames);
    const { starts, ends } = frames;
    const results = squaredDistances(values, frames);
    let nulls: NullMask;
    for (let frame = 0; frame < results.length; frame++) {
      const freedom = ends[frame] - starts[frame] - lost;
      if (freedom <= 0) (nulls ??= new Uint8Array(results.length))[frame] = 1;
      else results[frame] = isRoot ? Math.sqrt(results[frame] / freedom) : results[frame] / freedom;
    }
    return new NumberVector(results, nulls);
  };
}
