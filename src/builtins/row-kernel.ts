// Turns a function of one row into a kernel, calling it as seldom as the arguments' layouts allow.
import type { Kernel } from "../plan/kernels.js";
import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import type { Value } from "../types/value.js";
import { buildVector, encodeStrings, type ValueAt, vectorOf } from "../vector/build.js";
import { ConstantVector, type DictionaryVector, NULL_CODE, NumberVector, type Vector } from "../vector/vector.js";
import type { RowFunction } from "./definition.js";

type Compute = (...values: Value[]) => Value;

function rowReader(compute: Compute, args: readonly Vector[], strict: boolean): ValueAt {
  const [first, second] = args;
  if (strict && args.length === 1) {
    return (row) => {
      const value = first.get(row);
      return value === null ? null : compute(value);
    };
  }
  if (strict && args.length === 2) {
    return (row) => {
      const left = first.get(row);
      const right = second.get(row);
      return left === null || right === null ? null : compute(left, right);
    };
  }
  return (row) => {
    const values = args.map((arg) => arg.get(row));
    return strict && values.includes(null) ? null : compute(...values);
  };
}

/** Computes only the entries that some row uses: another might raise an error that the query does not. */
function perEntry(type: DataType, { codes, dictionary }: DictionaryVector, valueAt: ValueAt): Vector {
  const known = new Uint8Array(dictionary.length);
  const results = new Array<Value>(dictionary.length).fill(null);
  let unknown = dictionary.length;
  for (let row = 0; row < codes.length && unknown > 0; row++) {
    const code = codes[row];
    if (code === NULL_CODE || known[code] === 1) continue;
    results[code] = valueAt(row);
    known[code] = 1;
    unknown--;
  }
  return (type.kind === "string" ? encodeStrings(results as (string | null)[]) : vectorOf(type, results)).take(codes);
}

/** Gives up at the first result that needs a bigint. */
function mapNumbers({ values, nulls: given }: NumberVector, compute: (value: number) => Value): Vector | undefined {
  const results = new Float64Array(values.length);
  let nulls = given?.slice();
  for (let row = 0; row < values.length; row++) {
    if (given !== undefined && given[row] === 1) continue;
    const result = compute(values[row]);
    if (typeof result === "number") results[row] = result;
    else if (result === null) (nulls ??= new Uint8Array(values.length))[row] = 1;
    else return undefined;
  }
  return new NumberVector(results, nulls);
}

/** A shorter way for one column beside constants, if its layout offers one. */
function overOneColumn(type: DataType, compute: Compute, args: readonly Vector[], strict: boolean): Vector | undefined {
  const dictionary = args.find((arg) => arg.kind === "dictionary");
  if (dictionary !== undefined && dictionary.dictionary.length * 2 <= dictionary.length) {
    const isUsable = strict || !dictionary.codes.includes(NULL_CODE);
    return isUsable ? perEntry(type, dictionary, rowReader(compute, args, strict)) : undefined;
  }
  const column = args.find((arg) => arg.kind === "number");
  if (column === undefined || !strict || args.length > 2 || !isHeldAsNumber(type)) return undefined;
  if (args.length === 1) return mapNumbers(column, compute);
  const comesFirst = column === args[0];
  const constant = args[comesFirst ? 1 : 0].get(0);
  if (constant === null) return undefined;
  return mapNumbers(column, comesFirst ? (value) => compute(value, constant) : (value) => compute(constant, value));
}

/** A `strict` function is not called for a row with a NULL argument, whose result is NULL. */
export function rowKernel(type: DataType, compute: RowFunction, strict = true): Kernel {
  return (args, length) => {
    const valueAt = rowReader(compute as Compute, args, strict);
    const varying = args.filter((arg) => arg.kind !== "constant").length;
    if (varying === 0 && length > 0) return new ConstantVector(valueAt(0), length);
    const shortcut = varying === 1 ? overOneColumn(type, compute as Compute, args, strict) : undefined;
    return shortcut ?? buildVector(type, length, valueAt);
  };
}
