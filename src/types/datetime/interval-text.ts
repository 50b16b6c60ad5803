// Intervals as casts read and write them.
import { trimBlanks } from "../blanks.js";
import type { CalendarIntervalType } from "../data-type.js";
import { type CalendarInterval, type Exact, fitsLong, negateExact, toExact, type Value } from "../value.js";
import { fitsInt, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND, remainderOf, wholeUnits } from "./calendar.js";
import { type AnsiIntervalType, FIELD_SIZES, fieldsOf, type IntervalField, readUnits } from "./interval-units.js";
import { fractionMicros, fractionText, padded } from "./digits.js";

type IntervalType = AnsiIntervalType | CalendarIntervalType;

/** What stands before a field that is not the first. */
function separatorOf(field: IntervalField): string {
  return field === "month" ? "-" : field === "hour" ? " " : ":";
}

/** As in `DAY TO SECOND`. */
function qualifierOf(type: AnsiIntervalType): string {
  return type.simpleString().slice("interval ".length).toUpperCase();
}

function ansiIntervalText(value: Exact, type: AnsiIntervalType): string {
  let rest = value < 0 ? negateExact(value) : value;
  let text = value < 0 ? "-" : "";
  for (const field of fieldsOf(type)) {
    const width = field === "year" || field === "month" || field === "day" ? 1 : 2;
    text += (field === type.startField ? "" : separatorOf(field)) + padded(wholeUnits(rest, FIELD_SIZES[field]), width);
    rest = remainderOf(rest, FIELD_SIZES[field]);
    if (field === "second") text += fractionText(rest);
  }
  return `INTERVAL '${text}' ${qualifierOf(type)}`;
}

function calendarIntervalText({ months, days, micros }: CalendarInterval): string {
  const withinHour = Number(BigInt(micros) % BigInt(MICROS_PER_HOUR));
  const withinMinute = Math.abs(withinHour % MICROS_PER_MINUTE);
  const seconds = `${Math.floor(withinMinute / MICROS_PER_SECOND)}${fractionText(withinMinute % MICROS_PER_SECOND)}`;
  const parts = [
    `${wholeUnits(months, 12)} years`,
    `${months % 12} months`,
    `${days} days`,
    `${wholeUnits(micros, MICROS_PER_HOUR)} hours`,
    `${wholeUnits(withinHour, MICROS_PER_MINUTE)} minutes`,
    `${micros < 0 && withinMinute > 0 ? "-" : ""}${seconds} seconds`,
  ];
  return parts.filter((part) => !part.startsWith("0 ")).join(" ") || "0 seconds";
}

/** As in `INTERVAL '1 02' DAY TO HOUR`, or `1 months 2 days` for a calendar interval. */
export function intervalText(value: Value, type: IntervalType): string {
  return type.kind === "interval"
    ? calendarIntervalText(value as CalendarInterval)
    : ansiIntervalText(value as Exact, type);
}

/** Reads the fields of an interval, as in `-1 02:03`; undefined unless they are exactly the type's and in range. */
export function parseIntervalFields(text: string, type: AnsiIntervalType, negated: boolean): Exact | undefined {
  const fields = fieldsOf(type);
  const later = fields.slice(1).map((field) => separatorOf(field) + (field === "month" ? "(\\d+)" : "(\\d\\d?)"));
  const fraction = type.endField === "second" ? "(?:\\.(\\d{1,9}))?" : "";
  const match = new RegExp(`^([+-]?)(\\d+)${later.join("")}${fraction}$`).exec(trimBlanks(text));
  if (match === null) return undefined;
  let total = BigInt(fractionMicros(match[fields.length + 2]));
  for (const [index, field] of fields.entries()) {
    const amount = BigInt(match[index + 2]) * BigInt(FIELD_SIZES[field]);
    if (index > 0 && amount >= FIELD_SIZES[fields[index - 1]]) return undefined;
    total += amount;
  }
  const value = toExact((match[1] === "-") === negated ? total : -total);
  return (type.kind === "year_month_interval" ? fitsInt : fitsLong)(value) ? value : undefined;
}

const INTERVAL_LITERAL = /^interval\s+([+-]?)'(\S(?:[^']*\S)?)'\s+(.*)$/is;

/** Reads an interval's fields, or its whole literal; for a calendar interval, amounts of units. */
export function parseIntervalAs(text: string, type: IntervalType): Exact | CalendarInterval | undefined {
  if (type.kind === "interval") return readUnits(text)?.interval;
  const literal = INTERVAL_LITERAL.exec(trimBlanks(text));
  if (literal === null) return parseIntervalFields(text, type, false);
  const [, sign, fields, qualifier] = literal;
  const isOfType = qualifier.toUpperCase().replace(/\s+/g, " ") === qualifierOf(type);
  return isOfType ? parseIntervalFields(fields, type, sign === "-") : undefined;
}
