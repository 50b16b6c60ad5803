// Sums, multiples and quotients of intervals.
import { MullionError } from "../../errors/mullion-error.js";
import {
  BIGINT,
  CALENDAR_INTERVAL,
  type DataType,
  DAY_TIME_INTERVAL,
  YEAR_MONTH_INTERVAL,
} from "../../types/data-type.js";
import { fitsInt, MICROS_PER_DAY } from "../../types/datetime/calendar.js";
import { divideRounded, powerOfTen } from "../../types/decimal.js";
import { saturateLong } from "../../types/integral.js";
import { isFloating } from "../../types/type-families.js";
import {
  addExact,
  CalendarInterval,
  type Exact,
  fitsLong,
  multiplyExact,
  negateExact,
  toExact,
  wrapLong,
} from "../../types/value.js";
import type { CallSite, ScalarBinding } from "../definition.js";
import { byRow, refusalOf } from "./binding.js";

const TOO_LONG = "The result is too long for an interval.";
const BY_ZERO = "An interval was divided by zero. Use try_divide to get NULL instead.";

/** The months or microseconds of a year-month or day-time interval, if it can hold them. */
export function checkedInterval(type: DataType, value: Exact, condition = "INTERVAL_ARITHMETIC_OVERFLOW"): Exact {
  if (type.kind === "year_month_interval" ? fitsInt(value) : fitsLong(value)) return value;
  throw new MullionError(condition, TOO_LONG);
}

/** Without ANSI mode each part wraps around. */
function calendarInterval(months: number, days: number, micros: Exact, ansi: boolean): CalendarInterval {
  if (ansi && !(fitsInt(months) && fitsInt(days) && fitsLong(micros))) {
    throw new MullionError("ARITHMETIC_OVERFLOW", TOO_LONG);
  }
  return new CalendarInterval(months | 0, days | 0, wrapLong(micros));
}

export function negateCalendarInterval({ months, days, micros }: CalendarInterval, ansi: boolean): CalendarInterval {
  return calendarInterval(-months, -days, negateExact(micros), ansi);
}

export function bindIntervalSign(operator: "negative" | "abs", { args, settings }: CallSite): ScalarBinding {
  const [{ type }] = args;
  if (type.kind === "interval") {
    return { type, row: (interval: CalendarInterval) => negateCalendarInterval(interval, settings.ansi) };
  }
  if (operator === "negative") return byRow(type, (value: Exact) => checkedInterval(type, negateExact(value)));
  return byRow(type, (value: Exact) =>
    value < 0 ? checkedInterval(type, negateExact(value), "ARITHMETIC_OVERFLOW") : value,
  );
}

export function bindIntervalSum(type: DataType, sign: 1 | -1, ansi: boolean): ScalarBinding {
  const sum = (left: Exact, right: Exact): Exact => addExact(left, multiplyExact(right, sign));
  if (type.kind !== "interval") return byRow(type, (a: Exact, b: Exact) => checkedInterval(type, sum(a, b)));
  return {
    type,
    row: (a: CalendarInterval, b: CalendarInterval) =>
      calendarInterval(a.months + sign * b.months, a.days + sign * b.days, sum(a.micros, b.micros), ansi),
  };
}

/** Rounds half away from zero. What is no finite number becomes one that no interval holds. */
function roundedExact(value: number): Exact {
  return Number.isFinite(value) ? toExact(BigInt(Math.sign(value) * Math.round(Math.abs(value)))) : 2n ** 64n;
}

/** How a year-month or day-time interval is multiplied or divided by a number of the type `factor`. */
export function intervalScaler(
  operator: "*" | "/",
  interval: DataType,
  factor: DataType,
): { type: DataType; scale: (value: Exact, by: Exact) => Exact } {
  const type = interval.kind === "year_month_interval" ? YEAR_MONTH_INTERVAL : DAY_TIME_INTERVAL;
  const one = factor.kind === "decimal" ? powerOfTen(factor.scale) : 1;
  const multiply = (value: Exact, by: Exact): Exact =>
    isFloating(factor) ? roundedExact(Number(value) * Number(by)) : divideRounded(multiplyExact(value, by), one);
  const divide = (value: Exact, by: Exact): Exact => {
    if (by === 0) throw new MullionError("INTERVAL_DIVIDED_BY_ZERO", BY_ZERO);
    return isFloating(factor) ? roundedExact(Number(value) / Number(by)) : divideRounded(multiplyExact(value, one), by);
  };
  return operator === "*"
    ? { type, scale: (value, by) => checkedInterval(type, multiply(value, by), "ARITHMETIC_OVERFLOW") }
    : { type, scale: (value, by) => checkedInterval(type, divide(value, by)) };
}

function clamp(value: number, bits: number): number {
  return Math.max(-(2 ** bits), Math.min(value, 2 ** bits - 1));
}

/** A fraction of a month is dropped, and a fraction of a day becomes time. Without ANSI mode each part saturates. */
export function calendarIntervalScaler(
  operator: "*" | "/",
  call: CallSite,
): { type: DataType; scale: (interval: CalendarInterval, by: number) => CalendarInterval | null } {
  const refusal = refusalOf(call);
  const scale = (interval: CalendarInterval, by: number): CalendarInterval | null => {
    if (operator === "/" && by === 0) return refusal.refuse("INTERVAL_DIVIDED_BY_ZERO", BY_ZERO);
    const scaled = (part: Exact): number => (operator === "*" ? Number(part) * by : Number(part) / by) || 0;
    const whole = (part: number): number => Math.trunc(refusal.raises ? scaled(part) : clamp(scaled(part), 31));
    const days = whole(interval.days);
    const micros = Math.round(scaled(interval.micros) + MICROS_PER_DAY * (scaled(interval.days) - days));
    return calendarInterval(whole(interval.months), days, saturateLong(micros), refusal.raises);
  };
  return { type: CALENDAR_INTERVAL, scale };
}

/** How many times one interval fits into another. */
export function bindIntervalQuotient(call: CallSite): ScalarBinding {
  const refusal = refusalOf(call);
  const row = (dividend: Exact, divisor: Exact): Exact | null => {
    if (divisor === 0) return refusal.refuse("DIVIDE_BY_ZERO", BY_ZERO);
    return wrapLong(divideRounded(dividend, divisor, "down"));
  };
  return { type: BIGINT, nullable: true, row };
}
