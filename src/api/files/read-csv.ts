import { fileSource } from "../../io/file-source.js";
import type { FileSession } from "../../io/files/file-system.js";
import { plainCsvFormat } from "../../io/sniff/plain-csv-format.js";
import type { DataSource } from "../../plan/data-source.js";
import type { StructType } from "../../types/data-type.js";
import { checkOptions } from "../arguments.js";
import { toSchema } from "../to-type.js";
import { checkInputs, formatOptions } from "./arguments.js";

/**
 * What `readCsv` is told, in place of working it out.
 *
 * @group Files
 */
export interface ReadCsvOptions {
  /** Any encoding that `TextDecoder` knows, such as `"shift_jis"`. */
  readonly encoding?: string;
  /** What stands between cells. */
  readonly sep?: string;
  /** What stands around a cell. With `""`, quotes mean nothing. */
  readonly quote?: string;
  /** What stands before a quote inside quotes. */
  readonly escape?: string;
  /** The character that starts a line to leave out. */
  readonly comment?: string;
  /** How many lines stand above the table. */
  readonly skipRows?: number;
  /** Whether the table's first row names the columns. */
  readonly header?: boolean;
  /** The decimal mark. */
  readonly decimal?: "." | ",";
  /** Whether 03/04/2020 is in April. */
  readonly dayFirst?: boolean;
  /** A pattern of Spark's for dates in an unusual form, such as `"yyyyMMdd"`. */
  readonly dateFormat?: string;
  /** The same for timestamps. */
  readonly timestampFormat?: string;
  /** The zone of timestamps that name none, if not the session's. */
  readonly timeZone?: string;
  /** The one text that is NULL, beside an empty cell, in place of `NA`, `null` and the like. */
  readonly nullValue?: string;
  /** With `false`, every column that `schema` leaves out is text. */
  readonly inferSchema?: boolean;
  /** The types of some or all columns, by name. Without a header it names the columns, by position. */
  readonly schema?: string | StructType;
}

const OPTION_NAMES = [
  ...["encoding", "sep", "quote", "escape", "comment", "skipRows", "header", "decimal", "dayFirst"],
  ...["dateFormat", "timestampFormat", "timeZone", "nullValue", "inferSchema", "schema"],
];

export function csvSource(session: FileSession, source: unknown, given: unknown): DataSource {
  const { schema, ...others } = checkOptions("readCsv", OPTION_NAMES, given);
  return fileSource(session, {
    format: plainCsvFormat,
    inputs: checkInputs("readCsv", source),
    options: formatOptions(Object.entries(others)),
    schema: schema === undefined ? undefined : toSchema("The schema of readCsv", schema),
  });
}
