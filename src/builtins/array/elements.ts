// What the array functions know of their arguments' elements.
import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import { ArrayType, type DataType, INT, SMALLINT, TINYINT } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { commonType, type Reach } from "../coercion/common-type.js";
import { type CallSite, typed } from "../definition.js";

export type Elements = readonly Value[];

/** A position in an array. Spark widens a smaller integer to it, and casts nothing else. */
export const POSITION = typed(INT, SMALLINT, TINYINT);

/** The type of an argument whose parameter is "array". */
export function arrayTypeOf(argument: Expression): ArrayType {
  return argument.type as ArrayType;
}

export function checkComparable(name: string, type: DataType): void {
  if (!isOrderable(type)) throw typeMismatch(`${name} cannot compare values of type ${type.simpleString()}.`);
}

/** For a function whose second argument is looked for in its first. */
export function checkSought({ name, args }: CallSite): void {
  if (args[1].type.kind === "void") throw typeMismatch(`${name} cannot look for an untyped NULL. Cast it.`);
}

/** Finds the elements that equal `wanted`, as Spark compares: NaN equals NaN. */
export function equalTo(wanted: Value): (element: Value) => boolean {
  const key = valueKey(wanted);
  return key !== key ? (element) => element !== element : (element) => valueKey(element) === key;
}

/** The type in which an element or a key meets another. Here Spark follows its older rules even in ANSI mode. */
export function meetingType(
  { name, settings }: CallSite,
  types: readonly DataType[],
  reach: Reach = "tightest",
): DataType {
  const type = commonType(types, settings.set("spark.sql.ansi.enabled", "false"), reach);
  if (type !== undefined) return type;
  throw typeMismatch(`${name} cannot bring ${types.join(" and ")} to one type. Cast one of them.`);
}

/** Casts the array, which is the first argument, and the value, which is the last, to one type of element. */
export function withElement(call: CallSite, reach?: Reach): { args: Expression[]; type: ArrayType } {
  const { args, settings } = call;
  const [array, value] = [arrayTypeOf(args[0]), args[args.length - 1]];
  const type = new ArrayType(meetingType(call, [array.elementType, value.type], reach), array.containsNull);
  return {
    type,
    args: [castTo(args[0], type, settings), ...args.slice(1, -1), castTo(value, type.elementType, settings)],
  };
}
