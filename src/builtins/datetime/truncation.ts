import { DATE, STRING, TIMESTAMP } from "../../types/data-type.js";
import {
  civilOfDays,
  daysOfCivil,
  floorMod,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MILLI,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  timeOfDay,
  weekdayOf,
} from "../../types/datetime/calendar.js";
import { checkedDate, checkedTimestamp } from "../../types/datetime/shift.js";
import type { Zone } from "../../types/datetime/zone.js";
import { addExact, type Exact } from "../../types/value.js";
import { type Builtin, scalar } from "../definition.js";
import { remembering } from "../remembering.js";
import { byRow, zoneFor } from "./binding.js";

const MONTHS_PER_UNIT = new Map(Object.entries({ year: 12, yyyy: 12, yy: 12, quarter: 3, month: 1, mon: 1, mm: 1 }));
const MICROS_PER_UNIT = new Map([
  ["day", MICROS_PER_DAY],
  ["dd", MICROS_PER_DAY],
  ["hour", MICROS_PER_HOUR],
  ["minute", MICROS_PER_MINUTE],
  ["second", MICROS_PER_SECOND],
  ["millisecond", MICROS_PER_MILLI],
  ["microsecond", 1],
]);

/** Undefined for a unit that dates do not have. */
function dateTruncator(unit: string): ((days: number) => number) | undefined {
  if (unit.toLowerCase() === "week") return (days) => (days - weekdayOf(days)) | 0;
  const months = MONTHS_PER_UNIT.get(unit.toLowerCase());
  if (months === undefined) return undefined;
  return (days) => {
    const { year, month } = civilOfDays(days);
    return checkedDate(daysOfCivil(year, month - ((month - 1) % months), 1));
  };
}

function timestampTruncator(unit: string, zone: Zone): ((instant: Exact) => Exact) | undefined {
  const size = MICROS_PER_UNIT.get(unit.toLowerCase());
  if (size === undefined) {
    const truncateDate = dateTruncator(unit);
    return truncateDate && ((instant) => checkedTimestamp(zone.startOfDay(truncateDate(zone.dayOf(instant)))));
  }
  return (instant) => {
    const wallClock = zone.toWallClock(instant);
    return checkedTimestamp(zone.toInstant(addExact(wallClock, -floorMod(timeOfDay(wallClock), size)), instant));
  };
}

export const truncationFunctions: readonly Builtin[] = [
  scalar({
    name: "trunc",
    parameters: [DATE, STRING],
    bind() {
      const truncatorOf = remembering(dateTruncator);
      return { ...byRow(DATE, (days: number, unit: string) => truncatorOf(unit)?.(days) ?? null), nullable: true };
    },
  }),
  scalar({
    name: "date_trunc",
    parameters: [STRING, TIMESTAMP],
    bind({ settings }) {
      const truncatorOf = remembering((unit) => timestampTruncator(unit, zoneFor(TIMESTAMP, settings)));
      const row = (unit: string, instant: Exact): Exact | null => truncatorOf(unit)?.(instant) ?? null;
      return { ...byRow(TIMESTAMP, row), nullable: true };
    },
  }),
];
