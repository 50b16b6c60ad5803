// What becomes of a record that does not fit its schema.
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import type { Settings } from "../../settings/settings.js";
import type { StructType } from "../../types/data-type.js";
import type { FormatOptions } from "./format-options.js";

const PARSE_MODES = ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"] as const;
export type ParseMode = (typeof PARSE_MODES)[number];

const QUOTED_LENGTH = 200;

export function parseModeOf(options: FormatOptions): ParseMode {
  const name = options.text("mode") ?? "PERMISSIVE";
  const mode = PARSE_MODES.find((known) => known === name.toUpperCase());
  if (mode === undefined) warn(`The mode "${name}" is none of ${PARSE_MODES.join(", ")}, so the first is used.`);
  return mode ?? "PERMISSIVE";
}

export function corruptColumnName(options: FormatOptions, settings: Settings): string {
  return (
    options.text("columnNameOfCorruptRecord") ??
    settings.get("spark.sql.columnNameOfCorruptRecord") ??
    "_corrupt_record"
  );
}

/** The position of the column that takes the text of a malformed record, or -1. */
export function corruptColumnOf(schema: StructType, options: FormatOptions, settings: Settings): number {
  const name = corruptColumnName(options, settings);
  const index = schema.fields.findIndex((field) => field.name === name);
  if (index >= 0 && schema.fields[index].dataType.kind !== "string") {
    throw new MullionError(
      "INVALID_CORRUPT_RECORD_TYPE",
      `The column "${name}" takes malformed records, so it must be a string.`,
    );
  }
  return index;
}

/** The start of a record or a cell, for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text);
}

export function describeMalformed(record: string): string {
  return `The record ${excerpt(record)} is malformed or does not fit the schema. The mode PERMISSIVE gives NULL for what cannot be read.`;
}

export function malformedRecord(record: string): MullionError {
  return new MullionError("MALFORMED_RECORD_IN_PARSING", describeMalformed(record));
}
