// From JavaScript values to the engine's, for a type that is known.
import { checkLimit } from "../../errors/limits.js";
import type { DataType, MapType, StructType } from "../../types/data-type.js";
import { isNumeric } from "../../types/type-families.js";
import { valueKey } from "../../types/value-key.js";
import { MapValue, type Value } from "../../types/value.js";
import { describeValue, entriesOf, isDictionary, isList, numberedEntriesOf } from "../arguments.js";
import { isMap, tagOf } from "../object-kinds.js";
import { reserveObjects } from "./heap-use.js";
import { Misfit } from "./misfit.js";
import { atomReader } from "./read-atom.js";

/** Throws a `Misfit` for a value that does not fit. */
export type ValueReader = (input: unknown) => Value;

/** An array, or a typed array. */
export function isSequence(input: unknown): input is ArrayLike<unknown> {
  return isList(input) || (ArrayBuffer.isView(input) && !(input instanceof DataView));
}

/** An object whose properties are its fields: an object literal, or an instance of a class of the user's. */
export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  return tagOf(input) === "Object";
}

/** A property, but none of those that every object inherits, such as `constructor`. */
export function fieldOf(record: Readonly<Record<string, unknown>>, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : record[name];
}

function misfit(input: unknown, type: DataType, takes: string): Misfit {
  const message = `${describeValue(input)} does not fit the type ${type.simpleString()}, which takes ${takes}.`;
  return new Misfit("FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME", message);
}

function mapReader(type: MapType, timeZone: string): ValueReader {
  const readKey = valueReader(type.keyType, false, timeZone);
  const readValue = valueReader(type.valueType, type.valueContainsNull, timeZone);
  return (input) => {
    if (!isDictionary(input)) throw misfit(input, type, "a Map or an object");
    const entries = (isNumeric(type.keyType) ? numberedEntriesOf : entriesOf)("A map", input);
    reserveObjects(2 * entries.length);
    const keys = entries.map(([key]) => readKey(key));
    if (new Set(keys.map(valueKey)).size < keys.length) {
      throw new Misfit("DUPLICATED_MAP_KEY", "two keys of a Map are the same value. Keep one of them.");
    }
    return new MapValue(
      keys,
      entries.map(([, value]) => readValue(value)),
    );
  };
}

function structReader(type: StructType, timeZone: string): ValueReader {
  const { fields } = type;
  const readers = fields.map((field) => valueReader(field.dataType, field.nullable, timeZone));
  return (input) => {
    reserveObjects(fields.length);
    if (isList(input) && input.length === fields.length) return readers.map((read, index) => read(input[index]));
    if (isMap(input)) return readers.map((read, index) => read(input.get(fields[index].name)));
    if (isRecord(input)) return readers.map((read, index) => read(fieldOf(input, fields[index].name)));
    throw misfit(input, type, `an object, or an array of ${fields.length}`);
  };
}

function presentReader(type: DataType, timeZone: string): ValueReader {
  if (type.kind === "map") return mapReader(type, timeZone);
  if (type.kind === "struct") return structReader(type, timeZone);
  if (type.kind === "array") {
    const readElement = valueReader(type.elementType, type.containsNull, timeZone);
    return (input) => {
      if (!isSequence(input)) throw misfit(input, type, "an array");
      checkLimit("arrayLength", input.length);
      reserveObjects(input.length);
      return Array.from(input, (element) => readElement(element));
    };
  }
  const { read, takes } = atomReader(type, timeZone);
  return (input) => {
    const value = read(input);
    if (value === undefined) throw misfit(input, type, takes);
    return value;
  };
}

/** Text without a zone is read in `timeZone`. */
export function valueReader(type: DataType, nullable: boolean, timeZone: string): ValueReader {
  const read = presentReader(type, timeZone);
  return (input) => {
    if (input !== null && input !== undefined) return read(input);
    if (nullable) return null;
    throw new Misfit("FIELD_NOT_NULLABLE_WITH_NAME", "a value is missing where the type allows no NULL.");
  };
}
