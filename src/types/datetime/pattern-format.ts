// Writes an instant by a datetime pattern.
import type { Exact } from "../value.js";
import {
  type CivilDate,
  civilOfDays,
  dayOfYear,
  daysOfMicros,
  MICROS_PER_SECOND,
  timeOfDay,
  weekdayOf,
} from "./calendar.js";
import {
  hasEra,
  type LetterRun,
  nameWidthOf,
  type OffsetStyle,
  offsetStyleOf,
  type PatternPart,
  wordsOf,
} from "./pattern-syntax.js";
import { padded } from "./digits.js";
import { offsetText } from "./zone-id.js";
import { zoneName } from "./zone-names.js";
import type { Zone } from "./zone.js";

interface Moment {
  readonly instant: Exact;
  readonly zone: Zone;
  readonly days: number;
  readonly date: CivilDate;
  /** Of the day. */
  readonly second: number;
  readonly micros: number;
}

type Writer = (moment: Moment) => string;

function hourOf({ second }: Moment): number {
  return (second / 3600) | 0;
}

const FIELDS: Readonly<Record<string, (moment: Moment) => number>> = {
  G: ({ date }) => (date.year > 0 ? 1 : 0),
  Q: ({ date }) => Math.ceil(date.month / 3),
  q: ({ date }) => Math.ceil(date.month / 3),
  M: ({ date }) => date.month,
  L: ({ date }) => date.month,
  d: ({ date }) => date.day,
  F: ({ date }) => ((date.day - 1) % 7) + 1,
  D: ({ days }) => dayOfYear(days),
  E: ({ days }) => weekdayOf(days),
  a: (moment) => (hourOf(moment) < 12 ? 0 : 1),
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ second }) => ((second / 60) | 0) % 60,
  s: ({ second }) => second % 60,
};

function yearText(year: number, count: number): string {
  if (count === 2) return padded(Math.abs(year) % 100);
  const digits = padded(Math.abs(year), count);
  return year < 0 ? `-${digits}` : count > 3 && digits.length > count ? `+${digits}` : digits;
}

function styledOffset(offset: number, style: OffsetStyle): string {
  if (offset === 0 && style.zero !== undefined) return style.zero;
  const [hours, ...smaller] = offsetText(offset).split(":");
  const shown = smaller.slice(0, style.takesSeconds ? 2 : 1);
  const signedHours = style.padsHours ? hours : hours.replace(/(?<=[+-])0/, "");
  const isHoursOnly = !style.needsMinutes && shown.join() === "00";
  return style.prefix + (isHoursOnly ? signedHours : [signedHours, ...shown].join(style.separator));
}

function runWriter(run: LetterRun, withEra: boolean): Writer {
  const { letter, count } = run;
  const offsetStyle = offsetStyleOf(run);
  if (offsetStyle !== undefined) return ({ zone, instant }) => styledOffset(zone.offsetAt(instant), offsetStyle);
  switch (letter) {
    case "V":
      return ({ zone }) => zone.id;
    case "z":
      return ({ zone, instant }) => zoneName(zone, instant, nameWidthOf(run));
    case "y":
      return ({ date: { year } }) => yearText(withEra && year < 1 ? 1 - year : year, count);
    case "S":
      return ({ micros }) => `${padded(micros, 6)}000`.slice(0, count);
  }
  const field = FIELDS[letter];
  const words = wordsOf(run);
  return words === undefined ? (moment) => padded(field(moment), count) : (moment) => words[field(moment)];
}

function writersOf(parts: readonly PatternPart[], withEra: boolean): Writer[] {
  return parts.flatMap((part) => {
    if (typeof part === "string") return () => part;
    return Array.isArray(part) ? writersOf(part, withEra) : runWriter(part, withEra);
  });
}

export function patternFormatter(parts: readonly PatternPart[]): (instant: Exact, zone: Zone) => string {
  const writers = writersOf(parts, hasEra(parts));
  return (instant, zone) => {
    const wallClock = zone.toWallClock(instant);
    const days = daysOfMicros(wallClock);
    const time = timeOfDay(wallClock);
    const second = (time / MICROS_PER_SECOND) | 0;
    const moment = { instant, zone, days, date: civilOfDays(days), second, micros: time - second * MICROS_PER_SECOND };
    // Joining makes one flat string, where `+=` would keep every piece alive.
    return writers.map((write) => write(moment)).join("");
  };
}
