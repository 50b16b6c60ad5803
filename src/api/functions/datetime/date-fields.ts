import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The year of a date.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(year("d").alias("r")).first(); // => { r: 2024 }
 * ```
 * @group Date and time functions
 */
export function year<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("year", col);
}

/**
 * The quarter of a date's year, from 1 to 4.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(quarter("d").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Date and time functions
 */
export function quarter<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("quarter", col);
}

/**
 * The month of a date, from 1 to 12.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(month("d").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Date and time functions
 */
export function month<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("month", col);
}

/**
 * The day of the month, from 1 to 31.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dayofmonth("d").alias("r")).first(); // => { r: 29 }
 * ```
 * @group Date and time functions
 */
export function dayofmonth<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("dayofmonth", col);
}

/**
 * Another name for {@link dayofmonth}.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(day("d").alias("r")).first(); // => { r: 29 }
 * ```
 * @group Date and time functions
 */
export function day<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("day", col);
}

/**
 * The day of the week, from 1 for Sunday to 7 for Saturday.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dayofweek("d").alias("r")).first(); // => { r: 5 }
 * ```
 * @group Date and time functions
 */
export function dayofweek<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("dayofweek", col);
}

/**
 * The day of the week, from 0 for Monday to 6 for Sunday.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(weekday("d").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Date and time functions
 */
export function weekday<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("weekday", col);
}

/**
 * The day of the year, from 1 to 366.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dayofyear("d").alias("r")).first(); // => { r: 60 }
 * ```
 * @group Date and time functions
 */
export function dayofyear<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("dayofyear", col);
}

/**
 * The ISO 8601 week number. Weeks start on Monday, and week 1 holds the year's first Thursday.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(weekofyear("d").alias("r")).first(); // => { r: 9 }
 * ```
 * @group Date and time functions
 */
export function weekofyear<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("weekofyear", col);
}

/**
 * The first three letters of the weekday's English name.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(dayname("d").alias("r")).first(); // => { r: "Thu" }
 * ```
 * @group Date and time functions
 */
export function dayname<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("dayname", col);
}

/**
 * The first three letters of the month's English name.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(monthname("d").alias("r")).first(); // => { r: "Feb" }
 * ```
 * @group Date and time functions
 */
export function monthname<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("monthname", col);
}
