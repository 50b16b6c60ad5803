// Lists of rows: finding them, and putting values back at them.
import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import { asBooleans, asNumbers } from "./build.js";
import { concatVectors } from "./concat.js";
import { DictionaryVector, NO_ROW, NULL_CODE, NumberVector, type Vector } from "./vector.js";

/** `length` rows in order, from `first` on. */
export function allRows(length: number, first = 0): Int32Array {
  const rows = new Int32Array(length);
  for (let i = 0; i < length; i++) rows[i] = first + i;
  return rows;
}

const SPARE_ROWS = 65_536;
/** Where rows are listed until their number is known. */
let spareRows: Int32Array | undefined;

/** Gives how many it listed. It has no branch: which rows pass is seldom predictable. */
function listFlagged(rows: Int32Array, flags: Uint8Array, flip: number): number {
  let count = 0;
  let row = 0;
  for (; row < flags.length % 4; row++) count += flags[(rows[count] = row)] ^ flip;
  for (const end = flags.length; row < end; row += 4) {
    count += flags[(rows[count] = row)] ^ flip;
    count += flags[(rows[count] = row + 1)] ^ flip;
    count += flags[(rows[count] = row + 2)] ^ flip;
    count += flags[(rows[count] = row + 3)] ^ flip;
  }
  return count;
}

/** The rows whose flag, 0 or 1, is `wanted`. */
export function flaggedRows(flags: Uint8Array, wanted: 0 | 1 = 1): Int32Array {
  const rows = flags.length <= SPARE_ROWS ? (spareRows ??= new Int32Array(SPARE_ROWS)) : new Int32Array(flags.length);
  return rows.slice(0, listFlagged(rows, flags, wanted ^ 1));
}

function knownTrue(values: Uint8Array, nulls: Uint8Array): Uint8Array {
  const flags = new Uint8Array(values.length);
  for (let row = 0; row < flags.length; row++) flags[row] = values[row] & (nulls[row] ^ 1);
  return flags;
}

/** The rows of a boolean column that are true: neither false nor NULL. */
export function trueRows(vector: Vector): Int32Array {
  if (vector.kind === "constant") return allRows(vector.value === true ? vector.length : 0);
  const { values, nulls } = asBooleans(vector);
  if (nulls === undefined) return flaggedRows(values);
  return flaggedRows(knownTrue(values, nulls));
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

/** The parts, written straight into one typed array; undefined if some value needs a bigint. */
function scatterNumbers(length: number, parts: readonly ScatteredPart[]): NumberVector | undefined {
  const values = new Float64Array(length);
  const covered = parts.reduce((count, { rows }) => count + rows.length, 0) === length;
  let nulls = covered ? undefined : new Uint8Array(length).fill(1);
  for (const { rows, vector } of parts) {
    const numbers = asNumbers(vector);
    if (numbers === undefined) return undefined;
    const source = numbers.values;
    for (let i = 0; i < rows.length; i++) values[rows[i]] = source[i];
    if (covered && numbers.nulls === undefined) continue;
    nulls ??= new Uint8Array(length);
    for (let i = 0; i < rows.length; i++) nulls[rows[i]] = numbers.nulls === undefined ? 0 : numbers.nulls[i];
  }
  return new NumberVector(values, nulls);
}

/** Parts that are each one string or NULL, as codes. */
function scatterLabels(length: number, parts: readonly ScatteredPart[]): DictionaryVector {
  const codes = new Int32Array(length).fill(NULL_CODE);
  const dictionary = new Map<string, number>();
  for (const { rows, vector } of parts) {
    const label = vector.get(0);
    if (typeof label !== "string") continue;
    const code = dictionary.get(label) ?? dictionary.size;
    dictionary.set(label, code);
    for (let i = 0; i < rows.length; i++) codes[rows[i]] = code;
  }
  return new DictionaryVector(codes, [...dictionary.keys()]);
}

/** A column made of parts, which name no row twice. Rows that no part names are NULL. */
export function scatter(type: DataType, length: number, parts: readonly ScatteredPart[]): Vector {
  if (type.kind === "string" && parts.every(({ vector }) => vector.kind === "constant"))
    return scatterLabels(length, parts);
  const numbers = isHeldAsNumber(type) ? scatterNumbers(length, parts) : undefined;
  if (numbers !== undefined) return numbers;
  const sources = new Int32Array(length).fill(NO_ROW);
  let next = 0;
  for (const { rows } of parts) for (let i = 0; i < rows.length; i++) sources[rows[i]] = next++;
  const vectors = parts.map((part) => part.vector);
  return concatVectors(type, vectors).take(sources);
}
