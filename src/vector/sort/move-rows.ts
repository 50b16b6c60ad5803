import type { Value } from "../../types/value.js";
import { BooleanVector, BoxedVector, DictionaryVector, NumberVector, type Vector } from "../vector.js";

// A loop for each kind of array: one that met several kinds would be several times slower.

function moveDoubles(source: Float64Array, destinations: Int32Array): Float64Array {
  const moved = new Float64Array(source.length);
  for (let row = 0; row < source.length; row++) moved[destinations[row]] = source[row];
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
