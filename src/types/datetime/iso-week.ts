import { getISOWeek } from "date-fns/getISOWeek";
import { civilOfDays, DAYS_PER_CYCLE, floorMod, weekdayOf } from "./calendar.js";

/** A Thursday decides the year, and so the number, of its week. */
function thursdayOf(days: number): number {
  return days - weekdayOf(days) + 3;
}

/** By the week's place in the 400-year cycle; 0 until it is asked for. */
let knownWeeks: Uint8Array | undefined;

/** The ISO 8601 number of a day's week, from 1 to 53. */
export function isoWeekOf(days: number): number {
  const thursday = floorMod(thursdayOf(days), DAYS_PER_CYCLE);
  knownWeeks ??= new Uint8Array(DAYS_PER_CYCLE / 7);
  return (knownWeeks[thursday / 7] ||= getISOWeek(hostNoon(thursday)));
}

/** date-fns reads a `Date` in the host's zone. One cycle ahead, no zone skips a day, as some did in the past. */
function hostNoon(days: number): Date {
  const { year, month, day } = civilOfDays(days + DAYS_PER_CYCLE);
  return new Date(year, month - 1, day, 12);
}

/** The year that a day's ISO week belongs to. */
export function isoWeekYearOf(days: number): number {
  return civilOfDays(thursdayOf(days)).year;
}
