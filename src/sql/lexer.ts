import { errorAt } from "./syntax-error.js";

export interface Token {
  readonly kind: "word" | "quotedName" | "string" | "number" | "symbol" | "end";
  /** As written, but for a string or a quoted name, which have lost their quotes and escapes. */
  readonly text: string;
  /** What the grammar matches on: a word in upper case, or a symbol. Empty for the other kinds. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const BLANK = /\s+|--(?:\\\n|[^\r\n])*/y;
const COMMENT_MARK = /\/\*|\*\//g;

/** Tried in order: `r'…'` and `1e3` would also pass for words. */
const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["string", /'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'|"[^"\\]*(?:(?:\\[^]|"")[^"\\]*)*"|r'[^']*'|r"[^"]*"/iy],
  ["number", /(?:\d+[LSY]|(?:\d+\.\d*|\.\d+|\d+)(?:E[+-]?\d+)?(?:BD|[DF])?)(?!\w)/iy],
  ["word", /[\p{L}\w]+/uy],
  ["quotedName", /`[^`]*(?:``[^`]*)*`/y],
  ["symbol", /<=>|>>>|<<|>>|[<>!=]=|<>|![<>]|\|[|>]|[-=]>|::/y],
];

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  "0": "\0",
  b: "\b",
  n: "\n",
  r: "\r",
  t: "\t",
  Z: "\x1a",
  // These two keep their backslash, for LIKE to read.
  "%": "\\%",
  _: "\\_",
};

function unescape(escape: string): string {
  if (escape.length === 1) return ESCAPES[escape] ?? escape;
  const code = /^u/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
  return code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code);
}

function stringContent(written: string): string {
  if (/^r/i.test(written)) return written.slice(2, -1);
  return written
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|[^])|''|""/g, (match, escape: string | undefined) => {
      if (escape !== undefined) return unescape(escape);
      return match.startsWith(written[0]) ? written[0] : match;
    });
}

function makeToken(kind: Token["kind"], written: string, start: number): Token {
  const end = start + written.length;
  if (kind === "string") return { kind, text: stringContent(written), key: "", start, end };
  if (kind === "quotedName") return { kind, text: written.slice(1, -1).replaceAll("``", "`"), key: "", start, end };
  return { kind, text: written, key: kind === "number" ? "" : written.toUpperCase(), start, end };
}

/** Comments nest. A hint is skipped as one of them. */
function endOfComment(text: string, start: number): number {
  let depth = 0;
  COMMENT_MARK.lastIndex = start;
  for (let mark = COMMENT_MARK.exec(text); mark !== null; mark = COMMENT_MARK.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return COMMENT_MARK.lastIndex;
  }
  throw errorAt(text, start, "UNCLOSED_BRACKETED_COMMENT", "This comment never ends: close it with */.");
}

function skipBlanks(text: string, start: number): number {
  for (let offset = start; ;) {
    BLANK.lastIndex = offset;
    if (BLANK.test(text)) offset = BLANK.lastIndex;
    else if (text.startsWith("/*", offset)) offset = endOfComment(text, offset);
    else return offset;
  }
}

function readToken(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return makeToken(kind, text.slice(start, pattern.lastIndex), start);
  }
  return makeToken("symbol", String.fromCodePoint(text.codePointAt(start) ?? 0), start);
}

/** The last token is always of the kind `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = skipBlanks(text, 0); offset < text.length;) {
    const token = readToken(text, offset);
    tokens.push(token);
    offset = skipBlanks(text, token.end);
  }
  tokens.push(makeToken("end", "", text.length));
  return tokens;
}
