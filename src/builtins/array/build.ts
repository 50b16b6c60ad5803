// Functions that make an array, or a changed copy of one.
import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import { ArrayType, INT, StructField, StructType } from "../../types/data-type.js";
import { MapValue, type Value } from "../../types/value.js";
import { unify } from "../coercion/common-type.js";
import { exactly, scalar, type ScalarFunction, typed } from "../definition.js";
import { extractedFieldName } from "../struct/extraction.js";
import { joinArrays } from "./concat.js";
import { arrayTypeOf, type Elements, POSITION, withElement } from "./elements.js";
import { indexOfZero } from "./lookup.js";

/** How many values this is, with those nested in it. */
function valueCount(value: Value): number {
  if (value instanceof MapValue) return valueCount(value.keys) + valueCount(value.values);
  return Array.isArray(value) ? (value as Elements).reduce<number>((sum, part) => sum + valueCount(part), 1) : 1;
}

/** The copies share their memory, but whatever reads them goes through each. */
function repeated(value: Value, count: number): Value[] {
  checkLimit("arrayLength", count * valueCount(value));
  return new Array<Value>(Math.max(count, 0)).fill(value);
}

/** A position past either end pads with NULLs. -1 appends. */
function inserted(elements: Elements, position: number, value: Value): Elements {
  if (position === 0) throw indexOfZero("array_insert");
  const index = position > 0 ? position - 1 : elements.length + position + 1;
  if (index < 0) return joinArrays([[value], repeated(null, -index), elements]);
  return joinArrays([elements, repeated(null, index - elements.length)]).toSpliced(index, 0, value);
}

function extending(name: string, extend: (elements: Elements, value: Value) => Elements): ScalarFunction {
  return scalar({
    name,
    parameters: [typed("array"), "any"],
    bind(call) {
      const { args, type } = withElement(call);
      return {
        args,
        type: new ArrayType(type.elementType),
        nullable: args[0].nullable,
        rowWithNulls: (elements: Elements | null, value: Value) => elements && extend(elements, value),
      };
    },
  });
}

function slice(elements: Elements, start: number, length: number): Elements {
  if (start === 0 || length < 0) {
    const fault = start === 0 ? "start counts from 1, or back from -1, and cannot be 0" : `length cannot be ${length}`;
    throw new MullionError("INVALID_PARAMETER_VALUE", `In slice, the ${fault}.`);
  }
  const index = start > 0 ? start - 1 : elements.length + start;
  return index < 0 ? [] : elements.slice(index, index + length);
}

function zippedName(argument: Expression, position: number): string {
  return argument.kind === "attribute" ? argument.name : (extractedFieldName(argument) ?? String(position));
}

function zip(...arrays: Elements[]): Elements {
  const length = arrays.reduce((longest, elements) => Math.max(longest, elements.length), 0);
  return Array.from({ length }, (_, index) => arrays.map((elements) => elements[index] ?? null));
}

export const builders = [
  scalar({
    name: "array",
    parameters: [],
    rest: "any",
    bind({ name, args, settings }) {
      const { args: elements, type: elementType } = unify(name, args, settings);
      const type = new ArrayType(
        elementType,
        elements.some(({ nullable }) => nullable),
      );
      return { args: elements, type, nullable: false, rowWithNulls: (...values: Value[]) => values };
    },
  }),
  scalar({
    name: "array_repeat",
    parameters: ["any", exactly(INT)],
    bind: ({ args: [value, count] }) => ({
      type: new ArrayType(value.type, value.nullable),
      nullable: count.nullable,
      rowWithNulls: (element: Value, times: number | null) => (times === null ? null : repeated(element, times)),
    }),
  }),
  extending("array_append", (elements, value) => [...elements, value]),
  extending("array_prepend", (elements, value) => [value, ...elements]),
  scalar({
    name: "array_insert",
    parameters: [typed("array"), POSITION, "any"],
    bind(call) {
      const { args, type } = withElement(call);
      return {
        args,
        type: new ArrayType(type.elementType),
        nullable: args[0].nullable || args[1].nullable,
        rowWithNulls: (elements: Elements | null, position: number | null, value: Value) =>
          elements === null || position === null ? null : inserted(elements, position, value),
      };
    },
  }),
  scalar({
    name: "array_compact",
    parameters: ["array"],
    bind: ({ args }) => ({
      type: new ArrayType(arrayTypeOf(args[0]).elementType, false),
      row: (elements: Elements) => elements.filter((element) => element !== null),
    }),
  }),
  scalar({ name: "slice", parameters: ["array", INT, INT], bind: ({ args }) => ({ type: args[0].type, row: slice }) }),
  scalar({
    name: "flatten",
    parameters: ["array"],
    bind({ args: [array] }) {
      const { elementType: type, containsNull } = arrayTypeOf(array);
      if (type.kind !== "array")
        throw typeMismatch(`flatten takes an array of arrays, not ${array.type.simpleString()}.`);
      const row = (arrays: Elements): Value => (arrays.includes(null) ? null : joinArrays(arrays as Elements[]));
      return { type, nullable: array.nullable || containsNull, row };
    },
  }),
  scalar({
    name: "arrays_zip",
    parameters: [],
    rest: "array",
    bind({ args }) {
      const fields = args.map(
        (arg, position) => new StructField(zippedName(arg, position), arrayTypeOf(arg).elementType),
      );
      return { type: new ArrayType(new StructType(fields), false), row: zip };
    },
  }),
];
