// Moving dates and timestamps. Months and days follow the zone's calendar; smaller amounts are elapsed time.
import { MullionError } from "../../errors/mullion-error.js";
import { addExact, type CalendarInterval, type Exact, fitsLong, subtractExact } from "../value.js";
import { daysOfMicros, fitsInt, MICROS_PER_DAY, microsOfDays, plusMonths, timeOfDay, wholeUnits } from "./calendar.js";
import type { Zone } from "./zone.js";

export function checkedDate(days: number): number {
  if (fitsInt(days)) return days;
  throw new MullionError("ARITHMETIC_OVERFLOW", "The result is beyond the range of dates, some 5.8 million years.");
}

export function checkedTimestamp(micros: Exact): Exact {
  if (fitsLong(micros)) return micros;
  throw new MullionError("DATETIME_OVERFLOW", "The result is beyond the range of timestamps, some 290,000 years.");
}

/** Moves the date that the zone's calendar shows, and keeps the time on its clock. */
function moveDate(instant: Exact, zone: Zone, months: number, days: number): Exact {
  if (months === 0 && days === 0) return instant;
  const wallClock = zone.toWallClock(instant);
  const from = daysOfMicros(wallClock);
  const to = (months === 0 ? from : plusMonths(from, months)) + days;
  return checkedTimestamp(zone.toInstant(checkedTimestamp(microsOfDays(to, timeOfDay(wallClock))), instant));
}

export function timestampPlusMonths(instant: Exact, months: number, zone: Zone): Exact {
  return moveDate(instant, zone, months, 0);
}

/** The whole days of a day-time interval count as calendar days, which may last 23 or 25 hours. */
export function timestampPlusMicros(instant: Exact, micros: Exact, zone: Zone): Exact {
  const days = zone.fixedOffset === undefined ? Number(wholeUnits(micros, MICROS_PER_DAY)) : 0;
  return checkedTimestamp(addExact(moveDate(instant, zone, 0, days), subtractExact(micros, microsOfDays(days))));
}

export function timestampPlusInterval(instant: Exact, { months, days, micros }: CalendarInterval, zone: Zone): Exact {
  return checkedTimestamp(addExact(moveDate(moveDate(instant, zone, months, 0), zone, 0, days), micros));
}
