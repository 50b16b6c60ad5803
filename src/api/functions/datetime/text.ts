import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * Writes a date or a timestamp by a Java datetime pattern, in the session's time zone and in English.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ t: "2024-02-29 13:45:30" }]);
 * df.select(dateFormat("t", "EEE d MMM yyyy, h:mm a").alias("r")).first(); // => { r: "Thu 29 Feb 2024, 1:45 PM" }
 * ```
 * @group Date and time functions
 */
export function dateFormat<const C extends ColumnOrName>(date: C, format: string): Strict<string, C> {
  return invoke("date_format", date, asLiteral(format));
}
export { dateFormat as date_format };

/**
 * Reads a date by a Java datetime pattern, or without one as a cast does. Text that does not match is an error in ANSI
 * mode, and otherwise NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "29/02/2024" }]).select(toDate("s", "dd/MM/yyyy").alias("r")).first();
 * // => { r: new Date("2024-02-29") }
 * ```
 * @group Date and time functions
 */
export function toDate<const C extends ColumnOrName>(col: C, format?: string): Strict<Date, C> {
  return invoke("to_date", col, asLiteral(format));
}
export { toDate as to_date };

/**
 * As {@link toDate}, but text that does not match is always NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "2023-02-29" }]).select(tryToDate("s").alias("r")).first(); // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryToDate<const C extends ColumnOrName>(col: C, format?: string): Computed<Date | null, C> {
  return invoke("try_to_date", col, asLiteral(format));
}
export { tryToDate as try_to_date };

/**
 * Reads a timestamp by a Java datetime pattern, or without one as a cast does. Text with no zone of its own is in the
 * session's. Text that does not match is an error in ANSI mode, and otherwise NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "29/02/2024 13:45" }]).select(toTimestamp("s", "dd/MM/yyyy HH:mm").alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:00Z") }
 * ```
 * @group Date and time functions
 */
export function toTimestamp<const C extends ColumnOrName>(col: C, format?: string): Strict<Date, C> {
  return invoke("to_timestamp", col, asLiteral(format));
}
export { toTimestamp as to_timestamp };

/**
 * As {@link toTimestamp}, but text that does not match is always NULL, and the pattern is a column.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "noon" }]).select(tryToTimestamp("s", lit("HH:mm")).alias("r")).first(); // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryToTimestamp<const C extends ColumnOrName, const Format extends ColumnOrName = never>(
  col: C,
  format?: Format,
): Computed<Date | null, C | Format> {
  return invoke("try_to_timestamp", col, format);
}
export { tryToTimestamp as try_to_timestamp };

/**
 * As {@link toTimestamp}, but the pattern is a column.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "29/02/2024 13:45" }]);
 * df.select(toTimestampLtz("s", lit("dd/MM/yyyy HH:mm")).alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:00Z") }
 * ```
 * @group Date and time functions
 */
export function toTimestampLtz<const Timestamp extends ColumnOrName, const Format extends ColumnOrName = never>(
  timestamp: Timestamp,
  format?: Format,
): Strict<Date, Timestamp | Format> {
  return invoke("to_timestamp_ltz", timestamp, format);
}
export { toTimestampLtz as to_timestamp_ltz };

/**
 * Reads a timestamp_ntz: the date and time as written, whatever zone follows them. The pattern is a column.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "2024-02-29 13:45:00+09:00" }]).select(toTimestampNtz("s").alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:00Z") }
 * ```
 * @group Date and time functions
 */
export function toTimestampNtz<const Timestamp extends ColumnOrName, const Format extends ColumnOrName = never>(
  timestamp: Timestamp,
  format?: Format,
): Strict<Date, Timestamp | Format> {
  return invoke("to_timestamp_ntz", timestamp, format);
}
export { toTimestampNtz as to_timestamp_ntz };

/**
 * Writes a count of seconds since 1970 as a time in the session's zone, by default as `yyyy-MM-dd HH:mm:ss`.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 86400 }]).select(fromUnixtime("n").alias("r")).first(); // => { r: "1970-01-02 00:00:00" }
 * ```
 * @group Date and time functions
 */
export function fromUnixtime<const Timestamp extends ColumnOrName>(
  timestamp: Timestamp,
  format?: string,
): Strict<string, Timestamp> {
  return invoke("from_unixtime", timestamp, asLiteral(format));
}
export { fromUnixtime as from_unixtime };

/**
 * The seconds since 1970 of a date, a timestamp, or text in a pattern that is by default `yyyy-MM-dd HH:mm:ss`. With
 * no argument, those of the present.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "1970-01-02" }]).select(unixTimestamp("s", "yyyy-MM-dd").alias("r")).first();
 * // => { r: 86400 }
 * ```
 * @group Date and time functions
 */
export function unixTimestamp<const Timestamp extends ColumnOrName = never>(
  timestamp?: Timestamp,
  format?: string,
): Strict<number, Timestamp> {
  return invoke("unix_timestamp", timestamp, asLiteral(format));
}
export { unixTimestamp as unix_timestamp };

/**
 * As {@link unixTimestamp}, but the pattern is a column.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "1970-01-01 00:01:00" }]).select(toUnixTimestamp("s").alias("r")).first(); // => { r: 60 }
 * ```
 * @group Date and time functions
 */
export function toUnixTimestamp<const Timestamp extends ColumnOrName, const Format extends ColumnOrName = never>(
  timestamp: Timestamp,
  format?: Format,
): Strict<number, Timestamp | Format> {
  return invoke("to_unix_timestamp", timestamp, format);
}
export { toUnixTimestamp as to_unix_timestamp };
