// Functions that read from an array, or from a map in the same way.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { ArrayType, BIGINT, BOOLEAN, INT, STRING } from "../../types/data-type.js";
import { MapValue, type Value } from "../../types/value.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type CallSite, exactly, scalar, type ScalarBinding, type ScalarFunction, typed } from "../definition.js";
import { bindMapLookup, withKey } from "../map/entries.js";
import { joinTexts } from "./concat.js";
import {
  arrayTypeOf,
  checkComparable,
  checkSought,
  type Elements,
  equalTo,
  POSITION,
  withElement,
} from "./elements.js";

export function indexOfZero(name: string): MullionError {
  return new MullionError("INVALID_INDEX_OF_ZERO", `${name} counts from 1, or back from -1: there is no element 0.`);
}

function bindElementAt(call: CallSite): ScalarBinding {
  const { name, args, settings } = call;
  if (args[0].type.kind === "map") return bindMapLookup({ ...call, args: withKey(call) });
  const strict = settings.ansi && name === "element_at";
  return {
    args: [args[0], coerceArgument(args[1], POSITION, { name, position: 1, settings })],
    type: arrayTypeOf(args[0]).elementType,
    nullable: true,
    row(elements: Elements, position: number) {
      if (position === 0) throw indexOfZero(name);
      const element = elements.at(position > 0 ? position - 1 : position);
      if (element !== undefined || !strict) return element ?? null;
      throw new MullionError(
        "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
        `An array of ${elements.length} has no element ${position}. try_element_at gives NULL instead. ${ANSI_ADVICE}`,
      );
    },
  };
}

/** `array[index]`, counted from 0. Unless `strict`, an index outside the array gives NULL. */
export function bindIndex({ args: [array] }: CallSite, strict: boolean): ScalarBinding {
  return {
    type: arrayTypeOf(array).elementType,
    nullable: true,
    row(elements: Elements, index: number) {
      const element: Value | undefined = elements[index];
      if (element !== undefined || !strict) return element ?? null;
      throw new MullionError(
        "INVALID_ARRAY_INDEX",
        `An array of ${elements.length} has no index ${index}. The function get gives NULL instead. ${ANSI_ADVICE}`,
      );
    },
  };
}

function sizeOf(collection: Elements | MapValue): number {
  return collection instanceof MapValue ? collection.keys.length : collection.length;
}

/** A function of an array and a value that is compared with its elements. */
function searching(name: string, bind: (type: ArrayType) => ScalarBinding): ScalarFunction {
  return scalar({
    name,
    parameters: [typed("array"), "any"],
    bind(call) {
      const { args, type } = withElement(call);
      checkComparable(name, type.elementType);
      return { args, ...bind(type) };
    },
  });
}

function bindContains(call: CallSite): ScalarBinding {
  checkSought(call);
  const { args, type } = withElement(call, "numeric");
  checkComparable(call.name, type.elementType);
  const row = (elements: Elements, value: Value): Value =>
    elements.some(equalTo(value)) || (elements.includes(null) ? null : false);
  return { args, type: BOOLEAN, nullable: true, row };
}

function join(elements: Elements, delimiter: string, nullReplacement: string | null = null): string {
  const pieces = elements.map((element) => (element as string | null) ?? nullReplacement);
  return joinTexts(
    pieces.filter((piece) => piece !== null),
    delimiter,
  );
}

export const lookups = [
  scalar({
    name: "element_at",
    aliases: ["try_element_at"],
    frugal: true,
    parameters: [typed("array", "map"), "any"],
    bind: bindElementAt,
  }),
  scalar({ name: "get", frugal: true, parameters: [typed("array"), INT], bind: (call) => bindIndex(call, false) }),
  scalar({ name: "array_size", frugal: true, parameters: ["array"], type: INT, row: sizeOf }),
  scalar({
    name: "size",
    aliases: ["cardinality"],
    frugal: true,
    parameters: [["array", "map"]],
    bind: ({ settings }) =>
      settings.ansi || settings.get("spark.sql.legacy.sizeOfNull") === "false"
        ? { type: INT, row: sizeOf }
        : {
            type: INT,
            nullable: false,
            rowWithNulls: (items: Elements | MapValue | null) => (items ? sizeOf(items) : -1),
          },
  }),
  scalar({ name: "array_contains", frugal: true, parameters: [typed("array"), "any"], bind: bindContains }),
  searching("array_position", () => ({
    type: BIGINT,
    row: (elements: Elements, value: Value) => elements.findIndex(equalTo(value)) + 1,
  })),
  searching("array_remove", (type) => ({
    type,
    row(elements: Elements, value: Value) {
      const matches = equalTo(value);
      return elements.filter((element) => !matches(element));
    },
  })),
  scalar({
    name: "array_join",
    parameters: [new ArrayType(STRING), exactly(STRING), exactly(STRING)],
    required: 2,
    type: STRING,
    row: join,
  }),
];
