// Casts to dates, timestamps and intervals, from all but strings.
import { INT } from "../../types/data-type.js";
import { daysOfMicros, MICROS_PER_SECOND, microsOfDays } from "../../types/datetime/calendar.js";
import { type AnsiIntervalType, FIELD_SIZES } from "../../types/datetime/interval-units.js";
import { fromWallClock, toWallClock } from "../../types/datetime/zone.js";
import { divideRounded, rescale } from "../../types/decimal.js";
import { fitsIntegral, saturateLong } from "../../types/integral.js";
import { isAnsiInterval, isFloating } from "../../types/type-families.js";
import { type Exact, fitsLong, multiplyExact, wrapLong } from "../../types/value.js";
import type { CastContext, Conversion } from "./context.js";

export function betweenDatetimes(cast: CastContext): Conversion {
  const { from, to, timeZone } = cast;
  return (value: Exact) => {
    const local = from.kind === "date" ? microsOfDays(value as number) : value;
    if (!fitsLong(local)) return cast.raise("CAST_OVERFLOW", value);
    const wallClock = from.kind === "timestamp" ? toWallClock(value, timeZone) : local;
    if (to.kind === "date") return daysOfMicros(wallClock);
    return to.kind === "timestamp" ? fromWallClock(wallClock, timeZone) : wallClock;
  };
}

/** A number counts seconds since 1970. */
export function numberToTimestamp(cast: CastContext): Conversion {
  const { from } = cast;
  if (from.kind === "boolean") return Number;
  if (from.kind === "decimal") return (seconds: Exact) => wrapLong(rescale(seconds, from.scale, 6, "down"));
  if (!isFloating(from)) return (seconds: Exact) => saturateLong(multiplyExact(seconds, MICROS_PER_SECOND));
  return (seconds: number) => {
    if (!Number.isFinite(seconds)) return cast.reject("CAST_INVALID_INPUT", seconds);
    const micros = seconds * MICROS_PER_SECOND;
    if (cast.mode !== "legacy" && Math.abs(micros) > 2 ** 63) return cast.reject("CAST_OVERFLOW", seconds);
    return saturateLong(micros);
  };
}

/** A number counts the interval's smallest unit. Another interval loses what is smaller than that. */
export function toInterval(to: AnsiIntervalType, cast: CastContext): Conversion {
  const { from } = cast;
  const unit = FIELD_SIZES[to.endField];
  if (isAnsiInterval(from)) {
    return (span: Exact) => (to.endField === "second" ? span : multiplyExact(divideRounded(span, unit, "down"), unit));
  }
  const scale = from.kind === "decimal" ? from.scale : 0;
  return (count: Exact) => {
    const span = rescale(multiplyExact(count, unit), scale, 0);
    const fits = to.kind === "year_month_interval" ? fitsIntegral(span, INT) : fitsLong(span);
    return fits ? span : cast.raise("CAST_OVERFLOW", count);
  };
}
