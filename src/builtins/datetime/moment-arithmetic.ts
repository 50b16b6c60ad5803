// A date or a timestamp moved by an interval, and the interval between two.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Kernel } from "../../plan/kernels.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, DATE, DAY_TIME_INTERVAL, DayTimeIntervalType, TIMESTAMP } from "../../types/data-type.js";
import { MICROS_PER_DAY, microsOfDays, plusMonths, wholeUnits } from "../../types/datetime/calendar.js";
import {
  checkedDate,
  timestampPlusInterval,
  timestampPlusMicros,
  timestampPlusMonths,
} from "../../types/datetime/shift.js";
import { type CalendarInterval, type Exact, multiplyExact, subtractExact, type Value } from "../../types/value.js";
import { NumberVector } from "../../vector/vector.js";
import { byRow, type TypedKernel, zoneFor } from "./binding.js";
import { checkedInterval, negateCalendarInterval } from "./interval-arithmetic.js";

/** Adds a constant to a typed array, as the bounds of a RANGE frame do; `general` takes every other case. */
function shifting(general: TypedKernel, stepOf: (amount: number) => number, limit: number): TypedKernel {
  const kernel: Kernel = (args, length) => {
    const [column, amount] = args;
    if (column.kind !== "number" || amount.kind !== "constant" || typeof amount.value !== "number") {
      return general.kernel(args, length);
    }
    const step = stepOf(amount.value);
    const { values } = column;
    const moved = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      moved[row] = values[row] + step;
      if (Math.abs(moved[row]) > limit) return general.kernel(args, length);
    }
    return new NumberVector(moved, column.nulls);
  };
  return { type: general.type, kernel };
}

/** Moves a date by an amount of which `perDay` make a day. As in Spark, the count of days wraps around in any mode. */
export function datePlusDays(sign: 1 | -1, perDay: number): TypedKernel {
  const stepOf = (amount: Exact): number => sign * Number(wholeUnits(amount, perDay));
  const row = (days: number, amount: Exact): number => (days + stepOf(amount)) | 0;
  return shifting(byRow(DATE, row), stepOf, 2 ** 31 - 1);
}

function datePlusCalendarInterval(days: number, interval: CalendarInterval, settings: Settings): number {
  if (interval.micros === 0) return checkedDate(plusMonths(days, interval.months) + interval.days);
  if (settings.ansi) {
    throw new MullionError(
      "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION",
      `An interval with a time of day cannot be added to a date. Cast the date to a timestamp. ${ANSI_ADVICE}`,
    );
  }
  const zone = zoneFor(TIMESTAMP, settings);
  return zone.dayOf(timestampPlusInterval(zone.startOfDay(days), interval, zone));
}

/** Moves one value of the type `moment` by one of the type `interval`. */
export function momentMover(
  moment: DataType,
  interval: DataType,
  sign: 1 | -1,
  settings: Settings,
): (from: never, by: never) => Value {
  const zone = zoneFor(moment, settings);
  const isDate = moment.kind === "date";
  if (interval.kind === "year_month_interval") {
    return isDate
      ? (days: number, months: number) => checkedDate(plusMonths(days, sign * months))
      : (instant: Exact, months: number) => timestampPlusMonths(instant, sign * months, zone);
  }
  if (interval.kind !== "interval") {
    return (instant: Exact, micros: Exact) => timestampPlusMicros(instant, multiplyExact(micros, sign), zone);
  }
  const signed = (by: CalendarInterval): CalendarInterval =>
    sign > 0 ? by : negateCalendarInterval(by, settings.ansi);
  return isDate
    ? (days: number, by: CalendarInterval) => datePlusCalendarInterval(days, signed(by), settings)
    : (instant: Exact, by: CalendarInterval) => timestampPlusInterval(instant, signed(by), zone);
}

/** A date takes only a day-time interval that counts whole days. */
export function momentPlusInterval(
  moment: DataType,
  interval: DataType,
  sign: 1 | -1,
  settings: Settings,
): TypedKernel {
  const isDayTime = interval.kind === "day_time_interval";
  if (isDayTime && moment.kind === "date") return datePlusDays(sign, MICROS_PER_DAY);
  const general = byRow(moment, momentMover(moment, interval, sign, settings));
  const isPlainSum = isDayTime && zoneFor(moment, settings).fixedOffset !== undefined;
  return isPlainSum ? shifting(general, (micros) => sign * micros, Number.MAX_SAFE_INTEGER) : general;
}

/** Between two values of one type. Timestamps are compared by the zone's clock, not by the time that has passed. */
export function momentDifference(type: DataType, settings: Settings): TypedKernel {
  const checked = (micros: Exact): Exact => checkedInterval(DAY_TIME_INTERVAL, micros, "ARITHMETIC_OVERFLOW");
  if (type.kind === "date") {
    return byRow(new DayTimeIntervalType("day", "day"), (end: number, start: number) =>
      checked(microsOfDays(end - start)),
    );
  }
  const zone = zoneFor(type, settings);
  return byRow(DAY_TIME_INTERVAL, (end: Exact, start: Exact) =>
    checked(subtractExact(zone.toWallClock(end), zone.toWallClock(start))),
  );
}
