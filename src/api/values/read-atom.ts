// From JavaScript values to the engine's, for the types that hold no others. Nothing is rounded or wrapped.
import type { DataType, DecimalType, IntegralType } from "../../types/data-type.js";
import { MICROS_PER_DAY, MICROS_PER_MILLI } from "../../types/datetime/calendar.js";
import { parseIntervalAs } from "../../types/datetime/interval-text.js";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../../types/datetime/text.js";
import { fitsPrecision, parseDecimal, rescale } from "../../types/decimal.js";
import { fitsIntegral } from "../../types/integral.js";
import { type Exact, multiplyExact, toExact, type Value } from "../../types/value.js";
import { isBytes, isDate } from "../object-kinds.js";

export interface AtomReader {
  /** Gives undefined for a value that does not fit. */
  readonly read: (input: unknown) => Value | undefined;
  /** What fits, to end the sentence "It takes ...". */
  readonly takes: string;
}

const MILLIS_PER_DAY = MICROS_PER_DAY / MICROS_PER_MILLI;
/** Spark's cast passes over whatever follows the day. Here that may only be midnight. */
const WHOLE_DAY = /^[-+\d]+([T ][0:.]+Z?)?$/;
/** Spark's cast reads a time alone as one of today. */
const STARTS_WITH_YEAR = /^\s*[-+]?\d{4}/;
const BELOW_MICROSECONDS = /\.\d{6}0*[1-9]/;

function readIntegral(input: unknown, type: IntegralType): Exact | undefined {
  if (typeof input !== "bigint" && !Number.isSafeInteger(input)) return undefined;
  const value = typeof input === "bigint" ? toExact(input) : (input as number) + 0; // adding zero turns -0 into 0
  return fitsIntegral(value, type) ? value : undefined;
}

function readDouble(input: unknown): number | undefined {
  if (typeof input !== "bigint") return typeof input === "number" ? input : undefined;
  const value = Number(input);
  return Number.isFinite(value) && BigInt(value) === input ? value : undefined;
}

function readFloat(input: unknown): number | undefined {
  const value = readDouble(input);
  if (value === undefined) return undefined;
  const nearest = Math.fround(value);
  return Number.isFinite(nearest) === Number.isFinite(value) ? nearest : undefined;
}

function readDecimal(input: unknown, { precision, scale }: DecimalType): Exact | undefined {
  if (typeof input !== "string" && typeof input !== "number" && typeof input !== "bigint") return undefined;
  const parsed = parseDecimal(String(input));
  if (parsed === undefined) return undefined;
  const unscaled = rescale(parsed.unscaled, parsed.scale, scale);
  const isExact = parsed.scale <= scale || rescale(unscaled, scale, parsed.scale) === parsed.unscaled;
  return isExact && fitsPrecision(unscaled, precision) ? unscaled : undefined;
}

function readDate(input: unknown): number | undefined {
  if (typeof input === "string") return WHOLE_DAY.test(input.trim()) ? parseDate(input) : undefined;
  return isDate(input) && input.getTime() % MILLIS_PER_DAY === 0 ? input.getTime() / MILLIS_PER_DAY : undefined;
}

function readTimestamp(input: unknown, parse: (text: string) => Exact | undefined): Exact | undefined {
  if (typeof input === "string")
    return STARTS_WITH_YEAR.test(input) && !BELOW_MICROSECONDS.test(input) ? parse(input) : undefined;
  if (!isDate(input) || Number.isNaN(input.getTime())) return undefined;
  return multiplyExact(input.getTime(), MICROS_PER_MILLI);
}

/** Refuses text with an offset from UTC, which a wall-clock time would lose. */
function parseWallClock(text: string): Exact | undefined {
  const micros = parseTimestampNtz(text);
  return micros === parseTimestamp(text, "UTC") ? micros : undefined;
}

export function atomReader(type: DataType, timeZone: string): AtomReader {
  switch (type.kind) {
    case "tinyint":
    case "smallint":
    case "int":
      return { read: (input) => readIntegral(input, type), takes: "a whole number within its range" };
    case "bigint":
      return { read: (input) => readIntegral(input, type), takes: "a safe integer, or a bigint of 64 bits" };
    case "float":
      return { read: readFloat, takes: "a number within its range" };
    case "double":
      return { read: readDouble, takes: "a number" };
    case "decimal":
      return {
        read: (input) => readDecimal(input, type),
        takes: `text or a number with at most ${type.precision - type.scale} digits before the point and ${type.scale} after`,
      };
    case "string":
      return { read: (input) => (typeof input === "string" ? input : undefined), takes: "a string" };
    case "boolean":
      return { read: (input) => (typeof input === "boolean" ? input : undefined), takes: "true or false" };
    case "binary":
      return {
        read: (input) => (isBytes(input) ? new Uint8Array(input) : undefined),
        takes: "a Uint8Array",
      };
    case "date":
      return { read: readDate, takes: 'text such as "2024-01-31", or a Date at midnight UTC' };
    case "timestamp": {
      const parse = (text: string): Exact | undefined => parseTimestamp(text, timeZone);
      return { read: (input) => readTimestamp(input, parse), takes: "a Date, or ISO text down to microseconds" };
    }
    case "timestamp_ntz":
      return {
        read: (input) => readTimestamp(input, parseWallClock),
        takes: "a Date, or ISO text down to microseconds and without an offset",
      };
    case "year_month_interval":
    case "day_time_interval":
    case "interval":
      return {
        read: (input) => (typeof input === "string" ? parseIntervalAs(input, type) : undefined),
        takes: "the text of such an interval",
      };
    default:
      return { read: () => undefined, takes: "only null" };
  }
}
