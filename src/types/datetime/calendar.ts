// The proleptic Gregorian calendar in integer arithmetic: `Date` has neither microseconds nor Spark's range of years.
import { addExact, type Exact, multiplyExact, toExact } from "../value.js";

export const MICROS_PER_MILLI = 1000;
export const MICROS_PER_SECOND = 1_000_000;
export const MICROS_PER_MINUTE = 60_000_000;
export const MICROS_PER_HOUR = 3_600_000_000;
export const MICROS_PER_DAY = 86_400_000_000;
export const SECONDS_PER_DAY = 86_400;

/** The calendar, weekdays included, repeats every 400 years. */
export const DAYS_PER_CYCLE = 146_097;
/** Counting from 0000-03-01 puts each leap day at the end of its year. */
const DAYS_BEFORE_EPOCH = 719_468;

/** A day as people write it. Months and days count from 1, and the year before 1 is 0. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** How many whole units fit below a value, counting towards minus infinity. */
export function floorUnits(value: Exact, unit: number): Exact {
  if (typeof value === "number") return Math.floor(value / unit);
  return toExact((value - BigInt(remainderOf(value, unit))) / BigInt(unit));
}

/** What `floorUnits` leaves over: never negative. */
export function remainderOf(value: Exact, unit: number): number {
  const rest = typeof value === "number" ? value % unit : Number(value % BigInt(unit));
  return rest < 0 ? rest + unit : rest + 0;
}

/** How many whole units fit in a value, counting towards zero. */
export function wholeUnits(value: Exact, unit: number): Exact {
  return typeof value === "number" ? Math.trunc(value / unit) + 0 : toExact(value / BigInt(unit));
}

export function daysOfMicros(micros: Exact): number {
  return Number(floorUnits(micros, MICROS_PER_DAY));
}

/** Microseconds since the last midnight. */
export function timeOfDay(micros: Exact): number {
  return typeof micros === "number" ? floorMod(micros, MICROS_PER_DAY) : remainderOf(micros, MICROS_PER_DAY);
}

/** The start of a day, or `time` microseconds into it. The result may outgrow a timestamp's 64 bits. */
export function microsOfDays(days: number, time = 0): Exact {
  return addExact(multiplyExact(days, MICROS_PER_DAY), time);
}

export function fitsInt(value: Exact): boolean {
  return value >= -(2 ** 31) && value < 2 ** 31;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export function daysOfCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const cycle = Math.floor(marchYear / 400);
  const yearOfCycle = marchYear - cycle * 400;
  const dayOfYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  const dayOfCycle = yearOfCycle * 365 + (yearOfCycle >> 2) - ((yearOfCycle / 100) | 0) + dayOfYear;
  return cycle * DAYS_PER_CYCLE + dayOfCycle - DAYS_BEFORE_EPOCH;
}

export function civilOfDays(days: number): CivilDate {
  const cycle = Math.floor((days + DAYS_BEFORE_EPOCH) / DAYS_PER_CYCLE);
  const dayOfCycle = (days + DAYS_BEFORE_EPOCH - cycle * DAYS_PER_CYCLE) | 0;
  const leapDays = ((dayOfCycle / 1460) | 0) - ((dayOfCycle / 36_524) | 0) + ((dayOfCycle / 146_096) | 0);
  const yearOfCycle = ((dayOfCycle - leapDays) / 365) | 0;
  const dayOfYear = dayOfCycle - (yearOfCycle * 365 + (yearOfCycle >> 2) - ((yearOfCycle / 100) | 0));
  const marchMonth = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: cycle * 400 + yearOfCycle + (marchMonth < 10 ? 0 : 1),
    month: marchMonth < 10 ? marchMonth + 3 : marchMonth - 9,
    day: dayOfYear - (((153 * marchMonth + 2) / 5) | 0) + 1,
  };
}

/** The day with these fields, or undefined if the calendar, or a date's 32 bits, has none. */
export function validDays(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const days = daysOfCivil(year, month, day);
  return fitsInt(days) ? days : undefined;
}

/** Microseconds since midnight, or undefined if a clock shows no such time. */
export function validTime(hour: number, minute: number, second: number, micros: number): number | undefined {
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) return undefined;
  return hour * MICROS_PER_HOUR + minute * MICROS_PER_MINUTE + second * MICROS_PER_SECOND + micros;
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(days: number): number {
  return floorMod(days + 3, 7);
}

export function dayOfYear(days: number): number {
  return days - daysOfCivil(civilOfDays(days).year, 1, 1) + 1;
}

/** Keeps the day of the month, or takes the last day of a month that is too short for it. */
export function plusMonths(days: number, months: number): number {
  const from = civilOfDays(days);
  const total = from.year * 12 + from.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return daysOfCivil(year, month, Math.min(from.day, daysInMonth(year, month)));
}
