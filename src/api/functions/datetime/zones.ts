import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { AnyColumn, ColumnOrName, Computed, Lit, Strict } from "../../column-types.js";
import { asLiteral, invoke, invokeAll } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * Today's date in the session's time zone. Every call in one query gives the same.
 *
 * @example
 * ```ts
 * range(1).select(currentDate().eq(toDate(now())).alias("r")).first(); // => { r: true }
 * ```
 * @group Date and time functions
 */
export function currentDate(): Computed<Date> {
  return invoke("current_date");
}
export { currentDate as current_date };

/**
 * Another name for {@link currentDate}.
 *
 * @example
 * ```ts
 * range(1).select(curdate().eq(currentDate()).alias("r")).first(); // => { r: true }
 * ```
 * @group Date and time functions
 */
export function curdate(): Computed<Date> {
  return invoke("curdate");
}

/**
 * The instant at which the query started. Every call in one query gives the same.
 *
 * @example
 * ```ts
 * range(1).select(currentTimestamp().gt(lit("2020-01-01")).alias("r")).first(); // => { r: true }
 * ```
 * @group Date and time functions
 */
export function currentTimestamp(): Computed<Date> {
  return invoke("current_timestamp");
}
export { currentTimestamp as current_timestamp };

/**
 * Another name for {@link currentTimestamp}.
 *
 * @example
 * ```ts
 * range(1).select(now().eq(currentTimestamp()).alias("r")).first(); // => { r: true }
 * ```
 * @group Date and time functions
 */
export function now(): Computed<Date> {
  return invoke("now");
}

/**
 * What the clock of the session's time zone showed when the query started, as a timestamp_ntz.
 *
 * @example
 * ```ts
 * range(1).select(localtimestamp().eq(now().cast("timestamp_ntz")).alias("r")).first(); // => { r: true }
 * ```
 * @group Date and time functions
 */
export function localtimestamp(): Computed<Date> {
  return invoke("localtimestamp");
}

/**
 * The session's time zone, which the setting `spark.sql.session.timeZone` holds.
 *
 * @example
 * ```ts
 * range(1).select(currentTimezone().alias("r")).first(); // => { r: "UTC" }
 * ```
 * @group Date and time functions
 */
export function currentTimezone(): Computed<string> {
  return invoke("current_timezone");
}
export { currentTimezone as current_timezone };

/**
 * Moves a timestamp forward by a zone's offset, so that in UTC it reads as the zone's clock did.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(fromUtcTimestamp("t", "Asia/Tokyo").alias("r")).first();
 * // => { r: new Date("2024-02-29T22:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function fromUtcTimestamp<const Timestamp extends ColumnOrName, const Tz extends AnyColumn | string>(
  timestamp: Timestamp,
  tz: Tz,
): Strict<Date, Timestamp | Lit<Tz>> {
  return invoke("from_utc_timestamp", timestamp, asLiteral(tz));
}
export { fromUtcTimestamp as from_utc_timestamp };

/**
 * Moves a timestamp back by a zone's offset: the reverse of {@link fromUtcTimestamp}.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(toUtcTimestamp("t", "Asia/Tokyo").alias("r")).first();
 * // => { r: new Date("2024-02-29T04:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function toUtcTimestamp<const Timestamp extends ColumnOrName, const Tz extends AnyColumn | string>(
  timestamp: Timestamp,
  tz: Tz,
): Strict<Date, Timestamp | Lit<Tz>> {
  return invoke("to_utc_timestamp", timestamp, asLiteral(tz));
}
export { toUtcTimestamp as to_utc_timestamp };

/**
 * What clocks in `targetTz` show when those in `sourceTz` show a timestamp_ntz. A `sourceTz` of `null` is the
 * session's zone.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ t: "2024-02-29 13:45:30" }]);
 * df.select(convertTimezone(lit("Europe/Paris"), lit("Asia/Tokyo"), "t").alias("r")).first();
 * // => { r: new Date("2024-02-29T21:45:30Z") }
 * ```
 * @group Date and time functions
 */
export function convertTimezone<
  const Target extends ColumnOrName,
  const C extends ColumnOrName,
  const Source extends ColumnOrName = never,
>(sourceTz: Source | null | undefined, targetTz: Target, sourceTs: C): Strict<Date, Source | Target | C> {
  return invokeAll(
    "convert_timezone",
    sourceTz === null || sourceTz === undefined ? [targetTz, sourceTs] : [sourceTz, targetTz, sourceTs],
  );
}
export { convertTimezone as convert_timezone };
