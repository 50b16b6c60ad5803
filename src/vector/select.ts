// Lists of rows: finding them, and putting values back at them.
import type { DataType } from "../types/data-type.js";
import { asBooleans } from "./build.js";
import { concatVectors } from "./concat.js";
import { NO_ROW, type Vector } from "./vector.js";

/** The rows from 0 up to `length`. */
export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

/** The rows whose flag, 0 or 1, is `wanted`. */
export function flaggedRows(flags: Uint8Array, wanted: 0 | 1 = 1): Int32Array {
  const rows = new Int32Array(flags.length);
  const flip = wanted ^ 1;
  let count = 0;
  // Without a branch: which rows pass is seldom predictable.
  for (let row = 0; row < flags.length; row++) {
    rows[count] = row;
    count += flags[row] ^ flip;
  }
  return rows.subarray(0, count);
}

/** The rows of a boolean column that are true: neither false nor NULL. */
export function trueRows(vector: Vector): Int32Array {
  if (vector.kind === "constant") return allRows(vector.value === true ? vector.length : 0);
  const { values, nulls } = asBooleans(vector);
  if (nulls === undefined) return flaggedRows(values);
  const flags = new Uint8Array(values.length);
  for (let row = 0; row < flags.length; row++) flags[row] = values[row] & (nulls[row] ^ 1);
  return flaggedRows(flags);
}

/** `numbers[row]` for each of `rows`. */
export function takeIntegers(numbers: Int32Array, rows: Int32Array): Int32Array {
  const taken = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = numbers[rows[i]];
  return taken;
}

/** Values for some rows of a column: `vector`'s value `i` belongs at `rows[i]`. */
export interface ScatteredPart {
  readonly rows: Int32Array;
  readonly vector: Vector;
}

/** A column made of parts. Rows that no part names are NULL. */
export function scatter(type: DataType, length: number, parts: readonly ScatteredPart[]): Vector {
  const sources = new Int32Array(length).fill(NO_ROW);
  let next = 0;
  for (const { rows } of parts) for (let i = 0; i < rows.length; i++) sources[rows[i]] = next++;
  return concatVectors(
    type,
    parts.map((part) => part.vector),
  ).take(sources);
}
