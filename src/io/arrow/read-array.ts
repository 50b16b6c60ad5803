// Reads the buffers of one Arrow array. Every access goes through a DataView, so damage throws and never reads on.
import { DateUnit, IntervalUnit, Precision, Type } from "@uwdata/flechette";
import { decodeUtf8 } from "../../builtins/text-format/utf8.js";
import { CalendarInterval, type Exact, MapValue, toExact, type Value } from "../../types/value.js";
import type { ValueAt } from "../../vector/build.js";
import { halfFloat, readInt64, readSigned, viewOf } from "../binary/numbers.js";
import { timeOfDayText, type TimeUnit, toMicros } from "../binary/times.js";
import type { ArrowType } from "./arrow-types.js";

/** A batch of Flechette's or a `Data` of Apache Arrow's, which name some buffers differently. */
export interface ArrowArray {
  readonly type: ArrowType;
  readonly length: number;
  readonly nullCount: number;
  /** Counts in bitmaps only: Apache Arrow slices the other buffers. */
  readonly offset?: number;
  readonly validity?: Uint8Array;
  readonly nullBitmap?: Uint8Array;
  readonly values?: ArrayBufferView;
  readonly offsets?: ArrayBufferView;
  readonly valueOffsets?: ArrayBufferView;
  readonly sizes?: ArrayBufferView;
  readonly data?: readonly Uint8Array[];
  readonly variadicBuffers?: readonly Uint8Array[];
  readonly children?: readonly ArrowArray[];
  readonly dictionary?: { readonly data: readonly ArrowArray[] };
}

const TIME_UNITS: readonly TimeUnit[] = ["seconds", "millis", "micros", "nanos"];
const MILLIS_PER_DAY = 86_400_000;
const LONGEST_INLINE_VIEW = 12;

function bufferView(buffer: ArrayBufferView | undefined): DataView {
  return viewOf(buffer ?? new Uint8Array());
}

function bitReader(buffer: ArrayBufferView | undefined, offset = 0): (row: number) => boolean {
  const view = bufferView(buffer);
  return (row) => ((view.getUint8((row + offset) >> 3) >> ((row + offset) & 7)) & 1) === 1;
}

function integerReader(view: DataView, { bitWidth, signed, isSigned }: ArrowType): ValueAt {
  const isUnsigned = (signed ?? isSigned) === false;
  if (bitWidth === 8) return (row) => (isUnsigned ? view.getUint8(row) : view.getInt8(row));
  if (bitWidth === 16) return (row) => (isUnsigned ? view.getUint16(2 * row, true) : view.getInt16(2 * row, true));
  if (bitWidth === 32) return (row) => (isUnsigned ? view.getUint32(4 * row, true) : view.getInt32(4 * row, true));
  return (row) => (isUnsigned ? toExact(view.getBigUint64(8 * row, true)) : readInt64(view, 8 * row));
}

/** Where each row's bytes or elements lie. */
function spanReader(array: ArrowArray): (row: number) => [start: number, end: number] {
  const { typeId, stride = array.type.listSize ?? array.type.byteWidth } = array.type;
  if (stride !== undefined) return (row) => [row * stride, (row + 1) * stride];
  const large: number[] = [Type.LargeUtf8, Type.LargeBinary, Type.LargeList, Type.LargeListView];
  const width = { typeId, bitWidth: large.includes(typeId) ? 64 : 32 };
  const offsetAt = integerReader(bufferView(array.offsets ?? array.valueOffsets), width) as (row: number) => number;
  if (array.sizes === undefined) return (row) => [offsetAt(row), offsetAt(row + 1)];
  const sizeAt = integerReader(viewOf(array.sizes), width) as (row: number) => number;
  return (row) => [offsetAt(row), offsetAt(row) + sizeAt(row)];
}

function checkSpan(start: number, end: number, length: number): void {
  if (!(start >= 0 && start <= end && end <= length)) throw new Error("An offset points outside its buffer.");
}

function bytesWithin(view: DataView, start: number, end: number): Uint8Array {
  checkSpan(start, end, view.byteLength);
  return new Uint8Array(view.buffer, view.byteOffset + start, end - start);
}

function bytesReader(array: ArrowArray): (row: number) => Uint8Array {
  const view = bufferView(array.values);
  if (array.type.typeId !== Type.Utf8View && array.type.typeId !== Type.BinaryView) {
    const spanAt = spanReader(array);
    return (row) => bytesWithin(view, ...spanAt(row));
  }
  const buffers = (array.data ?? array.variadicBuffers ?? []).map(viewOf);
  return (row) => {
    const length = view.getInt32(16 * row, true);
    if (length <= LONGEST_INLINE_VIEW) return bytesWithin(view, 16 * row + 4, 16 * row + 4 + length);
    const start = view.getInt32(16 * row + 12, true);
    return bytesWithin(buffers[view.getInt32(16 * row + 8, true)], start, start + length);
  };
}

