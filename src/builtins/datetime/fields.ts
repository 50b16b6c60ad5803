// The parts of a date, a timestamp or an interval: each by its own function, and all by `extract`.
import { MullionError } from "../../errors/mullion-error.js";
import { type DataType, DATE, DecimalType, DOUBLE, INT, STRING, TINYINT } from "../../types/data-type.js";
import {
  civilOfDays,
  dayOfYear,
  floorMod,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  timeOfDay,
  weekdayOf,
  wholeUnits,
} from "../../types/datetime/calendar.js";
import { FIELD_SIZES, fieldsOf, INTERVAL_FIELDS, type IntervalField } from "../../types/datetime/interval-units.js";
import { isoWeekOf, isoWeekYearOf } from "../../types/datetime/iso-week.js";
import { monthName, weekdayName } from "../../types/datetime/names.js";
import type { Zone } from "../../types/datetime/zone.js";
import { isAnsiInterval } from "../../types/type-families.js";
import type { CalendarInterval, Exact } from "../../types/value.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type Builtin, type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { byRow, type TypedKernel, zoneFor } from "./binding.js";

const SECONDS = new DecimalType(8, 6);

/** By the name that `extract` knows them by. */
const DATE_FIELDS = {
  year: (days: number) => civilOfDays(days).year,
  quarter: (days: number) => Math.ceil(civilOfDays(days).month / 3),
  month: (days: number) => civilOfDays(days).month,
  day: (days: number) => civilOfDays(days).day,
  week: isoWeekOf,
  yearofweek: isoWeekYearOf,
  dayofweek: (days: number) => ((weekdayOf(days) + 1) % 7) + 1,
  dayofweek_iso: (days: number) => weekdayOf(days) + 1,
  doy: dayOfYear,
};

const TIME_FIELDS = {
  hour: (time: number) => Math.floor(time / MICROS_PER_HOUR),
  minute: (time: number) => Math.floor(time / MICROS_PER_MINUTE) % 60,
  second: (time: number) => Math.floor(time / MICROS_PER_SECOND) % 60,
};

/** Each field's name, then its other spellings. */
const FIELD_SPELLINGS = [
  "year y years yr yrs",
  "yearofweek",
  "quarter qtr",
  "month mon mons months",
  "week w weeks",
  "day d days",
  "dayofweek dow",
  "dayofweek_iso dow_iso",
  "doy",
  "hour h hours hr hrs",
  "minute m min mins minutes",
  "second s sec seconds secs",
];

function timeField(type: DataType, zone: Zone, read: (time: number) => number): TypedKernel {
  return byRow(type, (instant: Exact) => read(timeOfDay(zone.toWallClock(instant))));
}

function momentField(field: string, zone: Zone): TypedKernel {
  if (field === "second") return timeField(SECONDS, zone, (time) => floorMod(time, MICROS_PER_MINUTE));
  return field in TIME_FIELDS
    ? timeField(INT, zone, TIME_FIELDS[field as keyof typeof TIME_FIELDS])
    : byRow(INT, DATE_FIELDS[field as keyof typeof DATE_FIELDS]);
}

/** Years and days are whole counts; the other fields give what the next larger one leaves over. */
function intervalField(field: IntervalField, source: DataType): TypedKernel {
  const isCount = field === "year" || field === "day";
  const type = isCount ? INT : field === "second" ? SECONDS : TINYINT;
  const larger = FIELD_SIZES[INTERVAL_FIELDS[INTERVAL_FIELDS.indexOf(field) - 1]];
  const read = (value: Exact): Exact => {
    const rest = isCount ? value : Number(BigInt(value) % BigInt(larger));
    return field === "second" ? rest : wholeUnits(rest, FIELD_SIZES[field]);
  };
  if (source.kind !== "interval") return byRow(type, read);
  const row = ({ months, days, micros }: CalendarInterval): Exact => {
    if (field === "day") return (days + Number(wholeUnits(micros, MICROS_PER_DAY))) | 0;
    return read(field === "year" || field === "month" ? months : micros);
  };
  return byRow(type, row);
}

function bindExtract(call: CallSite): ScalarBinding {
  const [fieldArg, { type }] = call.args;
  if (!isFoldable(fieldArg) || !["string", "void"].includes(fieldArg.type.kind)) {
    throw new MullionError("NON_FOLDABLE_ARGUMENT", `The field of ${call.name} must be constant text, such as "year".`);
  }
  const written = constantValue(fieldArg) as string | null;
  if (written === null) return { type: DOUBLE, nullable: true, row: () => null };
  const spellings = FIELD_SPELLINGS.map((names) => names.split(" "));
  const field = spellings.find((names) => names.includes(written.toLowerCase()))?.[0] ?? "";
  const ofInterval = isAnsiInterval(type) ? fieldsOf(type) : type.kind === "interval" ? INTERVAL_FIELDS : undefined;
  const fields: readonly string[] = ofInterval ?? spellings.map(([name]) => name);
  if (!fields.includes(field)) {
    const message = `A value of type ${type.simpleString()} has no field "${written}". It has ${fields.join(", ")}.`;
    throw new MullionError("INVALID_EXTRACT_FIELD", message);
  }
  const parameter = ofInterval ? "any" : field in TIME_FIELDS ? "anyTimestamp" : DATE;
  const source = coerceArgument(call.args[1], parameter, { ...call, position: 1 });
  const reader = ofInterval
    ? intervalField(field as IntervalField, type)
    : momentField(field, zoneFor(source.type, call.settings));
  return {
    type: reader.type,
    args: [fieldArg, source],
    kernel: ([, values], length) => reader.kernel([values], length),
  };
}

function dateField(name: string, read: (days: number) => number, aliases?: string[]): Builtin {
  return scalar({ name, aliases, parameters: [DATE], type: INT, row: read });
}

export const fieldFunctions: readonly Builtin[] = [
  dateField("year", DATE_FIELDS.year),
  dateField("quarter", DATE_FIELDS.quarter),
  dateField("month", DATE_FIELDS.month),
  dateField("dayofmonth", DATE_FIELDS.day, ["day"]),
  dateField("dayofweek", DATE_FIELDS.dayofweek),
  dateField("dayofyear", dayOfYear),
  dateField("weekday", weekdayOf),
  dateField("weekofyear", isoWeekOf),
  scalar({
    name: "dayname",
    parameters: [DATE],
    type: STRING,
    row: (days: number) => weekdayName(weekdayOf(days), "abbreviated"),
  }),
  scalar({
    name: "monthname",
    parameters: [DATE],
    type: STRING,
    row: (days: number) => monthName(DATE_FIELDS.month(days), "abbreviated"),
  }),
  ...Object.entries(TIME_FIELDS).map(([name, read]) =>
    scalar({
      name,
      parameters: ["anyTimestamp"],
      bind: ({ args, settings }) => timeField(INT, zoneFor(args[0].type, settings), read),
    }),
  ),
  scalar({ name: "date_part", parameters: ["any", "any"], bind: bindExtract }),
  ...["extract", "datepart"].map((name) =>
    scalar({
      name,
      parameters: ["any", "any"],
      label: ([field, from]) => `${name}(${field} FROM ${from})`,
      bind: bindExtract,
    }),
  ),
];
