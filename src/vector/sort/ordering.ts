import type { DataType } from "../../types/data-type.js";
import { allRows } from "../select.js";
import type { Vector } from "../vector.js";

export interface Direction {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface SortColumn extends Direction {
  readonly vector: Vector;
  readonly type: DataType;
}

/** Rows in the order of the keys seen so far. Rows that tie on them all form a run, which the next key may sort. */
export interface Ordering {
  readonly rows: Int32Array;
  /** 1 at each position that starts a run. */
  readonly runStarts: Uint8Array;
}

/** All the rows as they stand, in one run. */
export function inputOrdering(length: number): Ordering {
  return { rows: allRows(length), runStarts: new Uint8Array(length).fill(1, 0, 1) };
}

/** Where the run that holds `position` ends. */
export function runEnd(runStarts: Uint8Array, position: number): number {
  let end = position + 1;
  while (end < runStarts.length && runStarts[end] === 0) end++;
  return end;
}

/** The first position of each run, then the number of rows. */
export function runBounds(runStarts: Uint8Array): Int32Array {
  const length = runStarts.length;
  let count = 0;
  for (let i = 0; i < length; i++) count += runStarts[i];
  const bounds = new Int32Array(count + 1);
  for (let i = 0, run = 0; i < length; i++) if (runStarts[i] === 1) bounds[run++] = i;
  bounds[count] = length;
  return bounds;
}
