// Reads the commonest spellings straight from bytes. Each function gives NaN for any other spelling, valid or not, and
// leaves it to the parser of text.
import { daysInMonth, daysOfCivil, MICROS_PER_DAY, MICROS_PER_SECOND } from "../../types/datetime/calendar.js";

/** `wallClock` takes no zone; `utc` takes a `Z` too. */
export type QuickKind = "none" | "boolean" | "int" | "bigint" | "double" | "commaDouble" | "date" | "wallClock" | "utc";

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const COMMA = 0x2c;
const COLON = 0x3a;
const LETTER_Z = 0x5a;
const EXACT_DIGITS = 15;
const MAX_DIGITS = 19;
/** All that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Far enough below zero that no sum of fields with it in is positive. */
const NOT_DIGITS = -1_000_000;

function twoDigitsAt(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? NOT_DIGITS : 10 * tens + ones;
}

function digitsAt(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

function quickInteger(bytes: Uint8Array, start: number, end: number, maxDigits: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  const digits = end - first;
  if (digits < 1 || digits > maxDigits || (digits > 1 && bytes[first] === ZERO)) return NaN;
  const value = digitsAt(bytes, first, end);
  return first === start ? value : 0 - value;
}

/** What rounding took from the product `a * b` (Dekker's method). */
function productError(a: number, b: number): number {
  const splitA = a * 134_217_729;
  const splitB = b * 134_217_729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** `(head * shift + tail) / divisor` in twice a double's precision; NaN when too near a tie to round it surely. */
function preciseQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const estimate = high / divisor;
  const correction = (high - estimate * divisor - productError(estimate, divisor) + low) / divisor;
  const margin = estimate * 1e-26;
  const rounded = estimate + (correction + margin);
  return rounded === estimate + (correction - margin) ? rounded : NaN;
}

function quickDouble(bytes: Uint8Array, start: number, end: number, mark: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let point = end;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) {
      if (bytes[at] !== mark || point !== end) return NaN;
      point = at;
    } else if (head < 1e14) {
      head = head * 10 + digit;
    } else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  const wholeDigits = point - first;
  const scale = point === end ? 0 : end - point - 1;
  if (wholeDigits < 1 || wholeDigits > EXACT_DIGITS || (wholeDigits > 1 && bytes[first] === ZERO)) return NaN;
  if (scale >= POWERS_OF_TEN.length || tailDigits > MAX_DIGITS - EXACT_DIGITS) return NaN;
  const size =
    tailDigits === 0
      ? head / POWERS_OF_TEN[scale]
      : preciseQuotient(head, POWERS_OF_TEN[tailDigits], tail, POWERS_OF_TEN[scale]);
  return first === start ? size : -size;
}

/** The first day of each month up to the year 9999, filled in as it is needed. */
const MONTH_STARTS = new Int32Array(12 * 10_000 + 1);

/** `2024-01-31` */
function quickDate(bytes: Uint8Array, start: number): number {
  if (bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return NaN;
  const year = 100 * twoDigitsAt(bytes, start) + twoDigitsAt(bytes, start + 2);
  const month = twoDigitsAt(bytes, start + 5);
  const day = twoDigitsAt(bytes, start + 8);
  if (year < 1 || month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return NaN;
  return (MONTH_STARTS[12 * year + month] ||= daysOfCivil(year, month, 1)) + day - 1;
}

/** `2024-01-31 23:59:59.123456`, with or without a fraction, and with a space or a `T`. */
function quickWallClock(bytes: Uint8Array, start: number, end: number): number {
  const fractionDigits = end - start - 20;
  if (fractionDigits !== -1 && (fractionDigits < 1 || fractionDigits > 6 || bytes[start + 19] !== POINT)) return NaN;
  const divider = bytes[start + 10];
  if ((divider !== 0x20 && divider !== 0x54) || bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return NaN;
  const hour = twoDigitsAt(bytes, start + 11);
  const minute = twoDigitsAt(bytes, start + 14);
  const second = twoDigitsAt(bytes, start + 17);
  if (hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59) return NaN;
  const fraction = fractionDigits < 0 ? 0 : digitsAt(bytes, start + 20, end) * POWERS_OF_TEN[6 - fractionDigits];
  const micros =
    quickDate(bytes, start) * MICROS_PER_DAY + ((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + fraction;
  // Leaves room for a zone's offset below the largest safe integer.
  return Math.abs(micros) < 9e15 ? micros : NaN;
}

function isWord(bytes: Uint8Array, start: number, end: number, word: string): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if ((bytes[start + i] | 0x20) !== word.charCodeAt(i)) return false;
  return true;
}

function quickBoolean(bytes: Uint8Array, start: number, end: number): number {
  return isWord(bytes, start, end, "true") ? 1 : isWord(bytes, start, end, "false") ? 0 : NaN;
}

/** The value of each span, a pair of start and end. Each kind has a loop of its own, which V8 can inline it in. */
export function readQuickValues(kind: QuickKind, bytes: Uint8Array, spans: Int32Array): Float64Array {
  const values = new Float64Array(spans.length / 2);
  const { length } = values;
  switch (kind) {
    case "int":
    case "bigint": {
      const maxDigits = kind === "int" ? 9 : EXACT_DIGITS;
      for (let i = 0; i < length; i++) values[i] = quickInteger(bytes, spans[2 * i], spans[2 * i + 1], maxDigits);
      return values;
    }
    case "double":
    case "commaDouble": {
      const mark = kind === "double" ? POINT : COMMA;
      for (let i = 0; i < length; i++) values[i] = quickDouble(bytes, spans[2 * i], spans[2 * i + 1], mark);
      return values;
    }
    case "wallClock":
    case "utc": {
      const suffix = kind === "utc" ? LETTER_Z : -1;
      for (let i = 0; i < length; i++) {
        const end = spans[2 * i + 1];
        values[i] = quickWallClock(bytes, spans[2 * i], end > 0 && bytes[end - 1] === suffix ? end - 1 : end);
      }
      return values;
    }
    case "date":
      for (let i = 0; i < length; i++) {
        values[i] = spans[2 * i + 1] - spans[2 * i] === 10 ? quickDate(bytes, spans[2 * i]) : NaN;
      }
      return values;
    case "boolean":
      for (let i = 0; i < length; i++) values[i] = quickBoolean(bytes, spans[2 * i], spans[2 * i + 1]);
      return values;
    case "none":
      return values.fill(NaN);
  }
}
