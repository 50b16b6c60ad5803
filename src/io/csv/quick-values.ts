// Reads the commonest spellings straight from bytes. Each function gives NaN for any other spelling, valid or not, and
// leaves it to the parser of text.
import { MICROS_PER_DAY, MICROS_PER_SECOND, validDays } from "../../types/datetime/calendar.js";

/** `wallClock` takes no zone; `utc` takes a `Z` too. */
export type QuickKind = "none" | "boolean" | "int" | "bigint" | "double" | "commaDouble" | "date" | "wallClock" | "utc";

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const COMMA = 0x2c;
const COLON = 0x3a;
const EXACT_DIGITS = 15;
const MAX_DIGITS = 19;
/** All that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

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

/** `2024-01-31` */
function quickDate(bytes: Uint8Array, start: number): number {
  if (bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return NaN;
  const year = digitsAt(bytes, start, start + 4);
  const month = digitsAt(bytes, start + 5, start + 7);
  const day = digitsAt(bytes, start + 8, start + 10);
  return year + month + day >= 0 ? (validDays(year, month, day) ?? NaN) : NaN;
}

/** `2024-01-31 23:59:59.123456`, with or without a fraction, and with a space or a `T`. */
function quickWallClock(bytes: Uint8Array, start: number, end: number): number {
  const fractionDigits = end - start - 20;
  if (fractionDigits !== -1 && (fractionDigits < 1 || fractionDigits > 6 || bytes[start + 19] !== POINT)) return NaN;
  const divider = bytes[start + 10];
  if ((divider !== 0x20 && divider !== 0x54) || bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return NaN;
  const hour = digitsAt(bytes, start + 11, start + 13);
  const minute = digitsAt(bytes, start + 14, start + 16);
  const second = digitsAt(bytes, start + 17, start + 19);
  if (!(hour < 24 && minute < 60 && second < 60)) return NaN;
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

/** The bytes from `start` to `end` must not be empty. */
export function quickValue(kind: QuickKind, bytes: Uint8Array, start: number, end: number): number {
  switch (kind) {
    case "int":
      return quickInteger(bytes, start, end, 9);
    case "bigint":
      return quickInteger(bytes, start, end, EXACT_DIGITS);
    case "double":
      return quickDouble(bytes, start, end, POINT);
    case "commaDouble":
      return quickDouble(bytes, start, end, COMMA);
    case "date":
      return end - start === 10 ? quickDate(bytes, start) : NaN;
    case "wallClock":
      return quickWallClock(bytes, start, end);
    case "utc":
      return quickWallClock(bytes, start, bytes[end - 1] === 0x5a ? end - 1 : end);
    case "boolean":
      return isWord(bytes, start, end, "true") ? 1 : isWord(bytes, start, end, "false") ? 0 : NaN;
    case "none":
      return NaN;
  }
}
