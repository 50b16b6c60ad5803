import { typeMismatch } from "../errors/common.js";
import type { DataType } from "./data-type.js";
import type { Exact, Value } from "./value.js";

export type Comparator = (left: Value, right: Value) => number;

/** NaN equals itself and stands above every number; -0 equals 0. */
export function compareNumbers(left: Exact, right: Exact): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return Number(left !== left) - Number(right !== right);
}

/** Moves surrogates above the rest of UTF-16, which makes the order of code units that of code points. */
export function codeUnitRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** Spark orders strings by their UTF-8 bytes, which is by code point, where JavaScript goes by UTF-16 unit. */
function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const a = left.charCodeAt(i);
    const b = right.charCodeAt(i);
    if (a !== b) return codeUnitRank(a) - codeUnitRank(b);
  }
  return left.length - right.length;
}

function sequenceComparator(comparatorAt: (position: number) => Comparator): Comparator {
  return (left, right) => {
    const a = left as ArrayLike<Value>;
    const b = right as ArrayLike<Value>;
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) {
      const order = comparatorAt(i)(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  };
}

/** Spark's ascending order of a type's values, none of which may be NULL at the top level. */
export function comparatorOf(type: DataType): Comparator {
  switch (type.kind) {
    case "string":
      return compareStrings as Comparator;
    case "void":
    case "boolean":
      return (left, right) => Number(left) - Number(right);
    case "binary":
      return sequenceComparator(() => compareNumbers as Comparator);
    case "array": {
      const compareElements = nullsFirstComparatorOf(type.elementType);
      return sequenceComparator(() => compareElements);
    }
    case "struct": {
      const fields = type.fields.map((field) => nullsFirstComparatorOf(field.dataType));
      return sequenceComparator((position) => fields[position]);
    }
    case "map":
    case "interval":
      throw typeMismatch(`Values of type ${type.simpleString()} have no order.`);
    default:
      return compareNumbers as Comparator;
  }
}

export function nullsFirstComparatorOf(type: DataType): Comparator {
  const compare = comparatorOf(type);
  return (left, right) =>
    left === null || right === null ? Number(right === null) - Number(left === null) : compare(left, right);
}
