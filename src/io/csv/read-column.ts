// One column of scanned records as a vector.
import { type CsvRecords, NO_CELL } from "../../builtins/csv/csv-records.js";
import type { TextParser } from "../../builtins/text-format/value-formats.js";
import { utf8Bytes } from "../../types/bytes.js";
import type { DataType } from "../../types/data-type.js";
import type { Zone } from "../../types/datetime/zone.js";
import type { Value } from "../../types/value.js";
import { buildVector, encodeStrings } from "../../vector/build.js";
import {
  BooleanVector,
  BoxedVector,
  DictionaryVector,
  NULL_CODE,
  type NullMask,
  NumberVector,
  type Vector,
} from "../../vector/vector.js";
import { DistinctSpans } from "../binary/distinct-spans.js";
import { type QuickKind, quickValue } from "./quick-values.js";

export interface ColumnReader {
  readonly type: DataType;
  /** Must agree with `parse` wherever it gives a value. */
  readonly quick: QuickKind;
  /** For each cell that has something in it, if only quotes. The others are NULL. */
  readonly parse: TextParser;
  /** The zone of a timestamp that names none. */
  readonly zone: Zone;
  /** Whether a string in quotes is itself, whatever `parse` makes of it. */
  readonly trustsQuotes?: boolean;
}

/** Told of each record whose cell is no value of the column's type, and so is NULL. */
export type OnMisfit = (record: number) => void;

const QUICK_KINDS: Partial<Record<DataType["kind"], QuickKind>> = {
  boolean: "boolean",
  int: "int",
  bigint: "bigint",
  double: "double",
  date: "date",
  timestamp: "wallClock",
  timestamp_ntz: "wallClock",
};

/** The quick way to read a type, unless it would take one of the `reserved` texts, such as a null value of -1. */
export function quickKindOf(type: DataType, zone: Zone, reserved: readonly string[]): QuickKind {
  const kind = type.kind === "timestamp" && zone.fixedOffset === 0 ? "utc" : (QUICK_KINDS[type.kind] ?? "none");
  const isTaken = (bytes: Uint8Array): boolean =>
    bytes.length > 0 && !Number.isNaN(quickValue(kind, bytes, 0, bytes.length));
  return reserved.map(utf8Bytes).some(isTaken) ? "none" : kind;
}

/** The first record, from `start` on, whose cell has text that the quick way does not take; else the records' length. */
export function nextSlowRecord(records: CsvRecords, column: number, quick: QuickKind, start: number): number {
  const { bytes, bounds, length } = records;
  for (let record = start; record < length; record++) {
    const cell = records.cell(record, column);
    if (cell === NO_CELL || bounds[cell + 1] <= bounds[cell]) continue;
    if (Number.isNaN(quickValue(quick, bytes, bounds[cell], bounds[cell + 1]))) return record;
  }
  return length;
}

/** Codes the text of every cell, or of those in the records flagged 1. */
export function codeTexts(
  records: CsvRecords,
  column: number,
  flags?: Uint8Array,
): { codes: Int32Array; texts: string[] } {
  const { bounds, length } = records;
  const distinct = new DistinctSpans(records.bytes, length);
  const codes = new Int32Array(length);
  for (let record = 0; record < length; record++) {
    const cell = flags === undefined || flags[record] === 1 ? records.cell(record, column) : NO_CELL;
    codes[record] =
      cell === NO_CELL || bounds[cell + 1] < bounds[cell] ? NULL_CODE : distinct.codeOf(bounds[cell], bounds[cell + 1]);
  }
  return { codes, texts: distinct.texts() };
}

function readStrings(records: CsvRecords, column: number, { parse, trustsQuotes }: ColumnReader): Vector {
  const { codes, texts } = codeTexts(records, column);
  const values = texts.map((text) => parse(text) as string | null);
  if (values.includes(null)) {
    for (let row = 0; row < codes.length; row++) {
      if (codes[row] !== NULL_CODE && values[codes[row]] === null && !(trustsQuotes && records.isQuoted(row, column)))
        codes[row] = NULL_CODE;
    }
  }
  const isDiverse = texts.length > 0.9 * codes.length;
  // Different bytes may come to the same string, which a dictionary must not hold twice.
  const mayRepeat = (value: string | null, code: number): boolean =>
    value !== null && (value !== texts[code] || value.includes("\ufffd"));
  if (!isDiverse && !values.some(mayRepeat)) return new DictionaryVector(codes, texts);
  const strings = new Array<string | null>(codes.length);
  for (let row = 0; row < codes.length; row++)
    strings[row] = codes[row] === NULL_CODE ? null : (values[codes[row]] ?? texts[codes[row]]);
  return isDiverse ? new BoxedVector(strings) : encodeStrings(strings);
}

/** A cell that the quick way does not take is NULL here. */
function readQuickly(records: CsvRecords, column: number, quick: QuickKind): NumberVector {
  const { bytes, bounds, length } = records;
  const values = new Float64Array(length);
  let nulls: NullMask;
  for (let record = 0; record < length; record++) {
    const cell = records.cell(record, column);
    const value =
      cell !== NO_CELL && bounds[cell + 1] > bounds[cell]
        ? quickValue(quick, bytes, bounds[cell], bounds[cell + 1])
        : NaN;
    if (Number.isNaN(value)) (nulls ??= new Uint8Array(length))[record] = 1;
    else values[record] = value;
  }
  return new NumberVector(values, nulls);
}

export function readColumn(records: CsvRecords, column: number, reader: ColumnReader, onMisfit: OnMisfit): Vector {
  const { type, quick, zone, parse } = reader;
  if (type.kind === "string") return readStrings(records, column, reader);
  const { values, nulls } = readQuickly(records, column, quick);
  if (type.kind === "timestamp" && quick === "wallClock") {
    for (let record = 0; record < values.length; record++)
      if (nulls?.[record] !== 1) values[record] = zone.toInstant(values[record]) as number;
  }
  const vector =
    type.kind === "boolean" ? new BooleanVector(new Uint8Array(values), nulls) : new NumberVector(values, nulls);
  if (nulls === undefined) return vector;
  const { codes, texts } = codeTexts(records, column, nulls);
  if (texts.length === 0 && type.kind !== "binary") return vector;
  const parsed = texts.map((text) => parse(text));
  return buildVector(type, records.length, (record): Value => {
    const value = codes[record] === NULL_CODE ? vector.get(record) : parsed[codes[record]];
    if (value === undefined) onMisfit(record);
    return value ?? null;
  });
}
