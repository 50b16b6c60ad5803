import { datetimeFunctions } from "../../../builtins/datetime/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { AnyColumn, ColumnOrName, Computed, Strict, UsesOf } from "../../column-types.js";
import type { Column } from "../../column.js";
import { asLiteral, invoke, invokeAll } from "../invoke.js";

linkBuiltins(datetimeFunctions);

/**
 * The first day of a date's `year`, `quarter`, `month` or `week`; NULL for any other unit.
 *
 * @example
 * ```ts
 * createDataFrame([{ d: "2024-02-29" }]).select(trunc("d", "month").alias("r")).first();
 * // => { r: new Date("2024-02-01") }
 * ```
 * @group Date and time functions
 */
export function trunc<const C extends ColumnOrName>(date: C, format: string): Computed<Date | null, C> {
  return invoke("trunc", date, asLiteral(format));
}

/**
 * The start of a timestamp's `year`, `quarter`, `month`, `week`, `day`, `hour`, `minute`, `second` or `millisecond` in
 * the session's time zone; NULL for an unknown unit.
 *
 * @example
 * ```ts
 * createDataFrame([{ t: "2024-02-29 13:45:30" }]).select(dateTrunc("hour", "t").alias("r")).first();
 * // => { r: new Date("2024-02-29T13:00:00Z") }
 * ```
 * @group Date and time functions
 */
export function dateTrunc<const Timestamp extends ColumnOrName>(
  format: string,
  timestamp: Timestamp,
): Computed<Date | null, Timestamp> {
  return invoke("date_trunc", asLiteral(format), timestamp);
}
export { dateTrunc as date_trunc };

/**
 * The start of the bucket that holds a timestamp. Buckets last for a constant interval, which may be in months, and
 * one of them starts at `origin`: by default the first midnight of 1970.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ t: new Date("2024-02-29T13:50:00Z") }]);
 * df.select(timeBucket(expr("INTERVAL 15 MINUTES"), "t").alias("r")).first();
 * // => { r: new Date("2024-02-29T13:45:00Z") }
 * ```
 * @group Date and time functions
 */
export function timeBucket<const C extends ColumnOrName>(
  bucketSize: AnyColumn,
  ts: C,
  origin?: AnyColumn,
): Strict<Date, C> {
  return invoke("time_bucket", bucketSize, ts, origin);
}
export { timeBucket as time_bucket };

/**
 * Puts each row in the spans of time that hold it, as a struct named `window` with a `start` and an `end`, which is
 * not part of the span. This is for `groupBy`; window functions use {@link Window}.
 *
 * Durations are text such as `"10 minutes"`. A span starts every `slideDuration` (by default its own length), counted
 * from `startTime` after the first midnight of 1970 in UTC. A row comes out once for each of its spans, and not at all
 * if its time is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ t: "2024-02-29 13:45:30" }, { t: "2024-02-29 13:59:00" }]);
 * df.groupBy(window("t", "1 hour")).count().select("window.start", "count").collect();
 * // => [{ start: new Date("2024-02-29T13:00:00Z"), count: 2 }]
 * ```
 * @group Date and time functions
 */
export function window<const C extends ColumnOrName>(
  timeColumn: C,
  windowDuration: string,
  slideDuration?: string,
  startTime?: string,
): Column<{ start: Date; end: Date }, UsesOf<C>, "window"> {
  const durations = [windowDuration, slideDuration ?? windowDuration, startTime];
  return invokeAll("window", [timeColumn, ...durations.map(asLiteral)]);
}

/**
 * The last microsecond of a span that {@link window} made.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ t: "2024-02-29 13:45:30" }, { t: "2024-02-29 13:59:00" }]);
 * df.groupBy(window("t", "1 hour")).count().select(windowTime("window").cast("string").alias("r")).first();
 * // => { r: "2024-02-29 13:59:59.999999" }
 * ```
 * @group Date and time functions
 */
export function windowTime<const WindowColumn extends ColumnOrName>(
  windowColumn: WindowColumn,
): Strict<Date, WindowColumn> {
  return invoke("window_time", windowColumn);
}
export { windowTime as window_time };
