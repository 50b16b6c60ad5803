import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The date some days later, or earlier for a negative count. A column of counts must be an int, not a bigint.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dateAdd("d", 1).alias("r")).first();
 * // => { r: new Date("2024-03-01") }
 * ```
 * @group Date and time functions
 */
export function dateAdd<const Start extends ColumnOrName, const Days extends ColumnOrName | number>(
  start: Start,
  days: Days,
): Strict<Date, Start | Days> {
  return invoke("date_add", start, days);
}
export { dateAdd as date_add };

/**
 * Another name for {@link dateAdd}.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dateadd("d", -1).alias("r")).first();
 * // => { r: new Date("2024-02-28") }
 * ```
 * @group Date and time functions
 */
export function dateadd<const Start extends ColumnOrName, const Days extends ColumnOrName | number>(
  start: Start,
  days: Days,
): Strict<Date, Start | Days> {
  return invoke("dateadd", start, days);
}

/**
 * The date some days earlier, or later for a negative count.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dateSub("d", 29).alias("r")).first();
 * // => { r: new Date("2024-01-31") }
 * ```
 * @group Date and time functions
 */
export function dateSub<const Start extends ColumnOrName, const Days extends ColumnOrName | number>(
  start: Start,
  days: Days,
): Strict<Date, Start | Days> {
  return invoke("date_sub", start, days);
}
export { dateSub as date_sub };

/**
 * The same day some months later, or that month's last day if it is too short.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(addMonths("d", 12).alias("r")).first();
 * // => { r: new Date("2025-02-28") }
 * ```
 * @group Date and time functions
 */
export function addMonths<const Start extends ColumnOrName, const Months extends ColumnOrName | number>(
  start: Start,
  months: Months,
): Strict<Date, Start | Months> {
  return invoke("add_months", start, months);
}
export { addMonths as add_months };

/**
 * The last day of a date's month.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-10" }]).select(lastDay("d").alias("r")).first(); // => { r: new Date("2024-02-29") }
 * ```
 * @group Date and time functions
 */
export function lastDay<const C extends ColumnOrName>(date: C): Strict<Date, C> {
  return invoke("last_day", date);
}
export { lastDay as last_day };

/**
 * The first later date that falls on a weekday, named as in `"Mo"`, `"Mon"` or `"Monday"`.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(nextDay("d", "Mon").alias("r")).first();
 * // => { r: new Date("2024-03-04") }
 * ```
 * @group Date and time functions
 */
export function nextDay<const C extends ColumnOrName>(date: C, dayOfWeek: string): Strict<Date, C> {
  return invoke("next_day", date, asLiteral(dayOfWeek));
}
export { nextDay as next_day };

/**
 * A timestamp moved by a number of units: `year`, `quarter`, `month`, `week`, `day`, `hour`, `minute`, `second`,
 * `millisecond` or `microsecond`.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(timestampAdd("hour", lit(2), "t").alias("r")).first();
 * // => { r: new Date("2024-02-29T15:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function timestampAdd<const Quantity extends ColumnOrName | number, const Ts extends ColumnOrName>(
  unit: string,
  quantity: Quantity,
  ts: Ts,
): Strict<Date, Quantity | Ts> {
  return invoke("timestampadd", asLiteral(unit), quantity, ts);
}
export { timestampAdd as timestamp_add };

/**
 * The number of days from `start` to `end`.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: "2024-03-15", b: "2024-01-15" }]).select(datediff("a", "b").alias("r")).first();
 * // => { r: 60 }
 * ```
 * @group Date and time functions
 */
export function datediff<const End extends ColumnOrName, const Start extends ColumnOrName>(
  end: End,
  start: Start,
): Strict<number, End | Start> {
  return invoke("datediff", end, start);
}

/**
 * Another name for {@link datediff}.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: "2024-03-15", b: "2024-01-15" }]).select(dateDiff("b", "a").alias("r")).first();
 * // => { r: -60 }
 * ```
 * @group Date and time functions
 */
export function dateDiff<const End extends ColumnOrName, const Start extends ColumnOrName>(
  end: End,
  start: Start,
): Strict<number, End | Start> {
  return invoke("date_diff", end, start);
}
export { dateDiff as date_diff };

/**
 * The months from `start` to `end`. It is whole when both fall on the same day of the month, or both on a month's
 * last; otherwise the rest counts in months of 31 days, rounded to eight places unless `roundOff` is false.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: "2024-03-15", b: "2024-01-15" }]).select(monthsBetween("a", "b").alias("r")).first();
 * // => { r: 2 }
 * ```
 * @group Date and time functions
 */
export function monthsBetween<const End extends ColumnOrName, const Start extends ColumnOrName>(
  end: End,
  start: Start,
  roundOff?: boolean,
): Strict<number, End | Start> {
  return invoke("months_between", end, start, roundOff);
}
export { monthsBetween as months_between };

/**
 * The number of whole units from `start` to `end`, by the clock of the session's time zone. The units are those of
 * {@link timestampAdd}.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: "2024-03-15", b: "2024-01-15" }]).select(timestampDiff("week", "b", "a").alias("r")).first();
 * // => { r: 8 }
 * ```
 * @group Date and time functions
 */
export function timestampDiff<const Start extends ColumnOrName, const End extends ColumnOrName>(
  unit: string,
  start: Start,
  end: End,
): Strict<number, Start | End> {
  return invoke("timestampdiff", asLiteral(unit), start, end);
}
export { timestampDiff as timestamp_diff };
