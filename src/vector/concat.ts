import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import { Batch } from "./batch.js";
import { asBooleans, asNumbers, vectorOf } from "./build.js";
import { holdBatches } from "./footprint.js";
import { StringTable } from "./hash/string-table.js";
import {
  BooleanVector,
  boxedSlots,
  BoxedVector,
  DictionaryVector,
  type NullMask,
  NumberVector,
  type Vector,
} from "./vector.js";

function totalLength(parts: readonly { readonly length: number }[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

/** Copies the parts' values into `values`, and gives their joint mask. */
function copyInto(values: Float64Array | Uint8Array, parts: readonly (NumberVector | BooleanVector)[]): NullMask {
  let nulls: NullMask;
  let offset = 0;
  for (const part of parts) {
    values.set(part.values, offset);
    if (part.nulls !== undefined) (nulls ??= new Uint8Array(values.length)).set(part.nulls, offset);
    offset += part.length;
  }
  return nulls;
}

function concatDictionaries(parts: readonly DictionaryVector[], length: number): Vector {
  const codes = new Int32Array(length);
  const { dictionary } = parts[0];
  const merged = parts.every((part) => part.dictionary === dictionary) ? undefined : new StringTable();
  let offset = 0;
  for (const part of parts) {
    codes.set(merged?.encode(part, true) ?? part.codes, offset);
    offset += part.length;
  }
  return merged?.keysAt(codes) ?? new DictionaryVector(codes, dictionary);
}

function concatBoxed(parts: readonly Vector[], length: number): BoxedVector {
  const values = boxedSlots(length);
  let offset = 0;
  for (const part of parts) for (let row = 0; row < part.length; row++) values[offset++] = part.get(row);
  return new BoxedVector(values);
}

export function concatVectors(type: DataType, vectors: readonly Vector[]): Vector {
  const parts = vectors.filter((vector) => vector.length > 0);
  if (parts.length <= 1) return parts.at(0) ?? vectorOf(type, []);
  const length = totalLength(parts);
  if (type.kind === "boolean") {
    const values = new Uint8Array(length);
    return new BooleanVector(values, copyInto(values, parts.map(asBooleans)));
  }
  if (isHeldAsNumber(type)) {
    const numbers = parts.map(asNumbers);
    if (numbers.every((part) => part !== undefined)) {
      const values = new Float64Array(length);
      return new NumberVector(values, copyInto(values, numbers));
    }
  }
  return parts.every((part) => part.kind === "dictionary")
    ? concatDictionaries(parts, length)
    : concatBoxed(parts, length);
}

/** All the rows as one batch, within the limits on what is held. A column is copied only when it is read. */
export function concatBatches(types: readonly DataType[], batches: Iterable<Batch>): Batch {
  const parts = holdBatches(batches);
  if (parts.length === 1) return parts[0];
  const concatColumn = (type: DataType, index: number): Vector =>
    concatVectors(
      type,
      parts.map((part) => part.column(index)),
    );
  return new Batch(
    types.map((type, index) => () => concatColumn(type, index)),
    totalLength(parts),
  );
}
