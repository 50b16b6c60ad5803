// What the array functions know of their arguments' elements.
import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import { ArrayType, type DataType } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { commonType } from "../coercion/common-type.js";
import type { CallSite } from "../definition.js";

export type Elements = readonly Value[];

/** The type of an argument whose parameter is "array". */
export function arrayTypeOf(argument: Expression): ArrayType {
  return argument.type as ArrayType;
}

export function checkComparable(name: string, type: DataType): void {
  if (!isOrderable(type)) throw typeMismatch(`${name} cannot compare values of type ${type.simpleString()}.`);
}

/** Finds the elements that equal `wanted`, as Spark compares: NaN equals NaN. */
export function equalTo(wanted: Value): (element: Value) => boolean {
  const key = valueKey(wanted);
  return key !== key ? (element) => element !== element : (element) => valueKey(element) === key;
}

/** The type in which the arguments meet without a string changing its type, which Spark refuses here. */
export function meetingType({ name, settings }: CallSite, types: readonly DataType[]): DataType {
  const type = commonType(types, settings, "numeric");
  if (type !== undefined) return type;
  throw typeMismatch(`${name} cannot bring ${types.join(" and ")} to one type. Cast one of them.`);
}

/** Casts the array, which is the first argument, and the value, which is the last, to one type of element. */
export function withElement(call: CallSite): { args: Expression[]; type: ArrayType } {
  const { args, settings } = call;
  const [array, value] = [arrayTypeOf(args[0]), args[args.length - 1]];
  const type = new ArrayType(meetingType(call, [array.elementType, value.type]), array.containsNull);
  return {
    type,
    args: [castTo(args[0], type, settings), ...args.slice(1, -1), castTo(value, type.elementType, settings)],
  };
}
