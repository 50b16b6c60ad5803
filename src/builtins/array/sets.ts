// Arrays as sets. Elements keep the order of their first appearance.
import { ArrayType, BOOLEAN } from "../../types/data-type.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { scalar, type ScalarBinding, type ScalarFunction, typed } from "../definition.js";
import { arrayTypeOf, checkComparable, type Elements, meetingType } from "./elements.js";

/** Both zeros are one element, which is 0.0. */
function distinct(elements: Elements): Elements {
  return [...new Map(elements.map((element) => [valueKey(element), element === 0 ? 0 : element])).values()];
}

function memberOf(elements: Elements): (value: Value) => boolean {
  const keys = new Set(elements.map(valueKey));
  return (value) => keys.has(valueKey(value));
}

function except(left: Elements, right: Elements): Elements {
  const excluded = memberOf(right);
  return distinct(left.filter((element) => !excluded(element)));
}

function overlap(left: Elements, right: Elements): Value {
  const shared = memberOf(right);
  if (left.some((element) => element !== null && shared(element))) return true;
  return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
}

function ofTwoArrays(name: string, bind: (left: ArrayType, right: ArrayType) => ScalarBinding): ScalarFunction {
  return scalar({
    name,
    parameters: [typed("array"), typed("array")],
    bind(call) {
      const element = meetingType(
        call,
        call.args.map((arg) => arrayTypeOf(arg).elementType),
      );
      checkComparable(name, element);
      const types = call.args.map((arg) => new ArrayType(element, arrayTypeOf(arg).containsNull));
      return { args: call.args.map((arg, i) => castTo(arg, types[i], call.settings)), ...bind(types[0], types[1]) };
    },
  });
}

export const sets = [
  scalar({
    name: "array_distinct",
    parameters: ["array"],
    bind({ name, args: [{ type }] }) {
      checkComparable(name, type);
      return { type, row: distinct };
    },
  }),
  ofTwoArrays("array_union", (left, right) => ({
    type: left.containsNull ? left : right,
    row: (first: Elements, second: Elements) => distinct([...first, ...second]),
  })),
  ofTwoArrays("array_intersect", (left, right) => ({
    type: left.containsNull ? right : left,
    row: (first: Elements, second: Elements) => distinct(first.filter(memberOf(second))),
  })),
  ofTwoArrays("array_except", (type) => ({ type, row: except })),
  ofTwoArrays("arrays_overlap", () => ({ type: BOOLEAN, nullable: true, row: overlap })),
];
