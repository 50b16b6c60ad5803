// Makes a date and a time of the fields that a pattern found. What is missing is as at 1970-01-01 00:00.
import { civilOfDays, validDays, validTime } from "./calendar.js";
import { patternScanner, type Scan } from "./pattern-scan.js";
import type { PatternPart } from "./pattern-syntax.js";
import type { Zone } from "./zone.js";

export interface ParsedDatetime {
  readonly days: number;
  readonly time: number;
  readonly zone: Zone | undefined;
  /** In seconds. */
  readonly offset: number | undefined;
}

function resolveDays({ G: era, y, M: month, d: day, D: dayOfYear }: Scan["fields"]): number | undefined {
  if (era !== undefined && y !== undefined && y < 1) return undefined;
  const year = y === undefined ? 1970 : era === 0 ? 1 - y : y;
  if (dayOfYear === undefined) return validDays(year, month ?? 1, day ?? 1);
  const newYear = validDays(year, 1, 1);
  if (newYear === undefined || dayOfYear > 366) return undefined;
  const days = newYear + dayOfYear - 1;
  const date = civilOfDays(days);
  return date.year === year && (month ?? date.month) === date.month && (day ?? date.day) === date.day
    ? days
    : undefined;
}

/** Of the four ways to count hours, those given must be in range and agree. */
function resolveHour({ H, k, K, h, a: half }: Scan["fields"]): number | undefined {
  const isWithin = (value: number | undefined, least: number, most: number): boolean =>
    value === undefined || (value >= least && value <= most);
  if (!isWithin(k, 1, 24) || !isWithin(h, 1, 12) || !isWithin(K, 0, 11)) return undefined;
  const hour = H ?? (k === undefined ? (half ?? 0) * 12 + ((K ?? h ?? 0) % 12) : k % 24);
  const agrees = (value: number | undefined, period: number): boolean => (value ?? hour) % period === hour % period;
  const isInHalf = half === undefined || half === Math.floor(hour / 12);
  return agrees(k, 24) && agrees(K, 12) && agrees(h, 12) && isInHalf ? hour : undefined;
}

export function patternParser(parts: readonly PatternPart[]): (text: string) => ParsedDatetime | undefined {
  const scanner = patternScanner(parts);
  return (text) => {
    const scan: Scan = { text, position: 0, fields: {}, zone: undefined };
    if (!scanner(scan) || scan.position < text.length) return undefined;
    const { fields, zone } = scan;
    const days = resolveDays(fields);
    const hour = resolveHour(fields);
    const time = hour === undefined ? undefined : validTime(hour, fields.m ?? 0, fields.s ?? 0, fields.S ?? 0);
    return days === undefined || time === undefined ? undefined : { days, time, zone, offset: fields.X };
  };
}
