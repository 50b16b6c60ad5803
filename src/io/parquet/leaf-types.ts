// The Spark type of a leaf column, and how its stored values become values of it.
import { decodeSpans } from "../../builtins/text-format/utf8.js";
import { MAX_PRECISION } from "../../types/atomic-types.js";
import { hexText } from "../../types/bytes.js";
import * as types from "../../types/data-type.js";
import { microsOfDays, wholeUnits } from "../../types/datetime/calendar.js";
import { CalendarInterval, toExact, type Value, wrapLong } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { BooleanVector, BoxedVector, NumberVector, type Vector } from "../../vector/vector.js";
import { integerType } from "../arrow/arrow-types.js";
import { halfFloat, readInt64, readSigned, viewOf } from "../binary/numbers.js";
import { timeOfDayText, type TimeUnit, toMicros } from "../binary/times.js";
import type { SchemaElement } from "./footer.js";
import { Converted, Logical, Physical } from "./format-codes.js";
import type { ThriftFields } from "./thrift.js";

/** Values freed of their encoding: side by side at one width (a boolean takes a byte), or each where `spans` says. */
export interface StoredValues {
  readonly count: number;
  readonly bytes: Uint8Array;
  readonly spans?: Int32Array;
}

export interface LeafType {
  /** A few words in place of a type that Spark's cannot stand for. */
  readonly type: types.DataType | string;
  readonly decode: (values: StoredValues) => Vector;
}

const JULIAN_EPOCH = 2_440_588;
const FIXED_WIDTHS = [1, 4, 8, 12, 4, 8];

/** Undefined for values of varying length. */
export function widthOf({ physical = -1, width = 0 }: SchemaElement): number | undefined {
  if (physical === Physical.bytes) return undefined;
  const size = physical === Physical.fixedBytes ? width : physical < 0 ? undefined : FIXED_WIDTHS.at(physical);
  if (size === undefined || size < 1) throw new Error("Its schema is damaged.");
  return size;
}

function eachValue(
  element: SchemaElement,
  type: types.DataType,
  read: (view: DataView, start: number, size: number) => Value,
): LeafType {
  const width = widthOf(element) ?? 0;
  const decode = ({ count, bytes, spans }: StoredValues): Vector => {
    const view = viewOf(bytes);
    if (spans === undefined) return buildVector(type, count, (i) => read(view, i * width, width));
    return buildVector(type, count, (i) => read(view, spans[2 * i], spans[2 * i + 1] - spans[2 * i]));
  };
  return { type, decode };
}

function copyOf(view: DataView, start: number, size: number): Uint8Array {
  return new Uint8Array(view.buffer.slice(view.byteOffset + start, view.byteOffset + start + size));
}

/** Copying also aligns the bytes, which a typed array needs. */
function numbers(type: types.DataType, Layout: new (buffer: ArrayBuffer) => ArrayLike<number>): LeafType {
  const decode = ({ bytes }: StoredValues): Vector => {
    const values = new Layout(bytes.slice().buffer);
    return new NumberVector(values instanceof Float64Array ? values : new Float64Array(values));
  };
  return { type, decode };
}

function longs(element: SchemaElement, type: types.DataType): LeafType {
  const exact = eachValue(element, type, readInt64);
  const decode = (stored: StoredValues): Vector => {
    const view = viewOf(stored.bytes);
    const values = new Float64Array(stored.count);
    for (let i = 0; i < values.length; i++) {
      const value = view.getInt32(8 * i + 4, true) * 2 ** 32 + view.getUint32(8 * i, true);
      if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return exact.decode(stored);
      values[i] = value;
    }
    return new NumberVector(values);
  };
  return { type, decode };
}

export function stringLeaf(element: SchemaElement): LeafType {
  const width = widthOf(element) ?? 0;
  const evenSpans = (count: number): Int32Array =>
    Int32Array.from({ length: 2 * count }, (_, i) => ((i + 1) >> 1) * width);
  return {
    type: types.STRING,
    decode: ({ count, bytes, spans = evenSpans(count) }) => new BoxedVector(decodeSpans(bytes, spans)),
  };
}

/** The values as they are stored, whatever the annotation says of them. */
export function storedLeaf(element: SchemaElement): LeafType {
  switch (element.physical) {
    case Physical.boolean:
      return { type: types.BOOLEAN, decode: ({ bytes }) => new BooleanVector(bytes) };
    case Physical.int32:
      return numbers(types.INT, Int32Array);
    case Physical.int64:
      return longs(element, types.BIGINT);
    case Physical.float:
      return numbers(types.FLOAT, Float32Array);
    case Physical.double:
      return numbers(types.DOUBLE, Float64Array);
    case Physical.int96:
      return eachValue(element, types.TIMESTAMP, (view, at) =>
        wrapLong(
          microsOfDays(view.getInt32(at + 8, true) - JULIAN_EPOCH, Number(wholeUnits(readInt64(view, at), 1000))),
        ),
      );
    default:
      return eachValue(element, types.BINARY, copyOf);
  }
}

