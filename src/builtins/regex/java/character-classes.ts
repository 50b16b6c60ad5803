// Whatever in a Java pattern stands for one character: a literal, an escape or a class in brackets.
import { checkLimit } from "../../../errors/limits.js";
import { complement, intersection, range, union } from "./character-sets.js";
import { propertyMembers, shorthandMembers } from "./named-classes.js";
import type { PatternReader } from "./pattern-reader.js";

const CONTROLS: Readonly<Record<string, number | undefined>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
const CLASS_ESCAPE = /\\(?:([dswhvDSWHV])|([pP])(?:\{([^}]*)\}|([^{])))/y;
const CODE_ESCAPE =
  /\\(?:0([0-3][0-7]{2}|[0-7]{1,2})|x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|c([^])|([^]))/uy;
const LOW_SURROGATE_ESCAPE = /\\u([dD][c-fC-F][\da-fA-F]{2})/y;

function classEscape(reader: PatternReader): string | undefined {
  const match = reader.match(CLASS_ESCAPE);
  if (match === null) return undefined;
  const letter = match.at(1) ?? match[2];
  const name = match.at(3) ?? match.at(4);
  const members = name === undefined ? shorthandMembers(reader, letter.toLowerCase()) : propertyMembers(reader, name);
  return letter === letter.toLowerCase() ? `[${members}]` : `[^${members}]`;
}

function hexEscape(reader: PatternReader, digits: string): number {
  const code = parseInt(digits, 16);
  if (code > 0x10ffff) throw reader.invalid(`has \\x{${digits}}, which is no code point`);
  const low = code >= 0xd800 && code < 0xdc00 ? reader.match(LOW_SURROGATE_ESCAPE) : null;
  return low === null ? code : (String.fromCharCode(code, parseInt(low[1], 16)).codePointAt(0) ?? code);
}

/** A literal character, escaped or not. */
function codePoint(reader: PatternReader): number {
  if (reader.peek() !== "\\") return reader.next().codePointAt(0) ?? 0;
  const match = reader.match(CODE_ESCAPE);
  if (match === null) throw reader.invalid("ends with a backslash");
  const hex = match.at(2) ?? match.at(3) ?? match.at(4);
  if (hex !== undefined) return hexEscape(reader, hex);
  if (match.at(1) !== undefined) return parseInt(match[1], 8);
  if (match.at(5) !== undefined) return match[5].charCodeAt(0) ^ 64;
  const escaped = match[6];
  if (!/[a-zA-Z\d]/.test(escaped)) return escaped.codePointAt(0) ?? 0;
  if ("NGX".includes(escaped)) throw reader.untranslatable(`\\${escaped}`);
  const control = CONTROLS[escaped];
  if (control === undefined) throw reader.invalid(`has the unknown escape \\${escaped}`);
  return control;
}

function member(reader: PatternReader, depth: number): string {
  if (reader.accept("[")) return bracketed(reader, depth + 1);
  const named = classEscape(reader);
  if (named !== undefined) return named;
  const first = codePoint(reader);
  const last = reader.match(/-(?![[\]]|$)/y) === null ? first : codePoint(reader);
  if (last < first) throw reader.invalid("has a range that runs backwards");
  return range(first, last, reader.flags);
}

/** From after the opening bracket. A `]` that comes first is a member. */
function bracketed(reader: PatternReader, depth: number): string {
  checkLimit("patternNesting", depth);
  const isNegated = reader.accept("^");
  const operands: string[][] = [[]];
  do {
    if (reader.peek() === "") throw reader.invalid("has a [ that is never closed");
    if (reader.accept("&&")) operands.push([]);
    else operands[operands.length - 1].push(member(reader, depth));
  } while (!reader.accept("]"));
  const sets = operands.filter((members) => members.length > 0).map(union);
  if (sets.length === 0) throw reader.invalid("has an empty class");
  return isNegated ? complement(sets.reduce(intersection)) : sets.reduce(intersection);
}

/** JavaScript source that matches one character. */
export function characterClass(reader: PatternReader): string {
  if (reader.accept("[")) return bracketed(reader, 1);
  const named = classEscape(reader);
  if (named !== undefined) return named;
  const code = codePoint(reader);
  return range(code, code, reader.flags);
}
