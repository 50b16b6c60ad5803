// From the engine's values to JavaScript's.
import type { Limits } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { DataType, StructType } from "../../types/data-type.js";
import { floorUnits, MICROS_PER_MILLI, microsOfDays } from "../../types/datetime/calendar.js";
import { decimalToDouble } from "../../types/decimal.js";
import { textOf } from "../../types/value-text.js";
import type { Exact, MapValue, Value } from "../../types/value.js";
import { reserveObjects } from "../values/heap-use.js";
import { firstDuplicate, objectTemplate } from "./make-rows.js";
import type { CollectOptions } from "./options.js";

export interface OutputOptions extends CollectOptions {
  /** The session's, in which timestamps are written as text. */
  readonly timeZone: string;
  readonly limits?: Limits;
  /** Gives a `bigint` only where a number would round, in place of an error. */
  readonly wideAsBigint?: boolean;
}

export type ValueWriter = (value: Value) => unknown;

function outOfRange(column: string, value: string, advice: string): MullionError {
  return new MullionError("VALUE_OUT_OF_RANGE", `Column "${column}" holds ${value}. Pass the option ${advice}.`);
}

function toDate(micros: Exact, column: string): Date {
  const date = new Date(Number(floorUnits(micros, MICROS_PER_MILLI)));
  if (Number.isNaN(date.getTime())) throw outOfRange(column, "a time that no Date can", '{ datetime: "string" }');
  return date;
}

function toSafeInteger(value: Exact, column: string): number {
  if (typeof value === "number") return value;
  throw outOfRange(column, `${value}, which a number would round`, "{ bigint: true }");
}

function structWriter(type: StructType, column: string, options: OutputOptions): (fields: Value[]) => unknown {
  const { names } = type;
  const writers = type.fields.map((field) => valueWriter(field.dataType, column, options));
  if (options.arrays === true && firstDuplicate(names) !== undefined) {
    return (fields) => writers.map((write, index) => write(fields[index]));
  }
  const template = objectTemplate(names);
  return (fields) => {
    reserveObjects(names.length);
    const struct = { ...template };
    for (let index = 0; index < names.length; index++) struct[names[index]] = writers[index](fields[index]);
    return struct;
  };
}

function presentWriter(type: DataType, column: string, options: OutputOptions): (value: never) => unknown {
  const asText = (): ValueWriter => textOf(type, options.timeZone, "cast");
  switch (type.kind) {
    case "bigint":
      if (options.wideAsBigint === true) return (value) => value;
      return options.bigint === true ? BigInt : (value: Exact) => toSafeInteger(value, column);
    case "decimal":
      return options.decimal === "number" ? (value: Exact) => decimalToDouble(value, type.scale) : asText();
    case "date":
      return options.datetime === "string" ? asText() : (days: number) => toDate(microsOfDays(days), column);
    case "timestamp":
    case "timestamp_ntz":
      return options.datetime === "string" ? asText() : (micros: Exact) => toDate(micros, column);
    case "year_month_interval":
    case "day_time_interval":
    case "interval":
      return asText();
    case "binary":
      return (bytes: Uint8Array) => new Uint8Array(bytes);
    case "array": {
      const writeElement = valueWriter(type.elementType, column, options);
      return (elements: readonly Value[]) => {
        reserveObjects(elements.length);
        return elements.map((element) => writeElement(element));
      };
    }
    case "map": {
      const [writeKey, writeValue] = [type.keyType, type.valueType].map((part) => valueWriter(part, column, options));
      return ({ keys, values }: MapValue) => {
        reserveObjects(2 * keys.length);
        const map = new Map(keys.map((key, index) => [writeKey(key), writeValue(values[index])]));
        if (map.size < keys.length) throw outOfRange(column, "keys that round to one number", '{ decimal: "string" }');
        return map;
      };
    }
    case "struct":
      return structWriter(type, column, options);
    default:
      return (value) => value;
  }
}

/** What it gives shares nothing with the frame. `column` is named in errors. */
export function valueWriter(type: DataType, column: string, options: OutputOptions): ValueWriter {
  const write = presentWriter(type, column, options) as ValueWriter;
  return (value) => (value === null ? null : write(value));
}

/** Whether the numbers in a `NumberVector` of this type go out as they are. */
export function isPlainNumber(type: DataType, options: OutputOptions): boolean {
  if (type.kind === "bigint") return options.bigint !== true;
  return ["tinyint", "smallint", "int", "float", "double"].includes(type.kind);
}