function valuesIn(array: ArrowArray): Value[] {
  const valueAt = arrayReader(array);
  const values: Value[] = [];
  for (let row = 0; row < array.length; row++) values.push(valueAt(row));
  return values;
}

function elementAt(values: readonly Value[], index: number): Value {
  checkSpan(index, index + 1, values.length);
  return values[index];
}

function listReader(array: ArrowArray, elements: ArrowArray): (row: number) => Value[] {
  const spanAt = spanReader(array);
  const values = valuesIn(elements);
  return (row) => {
    const [start, end] = spanAt(row);
    checkSpan(start, end, values.length);
    return values.slice(start, end);
  };
}

function intervalReader(view: DataView, unit: number | undefined): ValueAt {
  const int = (index: number): number => view.getInt32(4 * index, true);
  if (unit === IntervalUnit.YEAR_MONTH) return int;
  if (unit === IntervalUnit.DAY_TIME) return (row) => new CalendarInterval(0, int(2 * row), int(2 * row + 1) * 1000);
  return (row) =>
    new CalendarInterval(int(4 * row), int(4 * row + 1), toMicros(readInt64(view, 16 * row + 8), "nanos"));
}

function runReader([ends, values]: readonly ArrowArray[]): ValueAt {
  const runEnds = valuesIn(ends) as number[];
  const runValues = valuesIn(values);
  let run = 0;
  return (row) => {
    while (runEnds[run] <= row) run++;
    return elementAt(runValues, run);
  };
}

function presentValueReader(array: ArrowArray): ValueAt {
  const { type, children = [] } = array;
  const view = bufferView(array.values);
  if (type.indices !== undefined) {
    const entries = (array.dictionary?.data ?? []).flatMap(valuesIn);
    const indexAt = integerReader(view, type.indices);
    return (row) => elementAt(entries, indexAt(row) as number);
  }
  switch (type.typeId) {
    case Type.Bool:
      return bitReader(array.values, array.offset);
    case Type.Int:
      return integerReader(view, type);
    case Type.Float:
      if (type.precision === Precision.HALF) return (row) => halfFloat(view.getUint16(2 * row, true));
      if (type.precision === Precision.SINGLE) return (row) => view.getFloat32(4 * row, true);
      return (row) => view.getFloat64(8 * row, true);
    case Type.Decimal: {
      const width = (type.bitWidth ?? 128) / 8;
      return (row) => readSigned(view, row * width, width, true);
    }
    case Type.Date:
      if (type.unit === DateUnit.DAY) return (row) => view.getInt32(4 * row, true);
      return (row) => Math.floor(Number(readInt64(view, 8 * row)) / MILLIS_PER_DAY);
    case Type.Timestamp:
    case Type.Duration:
      return (row) => toMicros(readInt64(view, 8 * row), TIME_UNITS[type.unit ?? 0]);
    case Type.Time: {
      const countAt = integerReader(view, type) as (row: number) => Exact;
      return (row) => timeOfDayText(countAt(row), TIME_UNITS[type.unit ?? 0]);
    }
    case Type.Interval:
      return intervalReader(view, type.unit);
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View: {
      const bytesAt = bytesReader(array);
      return (row) => decodeUtf8(bytesAt(row));
    }
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary: {
      const bytesAt = bytesReader(array);
      return (row) => bytesAt(row).slice();
    }
    case Type.Map: {
      const entriesAt = listReader(array, children[0]) as (row: number) => Value[][];
      return (row) => {
        const entries = entriesAt(row);
        return new MapValue(
          entries.map(([key]) => key),
          entries.map(([, value]) => value),
        );
      };
    }
    case Type.Struct: {
      const fields = children.map(arrayReader);
      return (row) => fields.map((fieldAt) => fieldAt(row));
    }
    case Type.RunEndEncoded:
      return runReader(children);
    default:
      return listReader(array, children[0]);
  }
}

/** Arrays of NULLs or of runs have no buffer that bounds their length. */
const MAX_LENGTH = 2 ** 26;

/** Gives the values of an array, whose rows must be asked for in order. */
export function arrayReader(array: ArrowArray): ValueAt {
  if (!(array.length >= 0 && array.length <= MAX_LENGTH)) {
    throw new Error(`An array claims ${array.length} rows, and a record batch may hold ${MAX_LENGTH}.`);
  }
  if (array.type.typeId === Type.Null) return () => null;
  const valueAt = presentValueReader(array);
  if (array.nullCount === 0) return valueAt;
  const isValid = bitReader(array.validity ?? array.nullBitmap, array.offset);
  return (row) => (isValid(row) ? valueAt(row) : null);
}
