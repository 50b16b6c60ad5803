import { reserveHeap } from "../errors/heap.js";
import type { Value } from "../types/value.js";

/** One byte a row, 1 where the row is NULL; absent when no row is. */
export type NullMask = Uint8Array | undefined;

/** In a list of rows to take, stands for a row of NULLs. */
export const NO_ROW = -1;

/** A column of values. Nothing writes to a vector, or to the arrays under it, once it is made. */
export type Vector = NumberVector | BooleanVector | DictionaryVector | BoxedVector | ConstantVector;

/** `includes` takes four times as long on a typed array. */
export function holdsNoRow(rows: Int32Array): boolean {
  return rows.indexOf(NO_ROW) >= 0;
}

function takeFlags(flags: Uint8Array, rows: Int32Array): Uint8Array {
  const taken = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = flags[rows[i]];
  return taken;
}

/**
 * V8 reads an array's bounds anew in every round of a loop, so the hottest loops take four rows a round. The odd rows
 * come first: code after a long loop has not run when the loop is compiled, and would undo that on every call.
 */
function takeDoubles(values: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  let i = 0;
  for (; i < rows.length % 4; i++) taken[i] = values[rows[i]];
  for (const end = rows.length; i < end; i += 4) {
    taken[i] = values[rows[i]];
    taken[i + 1] = values[rows[i + 1]];
    taken[i + 2] = values[rows[i + 2]];
    taken[i + 3] = values[rows[i + 3]];
  }
  return taken;
}

/** Writes row 0 for each `NO_ROW`, and marks it. It has no branch: which rows are missing is seldom predictable. */
function markMissing(rows: Int32Array, sources: Int32Array, missing: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) sources[i] = rows[i] + (missing[i] = rows[i] >>> 31);
}

/** The rows to read, and the mask of what is then taken. */
function sourceRows(nulls: NullMask, rows: Int32Array): [rows: Int32Array, nulls: NullMask] {
  if (!holdsNoRow(rows)) return [rows, nulls && takeFlags(nulls, rows)];
  const sources = new Int32Array(rows.length);
  const taken = new Uint8Array(rows.length);
  markMissing(rows, sources, taken);
  if (nulls !== undefined) for (let i = 0; i < rows.length; i++) taken[i] |= nulls[sources[i]];
  return [sources, taken];
}

/** Any type held as numbers, while no value needs a bigint. What stands under a NULL means nothing. */
export class NumberVector {
  readonly kind = "number";
  readonly length: number;

  constructor(
    readonly values: Float64Array,
    readonly nulls?: NullMask,
  ) {
    this.length = values.length;
  }

  isNull(row: number): boolean {
    return this.nulls !== undefined && this.nulls[row] === 1;
  }

  get(row: number): Value {
    return this.isNull(row) ? null : this.values[row];
  }

  take(rows: Int32Array): Vector {
    if (this.length === 0) return new NumberVector(new Float64Array(rows.length), new Uint8Array(rows.length).fill(1));
    const [sources, nulls] = sourceRows(this.nulls, rows);
    return new NumberVector(takeDoubles(this.values, sources), nulls);
  }

  slice(start: number, end: number): Vector {
    return new NumberVector(this.values.subarray(start, end), this.nulls?.subarray(start, end));
  }
}

/** Booleans as 0 and 1. What stands under a NULL means nothing. */
export class BooleanVector {
  readonly kind = "boolean";
  readonly length: number;

  constructor(
    readonly values: Uint8Array,
    readonly nulls?: NullMask,
  ) {
    this.length = values.length;
  }

  isNull(row: number): boolean {
    return this.nulls !== undefined && this.nulls[row] === 1;
  }

  get(row: number): Value {
    return this.isNull(row) ? null : this.values[row] === 1;
  }

  take(rows: Int32Array): Vector {
    const [sources, nulls] = sourceRows(this.nulls, rows);
    return new BooleanVector(takeFlags(this.values, sources), nulls);
  }

  slice(start: number, end: number): Vector {
    return new BooleanVector(this.values.subarray(start, end), this.nulls?.subarray(start, end));
  }
}

export const NULL_CODE = -1;

/** Strings as codes into a dictionary of distinct entries, some of which no row may use. NULL is `NULL_CODE`. */
export class DictionaryVector {
  readonly kind = "dictionary";
  readonly length: number;

  constructor(
    readonly codes: Int32Array,
    readonly dictionary: readonly string[],
  ) {
    this.length = codes.length;
  }

  isNull(row: number): boolean {
    return this.codes[row] === NULL_CODE;
  }

  get(row: number): Value {
    const code = this.codes[row];
    return code === NULL_CODE ? null : this.dictionary[code];
  }

  take(rows: Int32Array): Vector {
    const source = this.codes;
    const codes = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      codes[i] = row === NO_ROW ? NULL_CODE : source[row];
    }
    return new DictionaryVector(codes, this.dictionary);
  }

  slice(start: number, end: number): Vector {
    return new DictionaryVector(this.codes.subarray(start, end), this.dictionary);
  }
}

/** An array for the caller to fill, if the heap has room for it. */
export function boxedSlots(length: number): Value[] {
  reserveHeap(8 * length);
  return new Array<Value>(length);
}

/** Values of any type, one JavaScript value each: nested values, strings, and numbers when some need a bigint. */
export class BoxedVector {
  readonly kind = "boxed";
  readonly length: number;

  constructor(readonly values: readonly Value[]) {
    this.length = values.length;
  }

  isNull(row: number): boolean {
    return this.values[row] === null;
  }

  get(row: number): Value {
    return this.values[row];
  }

  take(rows: Int32Array): Vector {
    const values = boxedSlots(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = rows[i] === NO_ROW ? null : this.values[rows[i]];
    return new BoxedVector(values);
  }

  slice(start: number, end: number): Vector {
    reserveHeap(8 * (Math.min(end, this.length) - start));
    return new BoxedVector(this.values.slice(start, end));
  }
}

/** One value of any type, in every row. */
export class ConstantVector {
  readonly kind = "constant";

  constructor(
    readonly value: Value,
    readonly length: number,
  ) {}

  isNull(): boolean {
    return this.value === null;
  }

  get(): Value {
    return this.value;
  }

  take(rows: Int32Array): Vector {
    if (this.value === null || !holdsNoRow(rows)) return new ConstantVector(this.value, rows.length);
    return new BoxedVector(Array.from(rows, (row) => (row === NO_ROW ? null : this.value)));
  }

  slice(start: number, end: number): Vector {
    return new ConstantVector(this.value, Math.min(end, this.length) - start);
  }
}
