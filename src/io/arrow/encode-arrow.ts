import * as arrow from "@uwdata/flechette";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes } from "../../types/bytes.js";
import { type DataType, StructField, StructType } from "../../types/data-type.js";
import { type CalendarInterval, type Exact, fitsLong, type MapValue, multiplyExact } from "../../types/value.js";
import type { Value } from "../../types/value.js";
import type { Batch } from "../../vector/batch.js";
import { valuesOf } from "../../vector/build.js";
import { holdBatches } from "../../vector/footprint.js";
import { concatBytes, packBits, writeInt128, writeInt64 } from "../binary/numbers.js";
import { toArrowField } from "./arrow-types.js";

/** Keeps the offsets of a record batch well within 32 bits. */
const ROWS_PER_RECORD_BATCH = 65_536;

type Buffers = Pick<ConstructorParameters<typeof arrow.Batch>[0], "values" | "offsets" | "children">;
type FixedLayout = readonly [width: number, write: (view: DataView, offset: number, value: never) => void];

function writeCalendarInterval(view: DataView, offset: number, { months, days, micros }: CalendarInterval): void {
  const nanos = multiplyExact(micros, 1000);
  if (!fitsLong(nanos)) {
    throw new MullionError("DATETIME_OVERFLOW", `An interval of ${micros} microseconds is too long for Arrow.`);
  }
  view.setInt32(offset, months, true);
  view.setInt32(offset + 4, days, true);
  writeInt64(view, offset + 8, nanos);
}

function fixedLayout(type: DataType): FixedLayout {
  switch (type.kind) {
    case "tinyint":
      return [1, (view, offset, value: number) => view.setInt8(offset, value)];
    case "smallint":
      return [2, (view, offset, value: number) => view.setInt16(offset, value, true)];
    case "int":
    case "date":
    case "year_month_interval":
      return [4, (view, offset, value: number) => view.setInt32(offset, value, true)];
    case "float":
      return [4, (view, offset, value: number) => view.setFloat32(offset, value, true)];
    case "double":
      return [8, (view, offset, value: number) => view.setFloat64(offset, value, true)];
    case "decimal":
      return [16, (view, offset, value: Exact) => writeInt128(view, offset, value, true)];
    case "interval":
      return [16, writeCalendarInterval];
    default:
      return [8, writeInt64];
  }
}

function offsetsOf(items: readonly { readonly length: number }[]): Int32Array {
  const offsets = new Int32Array(items.length + 1);
  items.forEach((item, index) => (offsets[index + 1] = offsets[index] + item.length));
  return offsets;
}

function listBuffers(elementType: DataType, arrowType: arrow.DataType, lists: readonly (readonly Value[])[]): Buffers {
  const [element] = (arrowType as arrow.ListType).children;
  const elements: Value[] = [];
  for (const list of lists) for (const value of list) elements.push(value);
  return { offsets: offsetsOf(lists), children: [encodeArray(elementType, element.type, elements)] };
}

function buffersOf(type: DataType, arrowType: arrow.DataType, values: readonly Value[]): Buffers {
  switch (type.kind) {
    case "void":
      return {};
    case "boolean":
      return { values: packBits(values.length, (row) => values[row] === true) };
    case "string":
    case "binary": {
      const none = new Uint8Array();
      const items = values.map((value) =>
        typeof value === "string" ? utf8Bytes(value) : ((value ?? none) as Uint8Array),
      );
      return { offsets: offsetsOf(items), values: concatBytes(items) };
    }
    case "array":
      return listBuffers(
        type.elementType,
        arrowType,
        values.map((list) => (list ?? []) as readonly Value[]),
      );
    case "map": {
      const entry = new StructType([new StructField("key", type.keyType), new StructField("value", type.valueType)]);
      const maps = values as readonly (MapValue | null)[];
      return listBuffers(
        entry,
        arrowType,
        maps.map((map) => map?.keys.map((key, i) => [key, map.values[i]]) ?? []),
      );
    }
    case "struct": {
      const rows = values as readonly (readonly Value[] | null)[];
      const children = (arrowType as arrow.StructType).children.map((child, i) =>
        encodeArray(
          type.fields[i].dataType,
          child.type,
          rows.map((row) => row?.[i] ?? null),
        ),
      );
      return { children };
    }
    default: {
      const [width, write] = fixedLayout(type);
      const view = new DataView(new ArrayBuffer(width * values.length));
      values.forEach((value, row) => {
        if (value !== null) write(view, row * width, value as never);
      });
      return { values: new Uint8Array(view.buffer) };
    }
  }
}

function encodeArray(type: DataType, arrowType: arrow.DataType, values: readonly Value[]): arrow.Batch<unknown> {
  const nullCount = values.reduce((count: number, value) => count + Number(value === null), 0);
  const validity = packBits(nullCount === 0 ? 0 : values.length, (row) => values[row] !== null);
  const { length } = values;
  return new arrow.Batch({ type: arrowType, length, nullCount, validity, ...buffersOf(type, arrowType, values) });
}

/** Writes rows as one Arrow IPC stream. `timeZone` is what its timestamps are marked with. */
export function encodeArrow(schema: StructType, batches: Iterable<Batch>, timeZone: string): Uint8Array {
  const fields = schema.fields.map((field) => toArrowField(field, timeZone));
  const arrays = fields.map((): arrow.Batch<unknown>[] => []);
  for (const batch of holdBatches(batches)) {
    for (let start = 0; start < batch.length; start += ROWS_PER_RECORD_BATCH) {
      const part = batch.slice(start, start + ROWS_PER_RECORD_BATCH);
      schema.fields.forEach(({ dataType }, i) => {
        arrays[i].push(encodeArray(dataType, fields[i].type, valuesOf(part.column(i))));
      });
    }
  }
  const columns = fields.map((field, i) => new arrow.Column(arrays[i], field.type));
  return arrow.tableToIPC(new arrow.Table({ fields }, columns), { format: "stream" }) as Uint8Array;
}
