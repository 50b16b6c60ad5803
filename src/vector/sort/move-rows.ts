import type { Value } from "../../types/value.js";
import { BooleanVector, BoxedVector, DictionaryVector, NumberVector, type Vector } from "../vector.js";

// A loop for each kind of array: one that met several kinds would be several times slower.

/** Writes each value at its destination in `moved`, and gives that. */
function moveDoubles(
  source: Float64Array,
  destinations: Int32Array,
  moved: Float64Array = new Float64Array(source.length),
): Float64Array {
  let row = 0;
  // Four rows a round, as in `take`.
  for (const end = source.length - 3; row < end; row += 4) {
    moved[destinations[row]] = source[row];
    moved[destinations[row + 1]] = source[row + 1];
    moved[destinations[row + 2]] = source[row + 2];
    moved[destinations[row + 3]] = source[row + 3];
  }
  for (; row < source.length; row++) moved[destinations[row]] = source[row];
  return moved;
}

function moveCodes(source: Int32Array, destinations: Int32Array): Int32Array {
  const moved = new Int32Array(source.length);
  for (let row = 0; row < source.length; row++) moved[destinations[row]] = source[row];
  return moved;
}

function moveFlags(source: Uint8Array, destinations: Int32Array): Uint8Array {
  const moved = new Uint8Array(source.length);
  for (let row = 0; row < source.length; row++) moved[destinations[row]] = source[row];
  return moved;
}

function moveValues(source: readonly Value[], destinations: Int32Array): Value[] {
  const moved = source.slice();
  for (let row = 0; row < source.length; row++) moved[destinations[row]] = source[row];
  return moved;
}

/** The reverse of `take`: puts each row at its destination. No two rows have the same. */
export function moveRows(vector: Vector, destinations: Int32Array): Vector {
  switch (vector.kind) {
    case "number":
      return new NumberVector(
        moveDoubles(vector.values, destinations),
        vector.nulls && moveFlags(vector.nulls, destinations),
      );
    case "boolean":
      return new BooleanVector(
        moveFlags(vector.values, destinations),
        vector.nulls && moveFlags(vector.nulls, destinations),
      );
    case "dictionary":
      return new DictionaryVector(moveCodes(vector.codes, destinations), vector.dictionary);
    case "boxed":
      return new BoxedVector(moveValues(vector.values, destinations));
    case "constant":
      return vector;
  }
}

/**
 * As `moveRows` followed by `take(rows)`, where no row leaves its stretch between two `bounds`. Numbers are put in order
 * a stretch at a time in the moved column's own memory, which spares a second column.
 */
export function moveAndTake(vector: Vector, destinations: Int32Array, rows: Int32Array, bounds: number[]): Vector {
  const moved = moveRows(vector, destinations);
  if (moved.kind !== "number") return moved.take(rows);
  for (let i = 1; i < bounds.length; i++) {
    const { values, nulls } = moved.take(rows.subarray(bounds[i - 1], bounds[i])) as NumberVector;
    moved.values.set(values, bounds[i - 1]);
    if (nulls !== undefined) moved.nulls?.set(nulls, bounds[i - 1]);
  }
  return moved;
}

/** A batch or a vector. */
interface Rows<T> {
  take(rows: Int32Array): T;
  slice(start: number, end: number): T;
}

/** As `take`, but copies nothing when the rows follow one another. */
export function arrangeRows<T>(source: Rows<T>, rows: Int32Array): T {
  const first = rows.length > 0 ? rows[0] : 0;
  for (let i = 1; i < rows.length; i++) if (rows[i] !== first + i) return source.take(rows);
  return source.slice(first, first + rows.length);
}
