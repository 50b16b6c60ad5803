import type { Exact } from "../value.js";
import { MICROS_PER_SECOND, microsOfDays } from "./calendar.js";
import { patternFormatter } from "./pattern-format.js";
import { type ParsedDatetime, patternParser } from "./pattern-parse.js";
import { readPattern } from "./pattern-syntax.js";
import { validMicros } from "./text.js";
import { checkZone } from "./zone.js";

/** A Java datetime pattern such as `yyyy-MM-dd HH:mm`. Its parsers give undefined for text that does not match. */
export interface DatetimePattern {
  /** Formats a timestamp in a zone; a timestamp_ntz, or a date's midnight, in `"UTC"`. */
  format(micros: Exact, zone: string): string;
  /** A zone or an offset in the text overrides `zone`. */
  parse(text: string, zone: string): Exact | undefined;
  /** The wall clock that the text shows, whatever its zone. */
  parseNtz(text: string): Exact | undefined;
  parseDate(text: string): number | undefined;
}

/** Raises Spark's error for a bad pattern: at once, or at the first parse if the pattern is fit only to format. */
export function compilePattern(pattern: string): DatetimePattern {
  const format = patternFormatter(readPattern(pattern, false));
  let parser: ReturnType<typeof patternParser> | undefined;
  const read = (text: string): ParsedDatetime | undefined =>
    (parser ??= patternParser(readPattern(pattern, true)))(text);
  return {
    format: (micros, zone) => format(micros, checkZone(zone)),
    parse(text, zone) {
      const parsed = read(text);
      if (parsed === undefined) return undefined;
      const { days, time, offset } = parsed;
      if (offset !== undefined && parsed.zone === undefined)
        return validMicros(microsOfDays(days, time - offset * MICROS_PER_SECOND));
      return validMicros((parsed.zone ?? checkZone(zone)).toInstant(microsOfDays(days, time)));
    },
    parseNtz(text) {
      const parsed = read(text);
      return parsed && validMicros(microsOfDays(parsed.days, parsed.time));
    },
    parseDate: (text) => read(text)?.days,
  };
}
