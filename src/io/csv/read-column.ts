// One column of scanned records as a vector.
import type { CsvRecords } from "../../builtins/csv/csv-records.js";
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
import { codeSpans } from "../binary/distinct-spans.js";
import { type QuickKind, readQuickValues } from "./quick-values.js";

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
    !Number.isNaN(readQuickValues(kind, bytes, Int32Array.of(0, bytes.length))[0]);
  return reserved.map(utf8Bytes).some(isTaken) ? "none" : kind;
}

/** A column as far as a quick way reads it. */
export interface QuickColumn {
  readonly quick: QuickKind;
  readonly values: Float64Array;
  /** 1 for each cell that the quick way does not take, the empty ones too. */
  readonly skipped: NullMask;
}

/** Flags each NaN, and puts a zero in its place. */
function takeOutNaN(values: Float64Array): NullMask {
  let flags: NullMask;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) continue;
    (flags ??= new Uint8Array(values.length))[i] = 1;
    values[i] = 0;
  }
  return flags;
}

function readQuickly(records: CsvRecords, column: number, quick: QuickKind): QuickColumn {
  const values = readQuickValues(quick, records.bytes, records.columnSpans(column));
  return { quick, values, skipped: takeOutNaN(values) };
}

/** Learns about a column from the cells that its quick way so far does not take. */
export interface CellLearner {
  /** Undefined once there is nothing left to learn. */
  readonly quick: QuickKind | undefined;
  learn(text: string, record: number): void;
}

/** Gives what the learner's last quick way read, for `readColumn` to go on from. */
export function teachColumn(records: CsvRecords, column: number, learner: CellLearner): QuickColumn | undefined {
  let read: QuickColumn | undefined;
  for (let record = 0; learner.quick !== undefined; record++) {
    if (read?.quick !== learner.quick) read = readQuickly(records, column, learner.quick);
    record = read.skipped?.indexOf(1, record) ?? -1;
    if (record < 0) return read;
    const text = records.cellText(record, column);
    if (text !== null) learner.learn(text, record);
  }
  return undefined;
}

/** Codes the text of every cell, or of those in the records flagged 1. */
export function codeTexts(
  records: CsvRecords,
  column: number,
  flags?: Uint8Array,
): { codes: Int32Array; texts: string[] } {
  const spans = records.columnSpans(column);
  flags?.forEach((flag, record) => {
    if (flag === 0) spans[2 * record + 1] = -1;
  });
  return codeSpans(records.bytes, spans);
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

export function readColumn(
  records: CsvRecords,
  column: number,
  reader: ColumnReader,
  onMisfit: OnMisfit,
  begun?: QuickColumn,
): Vector {
  const { type, quick, zone, parse } = reader;
  if (type.kind === "string") return readStrings(records, column, reader);
  const { values, skipped: nulls } = begun?.quick === quick ? begun : readQuickly(records, column, quick);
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
