import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The seconds from the start of 1970 in UTC to a timestamp, rounded down.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: new Date("1970-01-01T00:00:02Z") }]).select(unixSeconds("t").alias("r")).first();
 * // => { r: 2 }
 * ```
 * @group Date and time functions
 */
export function unixSeconds<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("unix_seconds", col);
}
export { unixSeconds as unix_seconds };

/**
 * The timestamp a number of seconds after the start of 1970 in UTC. The number may have a fraction.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 2 }]).select(timestampSeconds("n").alias("r")).first();
 * // => { r: new Date("1970-01-01T00:00:02Z") }
 * ```
 * @group Date and time functions
 */
export function timestampSeconds<const C extends ColumnOrName>(col: C): Strict<Date, C> {
  return invoke("timestamp_seconds", col);
}
export { timestampSeconds as timestamp_seconds };

/**
 * The milliseconds from the start of 1970 in UTC to a timestamp, rounded down.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: new Date("1970-01-01T00:00:02Z") }]).select(unixMillis("t").alias("r")).first();
 * // => { r: 2000 }
 * ```
 * @group Date and time functions
 */
export function unixMillis<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("unix_millis", col);
}
export { unixMillis as unix_millis };

/**
 * The timestamp a number of milliseconds after the start of 1970 in UTC.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 2000 }]).select(timestampMillis("n").alias("r")).first();
 * // => { r: new Date("1970-01-01T00:00:02Z") }
 * ```
 * @group Date and time functions
 */
export function timestampMillis<const C extends ColumnOrName>(col: C): Strict<Date, C> {
  return invoke("timestamp_millis", col);
}
export { timestampMillis as timestamp_millis };

/**
 * The microseconds from the start of 1970 in UTC to a timestamp.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: new Date("1970-01-01T00:00:02Z") }]).select(unixMicros("t").alias("r")).first();
 * // => { r: 2000000 }
 * ```
 * @group Date and time functions
 */
export function unixMicros<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("unix_micros", col);
}
export { unixMicros as unix_micros };

/**
 * The timestamp a number of microseconds after the start of 1970 in UTC.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 2000000 }]).select(timestampMicros("n").alias("r")).first();
 * // => { r: new Date("1970-01-01T00:00:02Z") }
 * ```
 * @group Date and time functions
 */
export function timestampMicros<const C extends ColumnOrName>(col: C): Strict<Date, C> {
  return invoke("timestamp_micros", col);
}
export { timestampMicros as timestamp_micros };

/**
 * The days from 1970-01-01 to a date.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "1970-02-01" }]).select(unixDate(toDate("s")).alias("r")).first(); // => { r: 31 }
 * ```
 * @group Date and time functions
 */
export function unixDate<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("unix_date", col);
}
export { unixDate as unix_date };

/**
 * The date a number of days after 1970-01-01.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 31 }]).select(dateFromUnixDate("n").alias("r")).first(); // => { r: new Date("1970-02-01") }
 * ```
 * @group Date and time functions
 */
export function dateFromUnixDate<const Days extends ColumnOrName>(days: Days): Strict<Date, Days> {
  return invoke("date_from_unix_date", days);
}
export { dateFromUnixDate as date_from_unix_date };
