// Functions that move a date or a timestamp, or measure between two.
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, literal } from "../../plan/expression.js";
import { BIGINT, BOOLEAN, DATE, DOUBLE, INT, SMALLINT, STRING, TIMESTAMP, TINYINT } from "../../types/data-type.js";
import {
  civilOfDays,
  daysInMonth,
  daysOfMicros,
  floorMod,
  MICROS_PER_DAY,
  MICROS_PER_MILLI,
  MICROS_PER_SECOND,
  plusMonths,
  SECONDS_PER_DAY,
  timeOfDay,
  weekdayOf,
  wholeUnits,
} from "../../types/datetime/calendar.js";
import { FIELD_SIZES } from "../../types/datetime/interval-units.js";
import { weekdayName } from "../../types/datetime/names.js";
import { checkedDate, checkedTimestamp, timestampPlusMicros, timestampPlusMonths } from "../../types/datetime/shift.js";
import type { Zone } from "../../types/datetime/zone.js";
import { addExact, type Exact, multiplyExact, subtractExact } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, type CallSite, exactly, scalar, type ScalarBinding } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { remembering } from "../remembering.js";
import { byRow, refusalOf, zoneFor } from "./binding.js";
import { datePlusDays } from "./moment-arithmetic.js";

/** Text stands for a number of days in ANSI mode; otherwise only a constant does. */
function dayCount(call: CallSite): Expression {
  const { name, args, settings } = call;
  const [, days] = args;
  if (days.type.kind !== "string" || !(settings.ansi || isFoldable(days))) {
    return coerceArgument(days, exactly(INT, SMALLINT, TINYINT), { ...call, position: 1 });
  }
  const count = castTo(days, INT, settings, { mode: settings.ansi ? "ansi" : "try" });
  if (settings.ansi || constantValue(count) !== null || constantValue(days) === null) return count;
  throw new MullionError("SECOND_FUNCTION_ARGUMENT_NOT_INTEGER", `The days of ${name} must be a whole number.`);
}

function dayMover(name: string, sign: 1 | -1, aliases?: string[]): Builtin {
  return scalar({
    name,
    aliases,
    parameters: [DATE, "any"],
    label: (args) => `${name}(${args.join(", ")})`,
    bind: (call) => ({ ...datePlusDays(sign, 1), args: [call.args[0], dayCount(call)] }),
  });
}

function daysToMonthEnd(days: number): number {
  const { year, month, day } = civilOfDays(days);
  return daysInMonth(year, month) - day;
}

function monthNumber(days: number): number {
  const { year, month } = civilOfDays(days);
  return year * 12 + month;
}

/** Whole between like days of the month, and between month ends; else every month counts as 31 days. */
function monthsBetween(end: Exact, start: Exact, roundOff: boolean, zone: Zone): number {
  const [endDay, startDay] = [zone.dayOf(end), zone.dayOf(start)];
  const months = monthNumber(endDay) - monthNumber(startDay);
  const days = civilOfDays(endDay).day - civilOfDays(startDay).day;
  if (days === 0 || daysToMonthEnd(endDay) + daysToMonthEnd(startDay) === 0) return months;
  const secondsInto = (day: number, instant: Exact): number =>
    Number(wholeUnits(subtractExact(instant, zone.startOfDay(day)), MICROS_PER_SECOND));
  const seconds = days * SECONDS_PER_DAY + secondsInto(endDay, end) - secondsInto(startDay, start);
  const exact = months + seconds / (31 * SECONDS_PER_DAY);
  return roundOff ? Math.round(exact * 1e8) / 1e8 + 0 : exact;
}

function findWeekday(text: string): number | undefined {
  const lowerCase = text.toLowerCase();
  return [0, 1, 2, 3, 4, 5, 6].find((weekday) => {
    const name = weekdayName(weekday, "wide").toLowerCase();
    return [name.slice(0, 2), name.slice(0, 3), name].includes(lowerCase);
  });
}

function bindNextDay(call: CallSite): ScalarBinding {
  const refusal = refusalOf(call);
  const weekdayNamed = remembering(findWeekday);
  const row = (days: number, name: string): number | null => {
    const weekday = weekdayNamed(name);
    if (weekday !== undefined) return (days + 1 + floorMod(weekday - weekdayOf(days + 1), 7)) | 0;
    return refusal.refuse("ILLEGAL_DAY_OF_WEEK", `"${name}" is no day of the week, as "Mo", "Mon" and "Monday" are.`);
  };
  return { ...byRow(DATE, row), nullable: true };
}

