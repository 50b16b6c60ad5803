// What readers and writers take.
import type { StructType } from "../../types/data-type.js";

/**
 * What a reader reads: a path, a glob, a folder, the bytes of a file, or a list of these.
 *
 * @group Files
 */
export type FileInput = string | Uint8Array | ArrayBuffer | readonly (string | Uint8Array | ArrayBuffer)[];

/**
 * The value of an option of a reader or a writer. `null` and `undefined` leave the option unset.
 *
 * @group Files
 */
export type OptionValue = string | number | boolean | null | undefined;

/**
 * Spark's options for a format, such as `{ sep: ";" }`. Their names may be in any letter case.
 *
 * @group Files
 */
export type FileOptions = Readonly<Record<string, OptionValue>> | ReadonlyMap<string, OptionValue>;

/**
 * Spark's options for a format, such as `{ header: true }`, and perhaps the `schema`.
 *
 * @group Files
 */
export type ReadOptions = Readonly<Record<string, OptionValue | StructType>>;

/**
 * Spark's options for a format, such as `{ header: true }`, and perhaps the `mode` and `partitionBy`.
 *
 * @group Files
 */
export type WriteOptions = Readonly<Record<string, OptionValue | readonly string[]>>;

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
