// Every data type, and one instance of each that has no parameters.
import type {
  BinaryType,
  BooleanType,
  ByteType,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  NullType,
  ShortType,
  StringType,
  TimestampNTZType,
  TimestampType,
} from "./atomic-types.js";
import type { CalendarIntervalType, DayTimeIntervalType, YearMonthIntervalType } from "./interval-types.js";
import type { ArrayType, MapType, StructType } from "./nested-types.js";

export * from "./atomic-types.js";
export { BaseType } from "./base-type.js";
export * from "./interval-types.js";
export { ArrayType, MapType, StructField, StructType } from "./nested-types.js";

export type IntegralType = ByteType | ShortType | IntegerType | LongType;
export type NumericType = IntegralType | FloatType | DoubleType | DecimalType;

/**
 * Any of Spark's data types. `kind` tells them apart.
 *
 * @example
 * ```ts
 * const type: DataType = range(1).schema.fields[0].dataType;
 * type.kind; // => "bigint"
 * ```
 * @group Data types
 */
export type DataType =
  | NullType
  | BooleanType
  | ByteType
  | ShortType
  | IntegerType
  | LongType
  | FloatType
  | DoubleType
  | DecimalType
  | StringType
  | BinaryType
  | DateType
  | TimestampType
  | TimestampNTZType
  | YearMonthIntervalType
  | DayTimeIntervalType
  | CalendarIntervalType
  | ArrayType
  | MapType
  | StructType;
