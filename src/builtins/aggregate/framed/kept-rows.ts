// Takes rows out from under frames, so that the loops over them need not look for NULLs or apply a FILTER.
import type { Frames } from "../../../plan/kernels.js";
import { nullMaskOf } from "../../../vector/build.js";
import { flaggedRows, takeIntegers } from "../../../vector/select.js";
import type { Vector } from "../../../vector/vector.js";

/** For each position up to and including `length`, how many of the ascending `rows` come before it. */
export function countsBefore(rows: Int32Array, length: number): Int32Array {
  const counts = new Int32Array(length + 1);
  for (let i = 0; i < rows.length; i++) counts[rows[i] + 1] = 1;
  for (let position = 0; position < length; position++) counts[position + 1] += counts[position];
  return counts;
}

/** The same frames, as positions among the rows that are kept. */
export function restrictFrames({ starts, ends }: Frames, keptBefore: Int32Array): Frames {
  return { starts: takeIntegers(keptBefore, starts), ends: takeIntegers(keptBefore, ends) };
}

/** The values that are not NULL, and the frames over them. */
export function withoutNulls<V extends Vector>(vector: V, frames: Frames): [V, Frames] {
  const nulls = nullMaskOf(vector);
  if (nulls === undefined) return [vector, frames];
  const rows = flaggedRows(nulls, 0);
  return [vector.take(rows) as V, restrictFrames(frames, countsBefore(rows, vector.length))];
}
