// Picks the fields of a datetime pattern out of text: strictly, as Java does, but in any letter case.
import {
  type LetterRun,
  nameWidthOf,
  type OffsetStyle,
  offsetStyleOf,
  type PatternPart,
  wordsOf,
} from "./pattern-syntax.js";
import { fractionMicros } from "./digits.js";
import { validOffset } from "./zone-id.js";
import { zoneNamedAtStart } from "./zone-names.js";
import { findZone, type Zone } from "./zone.js";

export interface Scan {
  readonly text: string;
  position: number;
  /** By pattern letter. `M` stands for `L` too, `X` for any offset in seconds, and `S` is in microseconds. */
  fields: Partial<Record<string, number>>;
  zone: Zone | undefined;
}

/** Takes its part from the text and moves on, or tells that the part is not there. */
export type Step = (scan: Scan) => boolean;

const MAX_DIGITS = 19;
const MAX_ZONE_LENGTH = 40;

/** A field that the pattern holds twice must have one value. */
function setField(scan: Scan, letter: string, value: number | undefined, end: number): boolean {
  const key = letter === "L" ? "M" : letter;
  if (value === undefined || (scan.fields[key] ?? value) !== value) return false;
  scan.fields[key] = value;
  scan.position = end;
  return true;
}

function standsAt({ text, position }: Scan, lowerCase: string): boolean {
  return (
    text.startsWith(lowerCase, position) ||
    text.slice(position, position + lowerCase.length).toLowerCase() === lowerCase
  );
}

function literalStep(literal: string): Step {
  const lowerCase = literal.toLowerCase();
  return (scan) => {
    const found = standsAt(scan, lowerCase);
    if (found) scan.position += literal.length;
    return found;
  };
}

function wordStep(letter: string, words: readonly string[]): Step {
  const lowerCase = words.map((word) => word.toLowerCase());
  return (scan) => {
    const value = lowerCase.findIndex((word) => word !== "" && standsAt(scan, word));
    return value >= 0 && setField(scan, letter, value, scan.position + words[value].length);
  };
}

function countDigits(text: string, start: number, most: number): number {
  let count = 0;
  while (count < most && text.charCodeAt(start + count) >= 0x30 && text.charCodeAt(start + count) <= 0x39) count++;
  return count;
}

/** The most digits that a numeric run takes. It takes at least as many as it has letters. */
function maxDigitsOf({ letter, count }: LetterRun): number {
  if (letter === "D" && count === 2) return 3;
  return count === 1 || (letter === "y" && count > 2) ? MAX_DIGITS : count;
}

function isNumber(part: PatternPart | undefined): part is LetterRun {
  return (
    typeof part === "object" &&
    !Array.isArray(part) &&
    "yMLdDHkKhms".includes(part.letter) &&
    wordsOf(part) === undefined
  );
}

/** The digits that a run must leave for the numbers straight after it, which it does only if all have fixed widths. */
function reservedDigits(parts: readonly PatternPart[], after: number): number {
  let digits = 0;
  for (let index = after + 1; ; index++) {
    const part = parts.at(index);
    if (!isNumber(part)) return digits;
    if (maxDigitsOf(part) !== part.count) return 0;
    digits += part.count;
  }
}

function numberStep(run: LetterRun, reserve: () => number): Step {
  const { letter, count } = run;
  const most = maxDigitsOf(run);
  const reserved = most === count ? 0 : reserve();
  const signsLongYears = letter === "y" && count > 3;
  const base = letter === "y" && count === 2 ? 2000 : 0;
  return (scan) => {
    const first = scan.text[scan.position];
    const negative = first === "-" && most === MAX_DIGITS;
    const positive = first === "+" && signsLongYears;
    const start = scan.position + (negative || positive ? 1 : 0);
    const available = countDigits(scan.text, start, most + reserved);
    const length = Math.max(count, available - reserved);
    if (available < count || (signsLongYears && !negative && positive !== length > count)) return false;
    let size = 0;
    for (let at = start; at < start + length; at++) size = size * 10 + scan.text.charCodeAt(at) - 0x30;
    return !(negative && size === 0) && setField(scan, letter, negative ? -size : base + size, start + length);
  };
}

function fractionStep({ count }: LetterRun): Step {
  return (scan) => {
    const end = scan.position + countDigits(scan.text, scan.position, count);
    return end > scan.position && setField(scan, "S", fractionMicros(scan.text.slice(scan.position, end)), end);
  };
}

function offsetStep({ prefix, separator, padsHours, needsMinutes, takesSeconds, zero }: OffsetStyle): Step {
  const seconds = takesSeconds ? `(?:${separator}(\\d\\d))?` : "";
  const minutes = `(?:${separator}(\\d\\d)${seconds})${needsMinutes ? "" : "?"}`;
  const form = new RegExp(`${prefix}([+-])(\\d\\d${padsHours ? "" : "?"})${minutes}${zero ? `|${zero}` : ""}`, "iy");
  return (scan) => {
    form.lastIndex = scan.position;
    const match = form.exec(scan.text);
    return match !== null && setField(scan, "X", validOffset(match[1], match[2], match[3], match[4]), form.lastIndex);
  };
}

const ZONE_ID = /^(?:(?:UTC|GMT|UT)?[+-]\d\d:\d\d(?::\d\d)?|[a-z]+\/[\w/+-]*\w)/i;
/** Regions such as Japan, and the few ids of three letters that patterns take. */
const ZONE_WORD = /^(?:[A-Z][a-z]+|UTC?|GMT|[CEMW]ET|Z)/;

function zoneStep(run: LetterRun): Step {
  return (scan) => {
    const rest = scan.text.slice(scan.position, scan.position + MAX_ZONE_LENGTH);
    const byId = (form: RegExp): { zone: Zone; length: number } | undefined => {
      const id = form.exec(rest)?.[0] ?? "";
      const zone = findZone(id);
      return zone && { zone, length: id.length };
    };
    const byName = run.letter === "z" ? zoneNamedAtStart : () => undefined;
    const found = byId(ZONE_ID) ?? byName(rest, nameWidthOf(run)) ?? byId(ZONE_WORD);
    if (found === undefined) return false;
    scan.zone = found.zone;
    scan.position += found.length;
    return true;
  };
}

function optionalStep(step: Step): Step {
  return (scan) => {
    const attempt = { ...scan, fields: { ...scan.fields } };
    if (step(attempt)) Object.assign(scan, attempt);
    return true;
  };
}

export function patternScanner(parts: readonly PatternPart[]): Step {
  const steps = parts.map((part, index): Step => {
    if (typeof part === "string") return literalStep(part);
    if (Array.isArray(part)) return optionalStep(patternScanner(part));
    if (part.letter === "S") return fractionStep(part);
    if (part.letter === "V" || part.letter === "z") return zoneStep(part);
    const offsetStyle = offsetStyleOf(part);
    if (offsetStyle !== undefined) return offsetStep(offsetStyle);
    const words = wordsOf(part);
    return words === undefined ? numberStep(part, () => reservedDigits(parts, index)) : wordStep(part.letter, words);
  });
  return (scan) => steps.every((step) => step(scan));
}
