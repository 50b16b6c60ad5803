import type { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { DATE, type DataType, TIMESTAMP } from "../../types/data-type.js";
import { validDays } from "../../types/datetime/calendar.js";
import { monthName } from "../../types/datetime/names.js";
import { dateText, parseTimestampNtz, timestampNtzText } from "../../types/datetime/text.js";
import type { Exact } from "../../types/value.js";
import type { Spelling } from "./spelling.js";

type Fields = Partial<Record<string, string>>;

const TIME =
  String.raw`(?:(?:T|,?\s)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?` +
  String.raw`\s?(?:(?<half>[ap])m)?\s?(?<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
/** Where the day and the month may stand either way round, they are `first` and `next`. */
const FORMS = [
  String.raw`(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)`,
  String.raw`(?<first>\d\d?)(?<mark>/|-(?=\d+-\d{4}))(?<next>\d\d?)\k<mark>(?<year>\d{4}|\d\d)`,
  String.raw`(?<day>\d\d|\d(?=\.\d+\.\d{4}))\.(?<month>\d\d|\d(?=\.\d{4}))\.(?<year>\d{4}|\d\d)`,
  String.raw`${WEEKDAY}(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-](?<name>[a-z]{3,9})\.?,?[ /-](?<year>\d{4}|\d\d)`,
  String.raw`${WEEKDAY}(?<name>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${TIME}$`, "i"));
/** As in POSIX, a year of two digits lies in the hundred years from this one. */
const FIRST_SHORT_YEAR = 1969;

function monthNamed(name: string): number {
  const names = Array.from({ length: 12 }, (_, month) => monthName(month + 1, "wide").toLowerCase());
  return names.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
}

function daysOf({ year = "", name, first, next, ...fields }: Fields, dayFirst: boolean): number | undefined {
  const { day = dayFirst ? first : next, month = dayFirst ? next : first } = fields;
  const fullYear = year.length > 2 ? Number(year) : FIRST_SHORT_YEAR + ((Number(year) + 2000 - FIRST_SHORT_YEAR) % 100);
  return validDays(fullYear, name === undefined ? Number(month) : monthNamed(name), Number(day));
}

function normalizeDate(text: string, dayFirst: boolean): string | undefined {
  const fields: Fields | undefined = FORMS.find((form) => form.test(text))?.exec(text)?.groups;
  const days = fields && daysOf(fields, dayFirst);
  if (fields === undefined || days === undefined) return undefined;
  const { hour, minute, second = "00", fraction = "0", half, zone = "" } = fields;
  if (hour === undefined) return dateText(days);
  if (half !== undefined && Number(hour) > 12) return undefined;
  const fullHour = half === undefined ? hour : (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  const normal = `${dateText(days)} ${fullHour}:${minute}:${second}.${fraction}${zone.toUpperCase()}`;
  return parseTimestampNtz(normal) === undefined ? undefined : normal;
}

function typeOfDate(normal: string): DataType {
  return normal.includes(":") ? TIMESTAMP : DATE;
}

/** 31/01/2024, and every form whose order is plain. */
export const DAY_FIRST: Spelling = { kind: "date", normalize: (text) => normalizeDate(text, true), typeOf: typeOfDate };
/** 1/31/2024, and every form whose order is plain. */
export const MONTH_FIRST: Spelling = { ...DAY_FIRST, normalize: (text) => normalizeDate(text, false) };

/** The spelling that the options `dateFormat` and `timestampFormat` give, if either is set. */
export function patternSpelling(formats: ValueFormats): Spelling | undefined {
  const [date, timestamp] = (["date", "timestamp"] as const).map((kind) => {
    const pattern = formats.pattern(kind);
    return pattern === undefined ? undefined : formats.patternParser(kind, pattern);
  });
  if (date === undefined && timestamp === undefined) return undefined;
  const normalize = (text: string): string | undefined => {
    const days = date?.(text);
    if (days !== undefined) return dateText(days as number);
    const micros = timestamp?.(text);
    return micros === undefined ? undefined : `${timestampNtzText(micros as Exact)}Z`;
  };
  return { kind: "date", normalize, typeOf: typeOfDate, quick: () => "none" };
}
