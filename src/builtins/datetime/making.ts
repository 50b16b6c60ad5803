// Dates, timestamps and intervals from their fields.
import { unsupported } from "../../errors/common.js";
import { type Label, literal } from "../../plan/expression.js";
import {
  CALENDAR_INTERVAL,
  type DataType,
  DATE,
  DAY_TIME_INTERVAL,
  DecimalType,
  INT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
} from "../../types/data-type.js";
import {
  fitsInt,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  microsOfDays,
  validDays,
  validTime,
} from "../../types/datetime/calendar.js";
import { checkedTimestamp } from "../../types/datetime/shift.js";
import { checkZone } from "../../types/datetime/zone.js";
import { decimalText } from "../../types/decimal.js";
import { addExact, CalendarInterval, type Exact, fitsLong, multiplyExact } from "../../types/value.js";
import { wrongArgumentCount } from "../bind-call.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type Builtin, type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { type Refusal, refusalOf, zoneFor } from "./binding.js";
import { checkedInterval } from "./interval-arithmetic.js";

const OUT_OF_BOUNDS = "DATETIME_FIELD_OUT_OF_BOUNDS";
/** With six places, the unscaled value is in microseconds. */
const SECONDS = new DecimalType(18, 6);
const TIMESTAMP_FIELDS = [INT, INT, INT, INT, INT, new DecimalType(16, 6), STRING];
const ZERO = literal(0, INT);
const ZERO_SECONDS = literal(0, SECONDS);

function makeDate(refusal: Refusal, year: number, month: number, day: number): number | null {
  return validDays(year, month, day) ?? refusal.refuse(OUT_OF_BOUNDS, `Month ${month} of ${year} has no day ${day}.`);
}

/** A leap second, 60, is the start of the next minute. */
function makeTime(refusal: Refusal, hour: number, minute: number, micros: Exact): number | null {
  const time = micros >= 0 && micros <= MICROS_PER_MINUTE ? validTime(hour, minute, 0, Number(micros)) : undefined;
  if (time !== undefined) return time;
  const isInLeapSecond = micros > MICROS_PER_MINUTE && micros < MICROS_PER_MINUTE + MICROS_PER_SECOND;
  const message = `No day has hour ${hour}, minute ${minute} and second ${decimalText(micros, 6)}.`;
  return refusal.refuse(isInLeapSecond ? "INVALID_FRACTION_OF_SECOND" : OUT_OF_BOUNDS, message);
}

function bindFromFields(call: CallSite, type: DataType): ScalarBinding {
  const refusal = refusalOf(call);
  const ownZone = zoneFor(type, call.settings);
  const row = (
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    micros: Exact,
    zoneId?: string,
  ): Exact | null => {
    const zone = zoneId === undefined ? ownZone : checkZone(zoneId);
    const time = makeTime(refusal, hour, minute, micros);
    const days = makeDate(refusal, year, month, day);
    if (days === null || time === null) return null;
    return checkedTimestamp(zone.toInstant(microsOfDays(days, time)));
  };
  const args = call.args.map((arg, position) => coerceArgument(arg, TIMESTAMP_FIELDS[position], { ...call, position }));
  // Spark leaves the zone out of this one function's generated name.
  const label: Label = (labels) =>
    `${call.name}(${labels.slice(0, call.name === "try_make_timestamp" ? 6 : 7).join(", ")})`;
  return { type, args, label, nullable: refusal.nullable, row };
}

function bindMakeTimestamp(call: CallSite, type: DataType): ScalarBinding {
  const { name, args, settings } = call;
  const takesZone = type.kind === "timestamp";
  if (args.length === 6 || (args.length === 7 && takesZone)) return bindFromFields(call, type);
  if (args.length === 1 && name.endsWith("timestamp")) {
    const zone = zoneFor(type, settings);
    const date = coerceArgument(args[0], DATE, { ...call, position: 0 });
    return { type, args: [date], row: (days: number) => checkedTimestamp(zone.startOfDay(days)) };
  }
  if (args.length === 2 || (args.length === 3 && takesZone)) {
    throw unsupported(`${name} of a date and a TIME`, "Give the year, month, day, hour, minute and second.");
  }
  throw wrongArgumentCount(name, takesZone ? "6 or 7" : "6", args.length);
}

function timeMicros(hours: number, minutes: number, micros: Exact): Exact {
  return addExact(addExact(multiplyExact(hours, MICROS_PER_HOUR), multiplyExact(minutes, MICROS_PER_MINUTE)), micros);
}

function bindMakeInterval(call: CallSite): ScalarBinding {
  const refusal = refusalOf(call);
  const row = (
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    micros: Exact,
  ): CalendarInterval | null => {
    const interval = new CalendarInterval(years * 12 + months, weeks * 7 + days, timeMicros(hours, minutes, micros));
    if (fitsInt(interval.months) && fitsInt(interval.days) && fitsLong(interval.micros)) return interval;
    return refusal.refuse(
      "ARITHMETIC_OVERFLOW",
      `The interval is too long. Use try_make_interval to get NULL instead.`,
    );
  };
  return { type: CALENDAR_INTERVAL, nullable: refusal.nullable, row };
}

export const makingFunctions: readonly Builtin[] = [
  scalar({
    name: "make_date",
    parameters: [INT, INT, INT],
    bind(call) {
      const refusal = refusalOf(call);
      const row = (year: number, month: number, day: number): number | null => makeDate(refusal, year, month, day);
      return { type: DATE, nullable: refusal.nullable, row };
    },
  }),
  ...["", "_ltz", "_ntz"].map((suffix) =>
    scalar({
      name: `make_timestamp${suffix}`,
      aliases: [`try_make_timestamp${suffix}`],
      parameters: [],
      rest: "any",
      bind: (call) => bindMakeTimestamp(call, suffix === "_ntz" ? TIMESTAMP_NTZ : TIMESTAMP),
    }),
  ),
  ...["make_interval", "try_make_interval"].map((name) =>
    scalar({
      name,
      parameters: [INT, INT, INT, INT, INT, INT, SECONDS],
      required: name === "make_interval" ? 0 : 1,
      defaults: [ZERO, ZERO, ZERO, ZERO, ZERO, ZERO, ZERO_SECONDS],
      bind: bindMakeInterval,
    }),
  ),
  scalar({
    name: "make_dt_interval",
    parameters: [INT, INT, INT, SECONDS],
    defaults: [ZERO, ZERO, ZERO, ZERO_SECONDS],
    type: DAY_TIME_INTERVAL,
    row: (days: number, hours: number, minutes: number, micros: Exact) =>
      checkedInterval(DAY_TIME_INTERVAL, addExact(microsOfDays(days), timeMicros(hours, minutes, micros))),
  }),
  scalar({
    name: "make_ym_interval",
    parameters: [INT, INT],
    defaults: [ZERO, ZERO],
    type: YEAR_MONTH_INTERVAL,
    row: (years: number, months: number) => checkedInterval(YEAR_MONTH_INTERVAL, years * 12 + months),
  }),
];