function integerLeaf(element: SchemaElement, bits: number, signed: boolean): LeafType {
  const isLong = element.physical === Physical.int64;
  const type = integerType(isLong ? 64 : Math.min(bits, 32), signed);
  if (signed) return { ...storedLeaf(element), type };
  return isLong
    ? eachValue(element, type, (view, at) => toExact(view.getBigUint64(at, true)))
    : numbers(type, Uint32Array);
}

function decimalLeaf(element: SchemaElement, isInteger: boolean): LeafType {
  const { precision = 0, scale = 0 } = element;
  const stored = storedLeaf(element);
  if (precision < 1 || precision > MAX_PRECISION || scale < 0 || scale > precision)
    return { ...stored, type: `decimal(${precision},${scale})` };
  const type = new types.DecimalType(precision, scale);
  return isInteger
    ? { ...stored, type }
    : eachValue(element, type, (view, at, size) => readSigned(view, at, Math.min(size, 64), false));
}

function timestampLeaf(element: SchemaElement, unit: TimeUnit, isInstant: boolean): LeafType {
  const type = isInstant ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
  return unit === "micros"
    ? longs(element, type)
    : eachValue(element, type, (view, at) => toMicros(readInt64(view, at), unit));
}

function uuidText(view: DataView, start: number): string {
  return hexText(copyOf(view, start, 16))
    .toLowerCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Of a time or a timestamp, in either kind of annotation. `millis` is the older kind's code, and the next is micros. */
function unitOf(logical: ThriftFields | undefined, converted: number, millis: number): TimeUnit | undefined {
  const units = ["millis", "micros", "nanos"] as const;
  if (logical !== undefined) return units.find((_, index) => logical.struct(2)?.struct(index + 1));
  return converted === millis || converted === millis + 1 ? units[converted - millis] : undefined;
}

function annotatedInteger(element: SchemaElement): LeafType | undefined {
  const { physical, logical, converted = -1 } = element;
  const integer = logical?.struct(Logical.integer);
  if (integer !== undefined) return integerLeaf(element, integer.count(1), integer.flag(2));
  if (converted >= Converted.uint8 && converted <= Converted.int64) {
    return integerLeaf(element, 8 << ((converted - Converted.uint8) % 4), converted >= Converted.int8);
  }
  const timeUnit = unitOf(logical?.struct(Logical.time), converted, Converted.timeMillis);
  if (timeUnit !== undefined) {
    return eachValue(element, types.STRING, (view, at, size) =>
      timeOfDayText(readSigned(view, at, size, true), timeUnit),
    );
  }
  if (physical === Physical.int32) {
    return logical?.struct(Logical.date) || converted === Converted.date ? numbers(types.DATE, Int32Array) : undefined;
  }
  const timestamp = logical?.struct(Logical.timestamp);
  const unit = unitOf(timestamp, converted, Converted.timestampMillis);
  return unit && timestampLeaf(element, unit, timestamp?.flag(1) ?? true);
}

function annotatedBytes(element: SchemaElement): LeafType | undefined {
  const { logical, converted } = element;
  const width = widthOf(element);
  if (
    (["string", "enum", "json"] as const).some(
      (name) => logical?.struct(Logical[name]) ?? converted === Converted[name],
    )
  )
    return stringLeaf(element);
  if (width === 16 && logical?.struct(Logical.uuid)) return eachValue(element, types.STRING, uuidText);
  if (width === 2 && logical?.struct(Logical.float16))
    return eachValue(element, types.FLOAT, (view, at) => halfFloat(view.getUint16(at, true)));
  if (width !== 12 || converted !== Converted.interval) return undefined;
  return eachValue(
    element,
    types.CALENDAR_INTERVAL,
    (view, at) =>
      new CalendarInterval(view.getInt32(at, true), view.getInt32(at + 4, true), view.getUint32(at + 8, true) * 1000),
  );
}

/** As the format prescribes, an annotation that is not known leaves the stored type. */
export function leafTypeOf(element: SchemaElement): LeafType {
  const { physical, logical, converted } = element;
  const isInteger = physical === Physical.int32 || physical === Physical.int64;
  const isBytes = physical === Physical.bytes || physical === Physical.fixedBytes;
  if (logical?.struct(Logical.null)) return eachValue(element, types.VOID, () => null);
  if (!isInteger && !isBytes) return storedLeaf(element);
  if (logical?.struct(Logical.decimal) || converted === Converted.decimal) return decimalLeaf(element, isInteger);
  return (isInteger ? annotatedInteger(element) : annotatedBytes(element)) ?? storedLeaf(element);
}
