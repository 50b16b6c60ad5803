import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import { Batch } from "./batch.js";
import { asBooleans, asNumbers, vectorOf } from "./build.js";
import { holdBatches } from "./footprint.js";
import type { Numbers } from "./grow.js";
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

/** Parts that were cut from one array, and still lie side by side, are not copied. */
function concatArrays<Kind extends Numbers>(parts: readonly Kind[]): Kind {
  const [{ buffer, byteOffset, constructor }] = parts;
  const Made = constructor as new (source: ArrayBufferLike | number, byteOffset?: number, length?: number) => Kind;
  const followsOn = (part: Kind, index: number): boolean =>
    index === 0 ||
    (part.buffer === buffer && part.byteOffset === parts[index - 1].byteOffset + parts[index - 1].byteLength);
  if (parts.every(followsOn)) return new Made(buffer, byteOffset, totalLength(parts));
  const whole = new Made(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function concatNulls(parts: readonly (NumberVector | BooleanVector)[]): NullMask {
  if (parts.every(({ nulls }) => nulls === undefined)) return undefined;
  return concatArrays(parts.map(({ nulls, length }) => nulls ?? new Uint8Array(length)));
}

function concatDictionaries(parts: readonly DictionaryVector[]): Vector {
  const { dictionary } = parts[0];
  if (parts.every((part) => part.dictionary === dictionary)) {
    return new DictionaryVector(concatArrays(parts.map(({ codes }) => codes)), dictionary);
  }
  const merged = new StringTable();
  return merged.keysAt(concatArrays(parts.map((part) => merged.encode(part, true))));
}

function concatBoxed(parts: readonly Vector[]): BoxedVector {
  const values = boxedSlots(totalLength(parts));
  let offset = 0;
  for (const part of parts) for (let row = 0; row < part.length; row++) values[offset++] = part.get(row);
  return new BoxedVector(values);
}

export function concatVectors(type: DataType, vectors: readonly Vector[]): Vector {
  const parts = vectors.filter((vector) => vector.length > 0);
  if (parts.length <= 1) return parts.at(0) ?? vectorOf(type, []);
  if (type.kind === "boolean") {
    const booleans = parts.map(asBooleans);
    return new BooleanVector(concatArrays(booleans.map(({ values }) => values)), concatNulls(booleans));
  }
  if (isHeldAsNumber(type)) {
    const numbers = parts.map(asNumbers);
    if (numbers.every((part) => part !== undefined)) {
      return new NumberVector(concatArrays(numbers.map(({ values }) => values)), concatNulls(numbers));
    }
  }
  return parts.every((part) => part.kind === "dictionary") ? concatDictionaries(parts) : concatBoxed(parts);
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
