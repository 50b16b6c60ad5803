import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import { MullionError } from "../../../errors/mullion-error.js";
import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke, invokeAll } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The date with these fields. A day that does not exist is an error in ANSI mode, and otherwise NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2024, m: 2, d: 29 }]).select(makeDate("y", "m", "d").alias("r")).first();
 * // => { r: new Date("2024-02-29") }
 * ```
 * @group Date and time functions
 */
export function makeDate<
  const Year extends ColumnOrName | number,
  const Month extends ColumnOrName | number,
  const Day extends ColumnOrName | number,
>(year: Year, month: Month, day: Day): Strict<Date, Year | Month | Day> {
  return invoke("make_date", year, month, day);
}
export { makeDate as make_date };

/** Spark takes a timestamp's six fields, or in their place a date and a time. */
function fieldsOrDate(fields: readonly unknown[], date: unknown, time: unknown, timezone?: unknown): unknown[] {
  if (date === undefined && time === undefined) return [...fields, timezone];
  if (fields.every((field) => field === undefined)) return [date, time, timezone];
  throw new MullionError(
    "CANNOT_SET_TOGETHER",
    "Give a timestamp's fields from years to seconds, or a date: not both.",
  );
}

/**
 * The timestamp with these fields, in `timezone` or else the session's zone; or the start of `date`. Seconds may have
 * a fraction, and 60 is the next minute. A field out of range is an error in ANSI mode, and otherwise NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2024 }]).select(makeTimestamp("y", 2, 29, 13, 45, 30, lit("Asia/Tokyo")).alias("r")).first();
 * // => { r: new Date("2024-02-29T04:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function makeTimestamp<
  const Fields extends [
    years?: ColumnOrName | number,
    months?: ColumnOrName | number,
    days?: ColumnOrName | number,
    hours?: ColumnOrName | number,
    mins?: ColumnOrName | number,
    secs?: ColumnOrName | number,
    timezone?: ColumnOrName | number,
    date?: ColumnOrName | number,
    time?: ColumnOrName | number,
  ],
>(...fields: Fields): Strict<Date, Fields[number]> {
  const [timezone, date, time] = fields.slice(6);
  return invokeAll("make_timestamp", fieldsOrDate(fields.slice(0, 6), date, time, timezone));
}
export { makeTimestamp as make_timestamp };

/**
 * As {@link makeTimestamp}, but a field out of range always gives NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2023 }]).select(tryMakeTimestamp("y", 2, 29, 13, 45, 30).alias("r")).first();
 * // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryMakeTimestamp<
  const Fields extends [
    years?: ColumnOrName | number,
    months?: ColumnOrName | number,
    days?: ColumnOrName | number,
    hours?: ColumnOrName | number,
    mins?: ColumnOrName | number,
    secs?: ColumnOrName | number,
    timezone?: ColumnOrName | number,
    date?: ColumnOrName | number,
    time?: ColumnOrName | number,
  ],
>(...fields: Fields): Computed<Date | null, Fields[number]> {
  const [timezone, date, time] = fields.slice(6);
  return invokeAll("try_make_timestamp", fieldsOrDate(fields.slice(0, 6), date, time, timezone));
}
export { tryMakeTimestamp as try_make_timestamp };

/**
 * As {@link makeTimestamp}, from fields only.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2024 }]).select(makeTimestampLtz("y", 2, 29, 13, 45, 30).alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function makeTimestampLtz<
  const Fields extends [
    years: ColumnOrName | number,
    months: ColumnOrName | number,
    days: ColumnOrName | number,
    hours: ColumnOrName | number,
    mins: ColumnOrName | number,
    secs: ColumnOrName | number,
    timezone?: ColumnOrName | number,
  ],
>(...fields: Fields): Strict<Date, Fields[number]> {
  return invokeAll("make_timestamp_ltz", fields);
}
export { makeTimestampLtz as make_timestamp_ltz };

/**
 * As {@link makeTimestampLtz}, but a field out of range always gives NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2023 }]).select(tryMakeTimestampLtz("y", 2, 29, 13, 45, 30).alias("r")).first();
 * // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryMakeTimestampLtz<
  const Fields extends [
    years: ColumnOrName | number,
    months: ColumnOrName | number,
    days: ColumnOrName | number,
    hours: ColumnOrName | number,
    mins: ColumnOrName | number,
    secs: ColumnOrName | number,
    timezone?: ColumnOrName | number,
  ],
>(...fields: Fields): Computed<Date | null, Fields[number]> {
  return invokeAll("try_make_timestamp_ltz", fields);
}
export { tryMakeTimestampLtz as try_make_timestamp_ltz };

/**
 * As {@link makeTimestamp}, but gives a timestamp_ntz, which has no zone.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2024 }]).select(makeTimestampNtz("y", 2, 29, 13, 45, 30).alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function makeTimestampNtz<
  const Fields extends [
    years?: ColumnOrName | number,
    months?: ColumnOrName | number,
    days?: ColumnOrName | number,
    hours?: ColumnOrName | number,
    mins?: ColumnOrName | number,
    secs?: ColumnOrName | number,
    date?: ColumnOrName | number,
    time?: ColumnOrName | number,
  ],
>(...fields: Fields): Strict<Date, Fields[number]> {
  const [date, time] = fields.slice(6);
  return invokeAll("make_timestamp_ntz", fieldsOrDate(fields.slice(0, 6), date, time));
}
export { makeTimestampNtz as make_timestamp_ntz };

/**
 * As {@link makeTimestampNtz}, but a field out of range always gives NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 2023 }]).select(tryMakeTimestampNtz("y", 2, 29, 13, 45, 30).alias("r")).first();
 * // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryMakeTimestampNtz<
  const Fields extends [
    years?: ColumnOrName | number,
    months?: ColumnOrName | number,
    days?: ColumnOrName | number,
    hours?: ColumnOrName | number,
    mins?: ColumnOrName | number,
    secs?: ColumnOrName | number,
    date?: ColumnOrName | number,
    time?: ColumnOrName | number,
  ],
>(...fields: Fields): Computed<Date | null, Fields[number]> {
  const [date, time] = fields.slice(6);
  return invokeAll("try_make_timestamp_ntz", fieldsOrDate(fields.slice(0, 6), date, time));
}
export { tryMakeTimestampNtz as try_make_timestamp_ntz };
