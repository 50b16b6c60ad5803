// Reads Java's datetime patterns, as far as Spark allows them.
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { eraName, halfDayName, monthName, type NameWidth, quarterName, weekdayName } from "./names.js";

/** A run of one letter, as in `MM`. */
export interface LetterRun {
  readonly letter: string;
  readonly count: number;
}

/** Literal text, a field, or the parts between square brackets, which parsed text may leave out. */
export type PatternPart = string | LetterRun | PatternPart[];

/** The lengths that a run of each letter may have. */
const RUN_LENGTHS: readonly (readonly [letters: string, lengths: string])[] = [
  ["aF", "1"],
  ["V", "2"],
  ["O", "14"],
  ["dhHkKms", "12"],
  ["D", "123"],
  ["GMLQqEz", "1234"],
  ["XxZ", "12345"],
  ["y", "123456"],
  ["S", "123456789"],
];

const FORMAT_ONLY_LETTERS = "EFqQ";
const MAX_OPTIONAL_DEPTH = 100;
const TOKEN = /'((?:[^']|'')*)'|([a-zA-Z])\2*|[^]/g;

/** Spark tells a pattern that only its version 2 took, or that counts in weeks, from one that was never valid. */
function invalidPattern(pattern: string, reason: string): MullionError {
  const unquoted = pattern.replace(/'[^']*'/g, " ");
  const wasValid = !/[^GyMdkHmsSEDFwWahKzZYuXL\W\d_]|'|XXXX/.test(unquoted) || /^[^']*[YWwuec]/.test(unquoted);
  const condition = wasValid ? "INCONSISTENT_BEHAVIOR_CROSS_VERSION" : "INVALID_DATETIME_PATTERN";
  return new MullionError(condition, `The datetime pattern "${pattern}" is not valid: ${reason}.`);
}

function checkRun(pattern: string, run: string, forParsing: boolean): LetterRun {
  const [letter] = run;
  if ("vg".includes(letter)) throw unsupported(`The letter "${letter}" in the datetime pattern "${pattern}"`);
  const lengths = RUN_LENGTHS.find(([letters]) => letters.includes(letter))?.[1];
  let fault: string | undefined;
  if ("YWwuec".includes(letter)) fault = `"${letter}" counts in weeks; use "y" for the year, or extract`;
  else if (lengths === undefined) fault = `"${letter}" stands for no field; put literal text in single quotes`;
  else if (run.length > 9 || !lengths.includes(String(run.length))) fault = `"${run}" has the wrong number of letters`;
  else if (forParsing && FORMAT_ONLY_LETTERS.includes(letter)) fault = `"${letter}" formats, but does not parse`;
  if (fault !== undefined) throw invalidPattern(pattern, fault);
  return { letter, count: run.length };
}

export function readPattern(pattern: string, forParsing: boolean): PatternPart[] {
  const open: PatternPart[][] = [[]];
  for (const match of pattern.matchAll(TOKEN)) {
    const [token = "", quoted, letter]: (string | undefined)[] = match;
    const parts = open[open.length - 1];
    if (quoted !== undefined) parts.push(quoted === "" ? "'" : quoted.replaceAll("''", "'"));
    else if (letter !== undefined) parts.push(checkRun(pattern, token, forParsing));
    else if (token === "[" && open.length < MAX_OPTIONAL_DEPTH) parts.push((open[open.length] = []));
    else if (token === "]" && open.length > 1) open.pop();
    else if ("[]{}#'".includes(token)) throw invalidPattern(pattern, `the character ${token} is out of place`);
    else parts.push(token);
  }
  return open[0];
}

export function nameWidthOf({ count }: LetterRun): NameWidth {
  return count === 4 ? "wide" : "abbreviated";
}

/** For a run that is written in words, the word for each value of its field. Unused values have an empty one. */
export function wordsOf(run: LetterRun): string[] | undefined {
  const words = (first: number, last: number, name: (value: number, width: NameWidth) => string): string[] =>
    Array.from({ length: last + 1 }, (_, value) => (value < first ? "" : name(value, nameWidthOf(run))));
  if (run.letter === "G") return words(0, 1, eraName);
  if (run.letter === "a") return words(0, 1, halfDayName);
  if (run.letter === "E") return words(0, 6, weekdayName);
  if (run.count < 3) return undefined;
  if ("ML".includes(run.letter)) return words(1, 12, monthName);
  return "Qq".includes(run.letter) ? words(1, 4, quarterName) : undefined;
}

/** With an era, years count back from 1 BC; without, they are signed. */
export function hasEra(parts: readonly PatternPart[]): boolean {
  return parts.some((part) => (Array.isArray(part) ? hasEra(part) : typeof part !== "string" && part.letter === "G"));
}

/** How an offset from UTC is written: as in `+01`, `+0100`, `+01:00`, `GMT+1` or `GMT+01:00`. */
export interface OffsetStyle {
  readonly prefix: string;
  readonly separator: string;
  readonly padsHours: boolean;
  readonly needsMinutes: boolean;
  readonly takesSeconds: boolean;
  /** What stands for UTC itself, if digits do not. */
  readonly zero: string | undefined;
}

export function offsetStyleOf({ letter, count }: LetterRun): OffsetStyle | undefined {
  if (letter === "O" || (letter === "Z" && count === 4)) {
    const full = count === 4;
    return { prefix: "GMT", separator: ":", padsHours: full, needsMinutes: full, takesSeconds: true, zero: "GMT" };
  }
  if (letter === "Z") return offsetStyleOf(count === 5 ? { letter: "X", count } : { letter: "x", count: 2 });
  if (letter !== "X" && letter !== "x") return undefined;
  return {
    prefix: "",
    separator: count === 3 || count === 5 ? ":" : "",
    padsHours: true,
    needsMinutes: count > 1,
    takesSeconds: count > 3,
    zero: letter === "X" ? "Z" : undefined,
  };
}
