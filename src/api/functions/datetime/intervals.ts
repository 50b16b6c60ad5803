import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * A calendar interval, which may mix months, days and time. Amounts that are left out are zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 2 }]).select(makeInterval(1, "n", 0, 3).cast("string").alias("r")).first();
 * // => { r: "1 years 2 months 3 days" }
 * ```
 * @group Date and time functions
 */
export function makeInterval<
  const Years extends ColumnOrName | number = never,
  const Months extends ColumnOrName | number = never,
  const Weeks extends ColumnOrName | number = never,
  const Days extends ColumnOrName | number = never,
  const Hours extends ColumnOrName | number = never,
  const Mins extends ColumnOrName | number = never,
  const Secs extends ColumnOrName | number = never,
>(
  years?: Years,
  months?: Months,
  weeks?: Weeks,
  days?: Days,
  hours?: Hours,
  mins?: Mins,
  secs?: Secs,
): Strict<string, Years | Months | Weeks | Days | Hours | Mins | Secs> {
  return invoke("make_interval", years ?? 0, months ?? 0, weeks ?? 0, days ?? 0, hours ?? 0, mins ?? 0, secs ?? 0);
}
export { makeInterval as make_interval };

/**
 * As {@link makeInterval}, but an interval that is too long always gives NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 2000000000 }]).select(tryMakeInterval("n").cast("string").alias("r")).first();
 * // => { r: null }
 * ```
 * @group Date and time functions
 */
export function tryMakeInterval<
  const Years extends ColumnOrName | number = never,
  const Months extends ColumnOrName | number = never,
  const Weeks extends ColumnOrName | number = never,
  const Days extends ColumnOrName | number = never,
  const Hours extends ColumnOrName | number = never,
  const Mins extends ColumnOrName | number = never,
  const Secs extends ColumnOrName | number = never,
>(
  years?: Years,
  months?: Months,
  weeks?: Weeks,
  days?: Days,
  hours?: Hours,
  mins?: Mins,
  secs?: Secs,
): Computed<string | null, Years | Months | Weeks | Days | Hours | Mins | Secs> {
  return invoke("try_make_interval", years ?? 0, months ?? 0, weeks ?? 0, days ?? 0, hours ?? 0, mins ?? 0, secs ?? 0);
}
export { tryMakeInterval as try_make_interval };

/**
 * A day-time interval. Amounts that are left out are zero, and seconds may have a fraction.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 36 }]).select(makeDtInterval(1, "n").cast("string").alias("r")).first();
 * // => { r: "INTERVAL '2 12:00:00' DAY TO SECOND" }
 * ```
 * @group Date and time functions
 */
export function makeDtInterval<
  const Days extends ColumnOrName | number = never,
  const Hours extends ColumnOrName | number = never,
  const Mins extends ColumnOrName | number = never,
  const Secs extends ColumnOrName | number = never,
>(days?: Days, hours?: Hours, mins?: Mins, secs?: Secs): Strict<string, Days | Hours | Mins | Secs> {
  return invoke("make_dt_interval", days ?? 0, hours ?? 0, mins ?? 0, secs ?? 0);
}
export { makeDtInterval as make_dt_interval };

/**
 * A year-month interval. Amounts that are left out are zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 14 }]).select(makeYmInterval(1, "n").cast("string").alias("r")).first();
 * // => { r: "INTERVAL '2-2' YEAR TO MONTH" }
 * ```
 * @group Date and time functions
 */
export function makeYmInterval<
  const Years extends ColumnOrName | number = never,
  const Months extends ColumnOrName | number = never,
>(years?: Years, months?: Months): Strict<string, Years | Months> {
  return invoke("make_ym_interval", years ?? 0, months ?? 0);
}
export { makeYmInterval as make_ym_interval };
