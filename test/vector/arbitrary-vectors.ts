import fc from "fast-check";
import { ArrayType, BIGINT, BOOLEAN, type DataType, DOUBLE, INT, STRING } from "../../src/types/data-type.js";
import type { Value } from "../../src/types/value.js";
import { encodeStrings, vectorOf } from "../../src/vector/build.js";
import { BoxedVector, ConstantVector, type Vector } from "../../src/vector/vector.js";

const kind = (type: DataType, ...values: fc.Arbitrary<Value>[]) => ({ type, value: fc.option(fc.oneof(...values)) });
const small = fc.integer({ min: -4, max: 12 });

/** Types, each with values that repeat and values that are awkward. */
export const COLUMN_KINDS = [
  kind(INT, small),
  kind(INT, small, fc.integer()),
  kind(BIGINT, small, fc.constantFrom<Value>(2 ** 40, 2n ** 53n + 1n, 2n ** 53n + 2n, -(2n ** 63n))),
  kind(DOUBLE, small, fc.constantFrom(NaN, -0, 0.5, 1e-300, Infinity)),
  kind(BOOLEAN, fc.boolean()),
  kind(STRING, fc.constantFrom("", "a", "null", "é", "__proto__"), fc.string({ maxLength: 2 })),
  kind(new ArrayType(INT), fc.array(fc.option(fc.nat(1)), { maxLength: 2 })),
];

export const LAYOUTS = ["plain", "boxed", "compact"] as const;

export function layOut(type: DataType, values: readonly Value[], layout: (typeof LAYOUTS)[number]): Vector {
  if (layout === "boxed") return new BoxedVector(values);
  if (layout === "compact") {
    if (type.kind === "string") return encodeStrings(values as (string | null)[]);
    if (values.length > 0 && values.every((value) => Object.is(value, values[0])))
      return new ConstantVector(values[0], values.length);
  }
  return vectorOf(type, values);
}
