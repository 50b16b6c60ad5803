// Dates and timestamps as casts read and write them.
import { trimBlanks } from "../blanks.js";
import { type Exact, fitsLong } from "../value.js";
import {
  civilOfDays,
  daysOfMicros,
  MICROS_PER_SECOND,
  microsOfDays,
  timeOfDay,
  validDays,
  validTime,
} from "./calendar.js";
import { currentMicros } from "./clock.js";
import { fractionMicros, fractionText, padded } from "./digits.js";
import { checkZone, findZone, toWallClock, type Zone } from "./zone.js";

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const TIMESTAMP_TEXT =
  /^(?:([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](?=\d)|$)|$)|$)|T(?=\d)|(?=\d\d?:))(?:(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?)?$/s;

export function parseDate(text: string): number | undefined {
  const match = DATE_TEXT.exec(trimBlanks(text));
  if (match === null) return undefined;
  const [, year, month = "1", day = "1"]: (string | undefined)[] = match;
  return validDays(Number(year), Number(month), Number(day));
}

interface TimestampFields {
  /** Absent when the text is only a time. */
  readonly days: number | undefined;
  readonly time: number;
  readonly zone: Zone | undefined;
}

function readTimestamp(text: string): TimestampFields | undefined {
  const match = TIMESTAMP_TEXT.exec(trimBlanks(text));
  if (match === null) return undefined;
  const [, year, month = "1", day = "1", hour = "0", minute = "0", second = "0", fraction, zoneId]: (
    string | undefined
  )[] = match;
  const days = year === undefined ? undefined : validDays(Number(year), Number(month), Number(day));
  const time = validTime(Number(hour), Number(minute), Number(second), fractionMicros(fraction));
  const zone = zoneId === undefined ? undefined : findZone(zoneId.trim());
  if (time === undefined || (year !== undefined && days === undefined)) return undefined;
  return zoneId !== undefined && zone === undefined ? undefined : { days, time, zone };
}

/** The value if a timestamp can hold it. */
export function validMicros(micros: Exact): Exact | undefined {
  return fitsLong(micros) ? micros : undefined;
}

/** A zone in the text overrides `zone`. A time alone is that time today. */
export function parseTimestamp(text: string, zone: string): Exact | undefined {
  const fields = readTimestamp(text);
  if (fields === undefined) return undefined;
  const place = fields.zone ?? checkZone(zone);
  return validMicros(place.toInstant(microsOfDays(fields.days ?? place.dayOf(currentMicros()), fields.time)));
}

/** A zone in the text is overlooked. */
export function parseTimestampNtz(text: string): Exact | undefined {
  const fields = readTimestamp(text);
  return fields?.days === undefined ? undefined : validMicros(microsOfDays(fields.days, fields.time));
}

export function hasZoneSuffix(text: string): boolean {
  return readTimestamp(text)?.zone !== undefined;
}

// Joining makes one flat string, where a template would keep every piece alive.
export function dateText(days: number): string {
  const { year, month, day } = civilOfDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return [sign + padded(Math.abs(year), 4), padded(month), padded(day)].join("-");
}

export function timestampNtzText(micros: Exact): string {
  const time = timeOfDay(micros);
  const seconds = (time / MICROS_PER_SECOND) | 0;
  const fraction = fractionText(time - seconds * MICROS_PER_SECOND);
  const hour = `${dateText(daysOfMicros(micros))} ${padded((seconds / 3600) | 0)}`;
  return [hour, padded(((seconds / 60) | 0) % 60), padded(seconds % 60) + fraction].join(":");
}

export function timestampText(micros: Exact, zone: string): string {
  return timestampNtzText(toWallClock(micros, zone));
}
