// Arrays for the values inside an expression. A new typed array is cold memory that must first be zeroed, which costs
// more than the arithmetic that fills it.
import { NumberVector, type Vector } from "./vector.js";

const MIN_LENGTH = 1024;
const MAX_LENGTH = 65_536;
const MAX_ARRAYS = 12;

const arrays: Float64Array[] = [];
/** How many of the arrays are in use. Outside `withScratch`, none is free. */
let lent = MAX_ARRAYS;
let depth = 0;

/** An array to fill, which holds anything. It lasts until the `withScratch` around the call ends, if there is one. */
export function scratchNumbers(length: number): Float64Array {
  if (lent === MAX_ARRAYS || length < MIN_LENGTH || length > MAX_LENGTH) return new Float64Array(length);
  return (arrays[lent++] ??= new Float64Array(MAX_LENGTH)).subarray(0, length);
}

function owned(vector: Vector): Vector {
  const isLent = vector.kind === "number" && arrays.some(({ buffer }) => buffer === vector.values.buffer);
  return isLent ? new NumberVector(vector.values.slice(), vector.nulls) : vector;
}

/** Lends scratch arrays to `compute`, and takes them back after it. The result is the caller's to keep. */
export function withScratch(compute: () => Vector): Vector {
  const before = lent;
  if (depth++ === 0) lent = 0;
  try {
    return owned(compute());
  } finally {
    depth--;
    lent = before;
  }
}
