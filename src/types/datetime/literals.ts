// The values of SQL's date, timestamp and interval literals.
import { MullionError } from "../../errors/mullion-error.js";
import {
  type DataType,
  DATE,
  type DayTimeField,
  DayTimeIntervalType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type YearMonthField,
  YearMonthIntervalType,
} from "../data-type.js";
import { addExact, fitsLong, type Value } from "../value.js";
import { microsOfDays } from "./calendar.js";
import { parseIntervalFields } from "./interval-text.js";
import { type AnsiIntervalType, INTERVAL_FIELDS, type IntervalField, readUnits } from "./interval-units.js";
import { specialDatetime } from "./special-values.js";
import { parseDate, parseTimestamp, parseTimestampNtz } from "./text.js";

export interface TypedValue {
  readonly value: Value;
  readonly type: DataType;
}

function isYearMonthField(field: string): field is YearMonthField {
  return field === "year" || field === "month";
}

/** Undefined if the fields belong to different kinds of interval. */
function intervalType(start: IntervalField, end: IntervalField): AnsiIntervalType | undefined {
  if (!isYearMonthField(start)) return new DayTimeIntervalType(start, end as DayTimeField);
  return isYearMonthField(end) ? new YearMonthIntervalType(start, end) : undefined;
}

function unitsInterval(text: string, conditionIfBad: string): TypedValue {
  const units = readUnits(text);
  if (units === undefined) {
    throw new MullionError(
      conditionIfBad,
      `"${text}" is not an interval, or is too long a one. Write whole amounts of units from years to microseconds, ` +
        `as in "1 day 2 hours"; only seconds take a fraction.`,
    );
  }
  const { interval, fields } = units;
  const type = intervalType(fields[0], fields[fields.length - 1]);
  if (type === undefined) {
    throw new MullionError(
      "INVALID_INTERVAL_WITH_MIXED_UNITS",
      `The interval "${text}" mixes years or months with smaller units. Add them as two intervals, or use make_interval.`,
    );
  }
  if (type.kind === "year_month_interval") return { value: interval.months, type };
  const value = addExact(microsOfDays(interval.days), interval.micros);
  if (fitsLong(value)) return { value, type };
  throw new MullionError("INTERVAL_ARITHMETIC_OVERFLOW", `The interval "${text}" exceeds 106,751,991 days.`);
}

/** `INTERVAL 1 year -2 months`. */
export function multiUnitInterval(parts: readonly { amount: string; unit: string }[]): TypedValue {
  const worded = parts.find(({ amount }) => /[a-z]/i.test(amount));
  if (worded !== undefined) {
    throw new MullionError(
      "INVALID_INTERVAL_FORMAT",
      `An amount of ${worded.unit} is a number, not "${worded.amount}".`,
    );
  }
  return unitsInterval(parts.map(({ amount, unit }) => `${amount} ${unit}`).join(" "), "INVALID_INTERVAL_FORMAT");
}

/** `INTERVAL '1 02:03' DAY TO MINUTE`, `negated` if a minus sign stands before the text. */
export function unitRangeInterval(text: string, fromUnit: string, toUnit: string, negated: boolean): TypedValue {
  const [start, end] = [fromUnit, toUnit].map((unit) => INTERVAL_FIELDS.indexOf(unit.toLowerCase() as IntervalField));
  const type = start >= 0 && start < end ? intervalType(INTERVAL_FIELDS[start], INTERVAL_FIELDS[end]) : undefined;
  if (type === undefined) {
    throw new MullionError(
      "INVALID_INTERVAL_FORMAT",
      `No interval runs from ${fromUnit} to ${toUnit}. Use YEAR TO MONTH, or a range within DAY TO SECOND.`,
    );
  }
  const value = parseIntervalFields(text, type, negated);
  if (value !== undefined) return { value, type };
  throw new MullionError(
    "INVALID_INTERVAL_FORMAT",
    `"${text}" is not an ${type.simpleString()}. Write exactly those fields, each within its range, ` +
      `as in "1-11" or "1 23:59:59.5".`,
  );
}

/** `DATE '2020-01-31'` and its kin. */
export function typedTemporalLiteral(
  keyword: "date" | "timestamp" | "timestamp_ntz" | "timestamp_ltz" | "interval",
  text: string,
  zone: string,
): TypedValue {
  if (keyword === "interval") return unitsInterval(text, "INVALID_TYPED_LITERAL");
  const type = keyword === "date" ? DATE : keyword === "timestamp_ntz" ? TIMESTAMP_NTZ : TIMESTAMP;
  const parse = { date: parseDate, timestamp: parseTimestamp, timestamp_ntz: parseTimestampNtz }[type.kind];
  const value = specialDatetime(text, type.kind, zone) ?? parse(text, zone);
  if (value !== undefined) return { value, type };
  const example = keyword === "date" ? "2020-12-31" : "2020-12-31 23:59:59";
  throw new MullionError("INVALID_TYPED_LITERAL", `"${text}" is not a ${keyword}. Write one as in "${example}".`);
}