/** The size of each unit, in months or in microseconds. */
const UNITS = new Map<string, readonly [size: number, inMonths: boolean]>([
  ["year", [12, true]],
  ["quarter", [3, true]],
  ["month", [1, true]],
  ["week", [7 * MICROS_PER_DAY, false]],
  ["day", [MICROS_PER_DAY, false]],
  ["hour", [FIELD_SIZES.hour, false]],
  ["minute", [FIELD_SIZES.minute, false]],
  ["second", [MICROS_PER_SECOND, false]],
  ["millisecond", [MICROS_PER_MILLI, false]],
  ["microsecond", [1, false]],
]);

function unitOf({ name, args }: CallSite): readonly [size: number, inMonths: boolean] {
  const written = constantArgument(name, "unit", args[0]) as string | null;
  const lowerCase = written?.toLowerCase() ?? "";
  const unit = UNITS.get(lowerCase === "dayofyear" && name === "timestampadd" ? "day" : lowerCase);
  if (unit !== undefined) return unit;
  const message = `"${written ?? "NULL"}" is no unit of ${name}. Use one of ${[...UNITS.keys()].join(", ")}.`;
  throw new MullionError("INVALID_PARAMETER_VALUE", message);
}

function bindTimestampAdd(call: CallSite): ScalarBinding {
  const [size, inMonths] = unitOf(call);
  const { type } = call.args[2];
  const zone = zoneFor(type, call.settings);
  const row = (_unit: string, count: Exact, instant: Exact): Exact => {
    if (inMonths) return timestampPlusMonths(instant, Number(count) * size, zone);
    const micros = multiplyExact(count, size);
    // Unlike an interval's, these hours never add up to calendar days.
    return size < MICROS_PER_DAY
      ? checkedTimestamp(addExact(instant, micros))
      : timestampPlusMicros(instant, micros, zone);
  };
  return { type, row };
}

/** A month is complete once its day and time of day come round again. */
function wholeMonths(start: Exact, end: Exact): number {
  const [startDay, endDay] = [daysOfMicros(start), daysOfMicros(end)];
  const unfinished = Math.sign(timeOfDay(end) - timeOfDay(start)) === -Math.sign(endDay - startDay);
  const lastDay = unfinished ? endDay - Math.sign(endDay - startDay) : endDay;
  const position = (days: number): number => monthNumber(days) * 32 + civilOfDays(days).day;
  return Math.trunc((position(lastDay) - position(startDay)) / 32);
}

function bindTimestampDiff(call: CallSite): ScalarBinding {
  const [size, inMonths] = unitOf(call);
  const zone = zoneFor(TIMESTAMP, call.settings);
  const row = (_unit: string, from: Exact, to: Exact): Exact => {
    const [start, end] = [zone.toWallClock(from), zone.toWallClock(to)];
    return checkedTimestamp(wholeUnits(inMonths ? wholeMonths(start, end) : subtractExact(end, start), size));
  };
  return { type: BIGINT, row };
}

export const movingFunctions: readonly Builtin[] = [
  dayMover("date_add", 1, ["dateadd"]),
  dayMover("date_sub", -1),
  scalar({
    name: "datediff",
    aliases: ["date_diff"],
    parameters: [DATE, DATE],
    type: INT,
    row: (end: number, start: number) => (end - start) | 0,
  }),
  scalar({
    name: "add_months",
    parameters: [DATE, INT],
    type: DATE,
    row: (days: number, months: number) => checkedDate(plusMonths(days, months)),
  }),
  scalar({
    name: "last_day",
    parameters: [DATE],
    type: DATE,
    row: (days: number) => (days + daysToMonthEnd(days)) | 0,
  }),
  scalar({ name: "next_day", parameters: [DATE, STRING], bind: bindNextDay }),
  scalar({
    name: "months_between",
    parameters: [TIMESTAMP, TIMESTAMP, BOOLEAN],
    defaults: [literal(true, BOOLEAN)],
    bind({ settings }) {
      const zone = zoneFor(TIMESTAMP, settings);
      return {
        type: DOUBLE,
        row: (end: Exact, start: Exact, round: boolean) => monthsBetween(end, start, round, zone),
      };
    },
  }),
  scalar({ name: "timestampadd", parameters: [STRING, BIGINT, "anyTimestamp"], bind: bindTimestampAdd }),
  scalar({ name: "timestampdiff", parameters: [STRING, TIMESTAMP, TIMESTAMP], bind: bindTimestampDiff }),
];
