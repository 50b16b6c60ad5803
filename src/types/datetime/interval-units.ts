// Intervals written as amounts of units, as in "1 day 2 hours".
import { trimBlanks } from "../blanks.js";
import type { DayTimeField, DayTimeIntervalType, YearMonthField, YearMonthIntervalType } from "../data-type.js";
import { DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from "../interval-types.js";
import { CalendarInterval, fitsLong, toExact } from "../value.js";
import {
  fitsInt,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MILLI,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from "./calendar.js";
import { fractionMicros } from "./digits.js";

export type IntervalField = YearMonthField | DayTimeField;
export type AnsiIntervalType = YearMonthIntervalType | DayTimeIntervalType;

/** From the largest to the smallest. */
export const INTERVAL_FIELDS: readonly IntervalField[] = [...YEAR_MONTH_FIELDS, ...DAY_TIME_FIELDS];

/** In what an interval with that field is held as: months, or microseconds. */
export const FIELD_SIZES: Readonly<Record<IntervalField, number>> = {
  year: 12,
  month: 1,
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

export function fieldsOf(type: AnsiIntervalType): IntervalField[] {
  return INTERVAL_FIELDS.slice(INTERVAL_FIELDS.indexOf(type.startField), INTERVAL_FIELDS.indexOf(type.endField) + 1);
}

/** For each unit: the part of a calendar interval that it adds to, how much, and the field that shows it. */
const UNITS = {
  year: ["months", 12, "year"],
  month: ["months", 1, "month"],
  week: ["days", 7, "day"],
  day: ["days", 1, "day"],
  hour: ["micros", MICROS_PER_HOUR, "hour"],
  minute: ["micros", MICROS_PER_MINUTE, "minute"],
  second: ["micros", MICROS_PER_SECOND, "second"],
  millisecond: ["micros", MICROS_PER_MILLI, "second"],
  microsecond: ["micros", 1, "second"],
} as const;

const AMOUNT_OF_UNIT = /([+-]?)\s*(?=\.?\d)(\d*)(?:\.(\d{0,9}))?\s+([a-z]+?)s?(?:\s+|$)/y;

/** Reads amounts of units, and tells which fields they fill; undefined if the text is bad or an amount too large. */
export function readUnits(text: string): { interval: CalendarInterval; fields: IntervalField[] } | undefined {
  const source = trimBlanks(text)
    .toLowerCase()
    .replace(/^interval\s+/, "");
  const sums = { months: 0n, days: 0n, micros: 0n };
  const used = new Set<IntervalField>();
  AMOUNT_OF_UNIT.lastIndex = 0;
  do {
    const match = AMOUNT_OF_UNIT.exec(source);
    if (match === null || !Object.hasOwn(UNITS, match[4])) return undefined;
    const [, sign, whole = "", fraction, unit]: (string | undefined)[] = match;
    if (fraction !== undefined && unit !== "second") return undefined;
    const [part, size, field] = UNITS[unit as keyof typeof UNITS];
    const amount = BigInt(whole) * BigInt(size) + BigInt(fractionMicros(fraction));
    sums[part] += sign === "-" ? -amount : amount;
    if (!(part === "micros" ? fitsLong : fitsInt)(sums[part])) return undefined;
    used.add(field);
  } while (AMOUNT_OF_UNIT.lastIndex < source.length);
  return {
    interval: new CalendarInterval(Number(sums.months), Number(sums.days), toExact(sums.micros)),
    fields: INTERVAL_FIELDS.filter((field) => used.has(field)),
  };
}
