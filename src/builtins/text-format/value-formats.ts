// How JSON and CSV spell dates, times, decimals and intervals, given their options.
import type { Settings } from "../../settings/settings.js";
import type { DataType, DecimalType } from "../../types/data-type.js";
import { MICROS_PER_MILLI, microsOfDays, remainderOf } from "../../types/datetime/calendar.js";
import { parseIntervalAs } from "../../types/datetime/interval-text.js";
import { compilePattern } from "../../types/datetime/pattern.js";
import { hasZoneSuffix, parseDate, parseTimestamp, parseTimestampNtz } from "../../types/datetime/text.js";
import { checkZone, type Zone } from "../../types/datetime/zone.js";
import { fitsPrecision, parseDecimal, rescale } from "../../types/decimal.js";
import { isDatetime } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import type { Exact, Value } from "../../types/value.js";
import type { FormatOptions } from "./format-options.js";

/** Gives undefined for text that is no value of its type. */
export type TextParser = (text: string) => Value | undefined;
export type DatetimeKind = "date" | "timestamp" | "timestamp_ntz";

const PATTERN_OPTIONS = { date: "dateFormat", timestamp: "timestampFormat", timestamp_ntz: "timestampNTZFormat" };
const WRITTEN_PATTERNS = {
  date: "yyyy-MM-dd",
  timestamp: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  timestamp_ntz: "yyyy-MM-dd'T'HH:mm:ss.SSS",
};

export function decimalOf(text: string, { precision, scale }: DecimalType): Exact | undefined {
  const parsed = parseDecimal(text);
  const unscaled = parsed && rescale(parsed.unscaled, parsed.scale, scale);
  return unscaled !== undefined && fitsPrecision(unscaled, precision) ? unscaled : undefined;
}

export class ValueFormats {
  readonly zone: Zone;

  constructor(
    private readonly options: FormatOptions,
    settings: Settings,
  ) {
    this.zone = checkZone(options.text("timeZone") ?? settings.timeZone);
  }

  pattern(kind: DatetimeKind): string | undefined {
    return this.options.text(PATTERN_OPTIONS[kind]);
  }

  patternParser(kind: DatetimeKind, pattern: string): TextParser {
    const compiled = compilePattern(pattern);
    if (kind === "timestamp") return (text) => compiled.parse(text, this.zone.id);
    return kind === "date" ? (text) => compiled.parseDate(text) : (text) => compiled.parseNtz(text);
  }

  datetimeParser(kind: DatetimeKind): TextParser {
    const lenient: TextParser = {
      date: parseDate,
      timestamp: (text: string) => parseTimestamp(text, this.zone.id),
      timestamp_ntz: (text: string) => (hasZoneSuffix(text) ? undefined : parseTimestampNtz(text)),
    }[kind];
    const pattern = this.pattern(kind);
    if (pattern === undefined) return lenient;
    const strict = this.patternParser(kind, pattern);
    return this.options.flag("enableDateTimeParsingFallback") ? (text) => strict(text) ?? lenient(text) : strict;
  }

  /** For the types that JSON and CSV both hold as text. */
  parser(type: DataType): TextParser {
    if (isDatetime(type)) return this.datetimeParser(type.kind);
    switch (type.kind) {
      case "decimal": {
        const plain = this.numberNormalizer();
        return (text) => decimalOf(plain(text), type);
      }
      case "year_month_interval":
      case "day_time_interval":
      case "interval":
        return (text) => parseIntervalAs(text, type);
      default:
        return () => undefined;
    }
  }

  /** For any value but NULL. */
  writer(type: DataType): (value: Value) => string {
    if (!isDatetime(type)) return textOf(type, this.zone.id, type.kind === "binary" ? "show" : "legacyCast");
    const given = this.pattern(type.kind);
    const compiled = compilePattern(given ?? WRITTEN_PATTERNS[type.kind]);
    if (type.kind === "date") return (days) => compiled.format(microsOfDays(days as number), "UTC");
    const zone = type.kind === "timestamp" ? this.zone.id : "UTC";
    const keepsMicros = given === undefined && this.options.flag("keepMicroseconds");
    const fine = keepsMicros ? compilePattern(WRITTEN_PATTERNS[type.kind].replace("SSS", "SSSSSS")) : compiled;
    return (micros) =>
      (remainderOf(micros as Exact, MICROS_PER_MILLI) === 0 ? compiled : fine).format(micros as Exact, zone);
  }

  /** Drops the locale's grouping marks, and makes its decimal mark a point. */
  private numberNormalizer(): (text: string) => string {
    const locale = this.options.text("locale");
    if (locale === undefined) return (text) => text.replaceAll(",", "");
    if (!/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(locale))
      throw this.options.invalid("locale", 'a language tag such as "de-DE"');
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
    const [group, point] = ["group", "decimal"].map((type) => parts.find((part) => part.type === type)?.value ?? ",");
    return (text) => text.replaceAll(group, "").replace(point, ".");
  }
}

const WHOLE_NUMBER = /^[+-]?\d+$/;
const ALWAYS_SAFE_DIGITS = 15;
/** Longer than any 64-bit integer with a sign and some padding. */
const MAX_DIGITS = 64;

export function parseWholeNumber(text: string): Exact | undefined {
  if (text.length > MAX_DIGITS || !WHOLE_NUMBER.test(text)) return undefined;
  return text.length <= ALWAYS_SAFE_DIGITS ? Number(text) + 0 : parseDecimal(text)?.unscaled;
}
