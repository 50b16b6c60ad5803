// Turns a function of one row into a kernel, calling it as seldom as the arguments' layouts allow.
import type { Kernel } from "../plan/kernels.js";
import type { DataType } from "../types/data-type.js";
import type { Value } from "../types/value.js";
import { buildVector, encodeStrings, type ValueAt, vectorOf } from "../vector/build.js";
import { ConstantVector, type DictionaryVector, type Vector } from "../vector/vector.js";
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
  const slotOfCode = new Int32Array(dictionary.length + 1).fill(-1);
  const slots = new Int32Array(codes.length);
  const results: Value[] = [];
  for (let row = 0; row < codes.length; row++) {
    const entry = codes[row] + 1;
    if (slotOfCode[entry] < 0) slotOfCode[entry] = results.push(valueAt(row)) - 1;
    slots[row] = slotOfCode[entry];
  }
  return (type.kind === "string" ? encodeStrings(results as (string | null)[]) : vectorOf(type, results)).take(slots);
}

/** A `strict` function is not called for a row with a NULL argument, whose result is NULL. */
export function rowKernel(type: DataType, compute: RowFunction, strict = true): Kernel {
  return (args, length) => {
    const valueAt = rowReader(compute as Compute, args, strict);
    const varying = args.filter((arg) => arg.kind !== "constant");
    if (varying.length === 0 && length > 0) return new ConstantVector(valueAt(0), length);
    const [only] = varying;
    if (varying.length === 1 && only.kind === "dictionary" && only.dictionary.length * 2 <= length) {
      return perEntry(type, only, valueAt);
    }
    return buildVector(type, length, valueAt);
  };
}
