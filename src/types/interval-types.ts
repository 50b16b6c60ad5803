import { MullionError } from "../errors/mullion-error.js";
import { BaseType } from "./base-type.js";

/**
 * A unit of a year-month interval.
 *
 * @example
 * ```ts
 * const unit: YearMonthField = "month";
 * new YearMonthIntervalType(unit).simpleString(); // => "interval month"
 * ```
 * @group Data types
 */
export type YearMonthField = "year" | "month";

/**
 * A unit of a day-time interval.
 *
 * @example
 * ```ts
 * const unit: DayTimeField = "hour";
 * new DayTimeIntervalType(unit).simpleString(); // => "interval hour"
 * ```
 * @group Data types
 */
export type DayTimeField = "day" | "hour" | "minute" | "second";

export const YEAR_MONTH_FIELDS: readonly YearMonthField[] = ["year", "month"];
export const DAY_TIME_FIELDS: readonly DayTimeField[] = ["day", "hour", "minute", "second"];

/** With no units given, all of them; with one, that one alone. */
function unitRange<Field>(fields: readonly Field[], start: Field | undefined, end: Field | undefined): [Field, Field] {
  const range: [Field, Field] = [start ?? fields[0], end ?? start ?? fields[fields.length - 1]];
  const [first, last] = range.map((field) => fields.indexOf(field));
  if (first >= 0 && first <= last) return range;
  const message = `There is no interval ${range.join(" to ")}. Give units in this order: ${fields.join(", ")}.`;
  throw new MullionError("INVALID_INTERVAL_CASTING", message);
}

function intervalName(start: string, end: string): string {
  return start === end ? `interval ${start}` : `interval ${start} to ${end}`;
}

/**
 * A span of whole months. Without units it has all of them; with one, that one alone.
 *
 * @example
 * ```ts
 * new YearMonthIntervalType().simpleString(); // => "interval year to month"
 * ```
 * @group Data types
 */
export class YearMonthIntervalType extends BaseType {
  readonly kind = "year_month_interval";
  /** The largest unit. */
  readonly startField: YearMonthField;
  /** The smallest unit. */
  readonly endField: YearMonthField;

  constructor(startField?: YearMonthField, endField?: YearMonthField) {
    super();
    [this.startField, this.endField] = unitRange(YEAR_MONTH_FIELDS, startField, endField);
  }

  override simpleString(): string {
    return intervalName(this.startField, this.endField);
  }
}

/**
 * A span of time, to the microsecond. Without units it has all of them; with one, that one alone.
 *
 * @example
 * ```ts
 * new DayTimeIntervalType().simpleString(); // => "interval day to second"
 * ```
 * @group Data types
 */
export class DayTimeIntervalType extends BaseType {
  readonly kind = "day_time_interval";
  /** The largest unit. */
  readonly startField: DayTimeField;
  /** The smallest unit. */
  readonly endField: DayTimeField;

  constructor(startField?: DayTimeField, endField?: DayTimeField) {
    super();
    [this.startField, this.endField] = unitRange(DAY_TIME_FIELDS, startField, endField);
  }

  override simpleString(): string {
    return intervalName(this.startField, this.endField);
  }
}

/**
 * Months, days and microseconds together, as `make_interval` gives. It has no order.
 *
 * @example
 * ```ts
 * new CalendarIntervalType().simpleString(); // => "interval"
 * ```
 * @group Data types
 */
export class CalendarIntervalType extends BaseType {
  readonly kind = "interval";
}

export const YEAR_MONTH_INTERVAL = new YearMonthIntervalType();
export const DAY_TIME_INTERVAL = new DayTimeIntervalType();
export const CALENDAR_INTERVAL = new CalendarIntervalType();
