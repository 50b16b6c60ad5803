import { limitExceeded, limitOf } from "../errors/limits.js";
import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import type { Value } from "../types/value.js";
import { admitValue } from "./footprint.js";
import {
  BooleanVector,
  boxedSlots,
  BoxedVector,
  DictionaryVector,
  NULL_CODE,
  type NullMask,
  NumberVector,
  type Vector,
} from "./vector.js";

/** Gives the value of a row. The builders call it once for each row, in order. */
export type ValueAt = (row: number) => Value;

function buildBoxed(length: number, valueAt: ValueAt, values: Value[] = []): BoxedVector {
  const mostBytes = limitOf("heldBytes");
  for (let row = values.length, bytes = 0; row < length; row++) {
    const value = valueAt(row);
    if ((bytes += admitValue(value)) > mostBytes) throw limitExceeded("heldBytes");
    values.push(value);
  }
  return new BoxedVector(values);
}

function buildNumbers(length: number, valueAt: ValueAt): Vector {
  const values = new Float64Array(length);
  let nulls: NullMask;
  for (let row = 0; row < length; row++) {
    const value = valueAt(row);
    if (typeof value === "number") values[row] = value;
    else if (value === null) (nulls ??= new Uint8Array(length))[row] = 1;
    else return buildBoxed(length, valueAt, [...valuesOf(new NumberVector(values, nulls).slice(0, row)), value]);
  }
  return new NumberVector(values, nulls);
}

function buildBooleans(length: number, valueAt: ValueAt): BooleanVector {
  const values = new Uint8Array(length);
  let nulls: NullMask;
  for (let row = 0; row < length; row++) {
    const value = valueAt(row);
    if (value === true) values[row] = 1;
    else if (value === null) (nulls ??= new Uint8Array(length))[row] = 1;
  }
  return new BooleanVector(values, nulls);
}

/** Lays values out as suits their type. Strings stay boxed: see `encodeStrings`. */
export function buildVector(type: DataType, length: number, valueAt: ValueAt): Vector {
  if (isHeldAsNumber(type)) return buildNumbers(length, valueAt);
  return type.kind === "boolean" ? buildBooleans(length, valueAt) : buildBoxed(length, valueAt);
}

export function vectorOf(type: DataType, values: readonly Value[]): Vector {
  return buildVector(type, values.length, (row) => values[row]);
}

export function valuesOf(vector: Vector): readonly Value[] {
  if (vector.kind === "boxed") return vector.values;
  const values = boxedSlots(vector.length);
  for (let row = 0; row < values.length; row++) values[row] = vector.get(row);
  return values;
}

/** Well below the 2^24 entries that a `Map` can hold. */
const MAX_DICTIONARY_SIZE = 2 ** 22;

/** Codes strings through a dictionary, which sorts, groups and joins faster; leaves them boxed if too many differ. */
export function encodeStrings(strings: readonly (string | null)[]): Vector {
  const codes = new Int32Array(strings.length);
  const known = new Map<string, number>();
  for (let row = 0; row < strings.length; row++) {
    const text = strings[row];
    let code = text === null ? NULL_CODE : known.get(text);
    if (code === undefined) {
      if (known.size === MAX_DICTIONARY_SIZE) return new BoxedVector(strings);
      known.set(text as string, (code = known.size));
    }
    codes[row] = code;
  }
  return new DictionaryVector(codes, [...known.keys()]);
}

/** A vector of a type held as numbers, in a typed array; undefined if some value needs a bigint. */
export function asNumbers(vector: Vector): NumberVector | undefined {
  if (vector.kind === "number") return vector;
  if (vector.kind === "constant" && typeof vector.value === "number") {
    return new NumberVector(new Float64Array(vector.length).fill(vector.value));
  }
  const built = buildNumbers(vector.length, (row) => vector.get(row));
  return built.kind === "number" ? built : undefined;
}

export function asBooleans(vector: Vector): BooleanVector {
  return vector.kind === "boolean" ? vector : buildBooleans(vector.length, (row) => vector.get(row));
}

export function nullMaskOf(vector: Vector): NullMask {
  if (vector.kind === "number" || vector.kind === "boolean") return vector.nulls;
  if (vector.kind === "dictionary" && vector.codes.indexOf(NULL_CODE) < 0) return undefined;
  let nulls: NullMask;
  for (let row = 0; row < vector.length; row++) {
    if (vector.isNull(row)) (nulls ??= new Uint8Array(vector.length))[row] = 1;
  }
  return nulls;
}
