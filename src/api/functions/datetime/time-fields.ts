import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { AnyColumn, ColumnOrName, Decimal, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The hour of a timestamp in the session's time zone, from 0 to 23.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(hour("t").alias("r")).first(); // => { r: 13 }
 * ```
 * @group Date and time functions
 */
export function hour<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("hour", col);
}

/**
 * The minute of a timestamp's hour, from 0 to 59.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(minute("t").alias("r")).first(); // => { r: 45 }
 * ```
 * @group Date and time functions
 */
export function minute<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("minute", col);
}

/**
 * The whole second of a timestamp's minute, from 0 to 59.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(second("t").alias("r")).first(); // => { r: 30 }
 * ```
 * @group Date and time functions
 */
export function second<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("second", col);
}

/**
 * One field of a date, a timestamp or an interval: `year`, `yearofweek`, `quarter`, `month`, `week`, `day`,
 * `dayofweek`, `dayofweek_iso`, `doy`, `hour`, `minute` or `second`. The field is a constant. `second` keeps its
 * fraction, and so is a decimal.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(extract(lit("hour"), "t").alias("r")).first();
 * // => { r: 13 }
 * ```
 * @group Date and time functions
 */
export function extract<const C extends ColumnOrName>(field: AnyColumn, source: C): Strict<number | Decimal, C> {
  return invoke("extract", field, source);
}

/**
 * Another name for {@link extract}.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(datePart(lit("hour"), "t").alias("r")).first();
 * // => { r: 13 }
 * ```
 * @group Date and time functions
 */
export function datePart<const C extends ColumnOrName>(field: AnyColumn, source: C): Strict<number | Decimal, C> {
  return invoke("date_part", field, source);
}
export { datePart as date_part };

/**
 * Another name for {@link extract}.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(datepart(lit("hour"), "t").alias("r")).first();
 * // => { r: 13 }
 * ```
 * @group Date and time functions
 */
export function datepart<const C extends ColumnOrName>(field: AnyColumn, source: C): Strict<number | Decimal, C> {
  return invoke("datepart", field, source);
}
