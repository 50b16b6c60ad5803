// One column of JavaScript values to a vector. Columns of plain numbers or strings take loops of their own.
import { BIGINT, DOUBLE, STRING, StructField, type DataType } from "../../types/data-type.js";
import { buildVector, encodeStrings } from "../../vector/build.js";
import { BoxedVector, type NullMask, NumberVector, type Vector } from "../../vector/vector.js";
import { type RawColumn, valuesIn } from "./column-collector.js";
import { TypeInference } from "./infer-type.js";
import { placed } from "./misfit.js";
import { valueReader } from "./read-value.js";

export interface TypedColumn {
  readonly field: StructField;
  readonly vector: Vector;
}

type Values = ArrayLike<unknown>;

const STRING_SAMPLE_SIZE = 4096;

/** The values if all are numbers or missing, and at least one is a number. */
function plainNumbers(input: RawColumn): NumberVector | undefined {
  if (input instanceof NumberVector) return input;
  if (ArrayBuffer.isView(input) && typeof input[0] === "number") {
    return new NumberVector(new Float64Array(input as ArrayLike<number>));
  }
  const values = new Float64Array(input.length);
  let nulls: NullMask;
  for (let row = 0; row < values.length; row++) {
    const value = input[row];
    if (typeof value === "number") values[row] = value;
    else if (value === null || value === undefined) (nulls ??= new Uint8Array(values.length))[row] = 1;
    else return undefined;
  }
  return (nulls?.includes(0) ?? values.length > 0) ? new NumberVector(values, nulls) : undefined;
}

/** Whether all are whole numbers from `-limit` to `limit`. If so, each -0 among them becomes 0. */
function makeWhole(values: Float64Array, limit: number): boolean {
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Math.floor(value) !== value || Math.abs(value) > limit) return false;
  }
  for (let row = 0; row < values.length; row++) values[row] += 0;
  return true;
}

/** Whether a dictionary is likely to pay: some string comes twice in an even sample, or among neighbours. */
function repeats(strings: readonly (string | null)[]): boolean {
  if (strings.length <= 2 * STRING_SAMPLE_SIZE) return true;
  const step = Math.floor(strings.length / STRING_SAMPLE_SIZE);
  const sample = new Set<string>();
  for (let row = 1; row < strings.length; row += step) {
    const text = strings[row];
    if (text === null) continue;
    if (sample.has(text) || text === strings[row - 1]) return true;
    sample.add(text);
  }
  return false;
}

/** The values if all are strings or missing, and at least one is a string. */
function plainStrings(input: Values): Vector | undefined {
  const strings = new Array<string | null>(input.length);
  let found = false;
  for (let row = 0; row < strings.length; row++) {
    const value = input[row] ?? null;
    if (typeof value === "string") found = true;
    else if (value !== null) return undefined;
    strings[row] = value;
  }
  if (!found) return undefined;
  return repeats(strings) ? encodeStrings(strings) : new BoxedVector(strings);
}

function placeOf(name: string, row?: number): string {
  return row === undefined ? `Column "${name}"` : `Row ${row}, column "${name}"`;
}

function readEach(input: Values, { name, dataType, nullable }: StructField, timeZone: string): Vector {
  const read = valueReader(dataType, nullable, timeZone);
  let current = 0;
  try {
    return buildVector(dataType, input.length, (row) => read(input[(current = row)]));
  } catch (error) {
    throw placed(error, placeOf(name, current));
  }
}

function inferType(input: Values, name: string): DataType {
  const inference = new TypeInference();
  let row = 0;
  try {
    for (; row < input.length; row++) inference.add(input[row]);
    return inference.type();
  } catch (error) {
    throw placed(error, placeOf(name, row < input.length ? row : undefined));
  }
}

function readPlain(input: RawColumn, type: DataType): Vector | undefined {
  if (type.kind === "string") return plainStrings(valuesIn(input));
  if (type.kind === "double") return plainNumbers(input);
  if (type.kind !== "bigint" && type.kind !== "int") return undefined;
  const numbers = plainNumbers(input);
  const limit = type.kind === "int" ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  return numbers && makeWhole(numbers.values, limit) ? numbers : undefined;
}

/** Copies the values as `field` describes them. */
export function readColumn(input: RawColumn, field: StructField, timeZone: string): TypedColumn {
  const plain = field.nullable ? readPlain(input, field.dataType) : undefined;
  return { field, vector: plain ?? readEach(valuesIn(input), field, timeZone) };
}

/** Copies the values, and works out their type. */
export function inferColumn(input: RawColumn, name: string, timeZone: string): TypedColumn {
  const typed = (type: DataType, vector: Vector): TypedColumn => ({ field: new StructField(name, type), vector });
  if (input instanceof Float64Array || input instanceof Float32Array) {
    return typed(DOUBLE, new NumberVector(new Float64Array(input)));
  }
  if (ArrayBuffer.isView(input)) return readColumn(input, new StructField(name, BIGINT), timeZone);
  const numbers = plainNumbers(input);
  if (numbers) return typed(makeWhole(numbers.values, Number.MAX_SAFE_INTEGER) ? BIGINT : DOUBLE, numbers);
  const strings = plainStrings(valuesIn(input));
  if (strings) return typed(STRING, strings);
  return readColumn(input, new StructField(name, inferType(valuesIn(input), name)), timeZone);
}
