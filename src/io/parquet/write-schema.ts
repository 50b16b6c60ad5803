// A schema as Parquet's elements, and its leaves with the way to store their values.
import type { DataType, StructType } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import { writeInt128, writeInt64 } from "../binary/numbers.js";
import { Converted, Logical, Physical, Repetition } from "./format-codes.js";
import type { Levels } from "./shapes.js";

/** A Thrift struct as the library writes it: a number is 32 bits wide, a bigint 64. */
export type Thrift = Record<`field_${number}`, unknown>;

/** Makes a struct of fields by their numbers. */
export function thrift(fields: Readonly<Record<number, unknown>>): Thrift {
  return Object.fromEntries(Object.entries(fields).map(([id, value]) => [`field_${id}`, value]));
}

export interface Storage {
  readonly physical: number;
  readonly converted?: number;
  readonly logical?: Thrift;
  /** Absent for booleans and byte strings. */
  readonly fixed?: readonly [width: number, write: (view: DataView, offset: number, value: never) => void];
}

export interface WrittenLeaf extends Levels, Storage {
  readonly type: DataType;
  readonly path: readonly string[];
}

const INT32: Storage = {
  physical: Physical.int32,
  fixed: [4, (view, at, value: number) => view.setInt32(at, value, true)],
};
const INT64: Storage = { physical: Physical.int64, fixed: [8, writeInt64] };
const INT128: Storage = {
  physical: Physical.fixedBytes,
  fixed: [16, (view, at, value: Exact) => writeInt128(view, at, value, false)],
};

function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case "void":
      return { physical: Physical.boolean, logical: thrift({ [Logical.null]: {} }) };
    case "boolean":
      return { physical: Physical.boolean };
    case "tinyint":
    case "smallint":
      return { ...INT32, converted: type.kind === "tinyint" ? Converted.int8 : Converted.int16 };
    case "int":
    case "year_month_interval":
      return INT32;
    case "date":
      return { ...INT32, converted: Converted.date };
    case "float":
      return { physical: Physical.float, fixed: [4, (view, at, value: number) => view.setFloat32(at, value, true)] };
    case "double":
      return { physical: Physical.double, fixed: [8, (view, at, value: number) => view.setFloat64(at, value, true)] };
    case "decimal":
      return { ...(type.precision <= 9 ? INT32 : type.precision <= 18 ? INT64 : INT128), converted: Converted.decimal };
    case "string":
    case "binary":
      return { physical: Physical.bytes, converted: type.kind === "string" ? Converted.string : undefined };
    case "timestamp":
    case "timestamp_ntz": {
      const isInstant = type.kind === "timestamp";
      const logical = thrift({ [Logical.timestamp]: thrift({ 1: isInstant, 2: thrift({ 2: {} }) }) });
      return { ...INT64, logical, converted: isInstant ? Converted.timestampMicros : undefined };
    }
    default:
      return INT64;
  }
}

/** Lists and maps take the three levels that the format prescribes. Only a map's key is required. */
export function parquetSchemaOf(schema: StructType): { elements: Thrift[]; leaves: WrittenLeaf[] } {
  const elements = [thrift({ 4: "spark_schema", 5: schema.fields.length })];
  const leaves: WrittenLeaf[] = [];

  const add = (name: string, type: DataType, above: Levels & { path: readonly string[] }, isRequired = false): void => {
    const here = {
      path: [...above.path, name],
      definition: above.definition + Number(!isRequired),
      repetition: above.repetition,
    };
    const named = { 3: isRequired ? Repetition.required : Repetition.optional, 4: name };
    if (type.kind === "struct") {
      elements.push(thrift({ ...named, 5: type.fields.length }));
      for (const field of type.fields) add(field.name, field.dataType, here);
    } else if (type.kind === "array" || type.kind === "map") {
      const [group, ...names] = type.kind === "array" ? ["list", "element"] : ["key_value", "key", "value"];
      elements.push(thrift({ ...named, 5: 1, 6: type.kind === "array" ? Converted.list : Converted.map }));
      elements.push(thrift({ 3: Repetition.repeated, 4: group, 5: names.length }));
      const items = { path: [...here.path, group], definition: here.definition + 1, repetition: here.repetition + 1 };
      partsOf(type).forEach((part, i) => add(names[i], part.type, items, names[i] === "key"));
    } else {
      const storage = storageOf(type);
      const digits = type.kind === "decimal" ? { 7: type.scale, 8: type.precision } : {};
      const width = storage.physical === Physical.fixedBytes ? storage.fixed?.[0] : undefined;
      elements.push(
        thrift({ 1: storage.physical, 2: width, ...named, 6: storage.converted, ...digits, 10: storage.logical }),
      );
      leaves.push({ ...here, ...storage, type });
    }
  };

  for (const field of schema.fields) add(field.name, field.dataType, { path: [], definition: 0, repetition: 0 });
  return { elements, leaves };
}
