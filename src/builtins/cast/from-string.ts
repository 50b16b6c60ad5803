import { trimBlanks } from "../../types/blanks.js";
import { utf8Bytes } from "../../types/bytes.js";
import { type DecimalType, type IntegralType, MAX_PRECISION } from "../../types/data-type.js";
import { parseIntervalAs } from "../../types/datetime/interval-text.js";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../../types/datetime/text.js";
import { fitsPrecision, parseDecimal, rescale } from "../../types/decimal.js";
import { parseDouble } from "../../types/float-text.js";
import { fitsIntegral } from "../../types/integral.js";
import { type Exact, toExact, type Value } from "../../types/value.js";
import type { CastContext, Conversion } from "./context.js";

const WHOLE = /^[+-]?\d+$/;
/** Without ANSI mode a fraction is allowed, and dropped. */
const WHOLE_WITH_FRACTION = /^([+-]?)(\d*)\.\d*$/;

function parseIntegral(text: string, type: IntegralType, allowFraction: boolean): Exact | undefined {
  let digits = trimBlanks(text);
  if (!WHOLE.test(digits)) {
    if (!allowFraction || !WHOLE_WITH_FRACTION.test(digits)) return undefined;
    digits = digits.replace(WHOLE_WITH_FRACTION, (_, sign: string, whole: string) => `${sign}0${whole}`);
  }
  const nearest = Number(digits) + 0;
  if (!Number.isFinite(nearest)) return undefined;
  const value = Number.isSafeInteger(nearest) ? nearest : toExact(BigInt(digits));
  return fitsIntegral(value, type) ? value : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  const word = trimBlanks(text);
  if (/^(?:t|true|y|yes|1)$/i.test(word)) return true;
  return /^(?:f|false|n|no|0)$/i.test(word) ? false : undefined;
}

const FOREIGN_DIGIT = /(?![0-9])\p{Nd}/gu;

/** A decimal, alone among numbers, may have the digits of any script. Unicode keeps each script's ten in a run. */
function asciiDigit(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return digit.length === 1 ? String(value) : digit;
}

function toDecimal(type: DecimalType, cast: CastContext): Conversion {
  return (text: string) => {
    const parsed = parseDecimal(trimBlanks(text, true).replace(FOREIGN_DIGIT, asciiDigit));
    if (parsed === undefined) return cast.reject("CAST_INVALID_INPUT", text);
    if (parsed.precision - parsed.scale > MAX_PRECISION) return cast.reject("NUMERIC_OUT_OF_SUPPORTED_RANGE", text);
    const unscaled = rescale(parsed.unscaled, parsed.scale, type.scale);
    return fitsPrecision(unscaled, type.precision) ? unscaled : cast.reject("NUMERIC_VALUE_OUT_OF_RANGE", text);
  };
}

export function fromString(cast: CastContext): Conversion {
  const { to } = cast;
  const parsing =
    (parse: (text: string) => Value | undefined): Conversion =>
    (text: string) =>
      parse(text) ?? cast.reject("CAST_INVALID_INPUT", text);
  switch (to.kind) {
    case "boolean":
      return parsing(parseBoolean);
    case "tinyint":
    case "smallint":
    case "int":
    case "bigint":
      return parsing((text) => parseIntegral(text, to, cast.mode === "legacy"));
    case "float":
      return parsing((text) => {
        const value = parseDouble(text);
        return value === undefined ? undefined : Math.fround(value);
      });
    case "double":
      return parsing(parseDouble);
    case "decimal":
      return toDecimal(to, cast);
    case "date":
      return parsing(parseDate);
    case "timestamp":
      return parsing((text) => parseTimestamp(text, cast.timeZone));
    case "timestamp_ntz":
      return parsing(parseTimestampNtz);
    case "interval":
      return (text: string) => parseIntervalAs(text, to) ?? null;
    case "year_month_interval":
    case "day_time_interval":
      return (text: string) => parseIntervalAs(text, to) ?? cast.raise("INVALID_INTERVAL_FORMAT", text);
    default:
      return utf8Bytes;
  }
}
