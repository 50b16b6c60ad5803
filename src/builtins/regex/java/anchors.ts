// What hangs on Java's idea of a line or a word.
import { ANY } from "./character-sets.js";
import { UNICODE_WORD, VERTICAL_SPACE } from "./named-classes.js";
import type { PatternReader } from "./pattern-reader.js";

const ANCHOR = /[$^]|\\(?:[AzZB]|b(?!\{g\}))/y;
export const LINE_BREAK = `(?:\\r\\n|[${VERTICAL_SPACE}])`;

function terminators(reader: PatternReader): string {
  return reader.has("d") ? "\\n" : "\\n\\r\\x85\\u2028\\u2029";
}

export function dot(reader: PatternReader): string {
  return reader.has("s") ? ANY : `[^${terminators(reader)}]`;
}

/** Unlike `\w`, Java 17's `\b` knows the letters of every script. */
function wordBoundary(reader: PatternReader): string {
  const word = reader.has("U") ? `[${UNICODE_WORD}]` : "[\\p{L}\\p{Nd}\\p{Mn}_]";
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}

/** Reads an anchor, if one comes next. */
export function anchor(reader: PatternReader): string | undefined {
  const written = reader.match(ANCHOR)?.[0];
  if (written === undefined) return undefined;
  if (written === "\\b") return wordBoundary(reader);
  if (written === "\\B") return `(?!${wordBoundary(reader)})`;
  if (written === "\\z") return "$";
  const terminator = `[${terminators(reader)}]`;
  const [pair, outsidePair] = reader.has("d") ? ["", ""] : ["\\r\\n|", "(?!(?<=\\r)\\n)"];
  if (reader.has("m") && written === "^") return `(?<=^|${terminator})${outsidePair}(?!$)`;
  if (reader.has("m") && written === "$") return `(?=${terminator}|$)${outsidePair}`;
  return written === "^" || written === "\\A" ? "^" : `(?=(?:${pair}${terminator})?$)${outsidePair}`;
}
