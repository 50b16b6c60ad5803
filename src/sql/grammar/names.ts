import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import type { Term } from "../../plan/term.js";
import { Settings } from "../../settings/settings.js";
import type { Parser } from "../parser.js";
import { standaloneExpression } from "../standalone-expression.js";
import { TokenStream } from "../token-stream.js";

export function atName(tokens: TokenStream, ahead = 0): boolean {
  const { kind } = tokens.peek(ahead);
  return kind === "word" || kind === "quotedName";
}

function plainName(tokens: TokenStream): string {
  if (!atName(tokens)) throw tokens.unexpected("a name");
  const token = tokens.next();
  if (token.kind === "word" && /\W/.test(token.text)) {
    const message = `Without backticks a name holds only ASCII letters, digits and _. Write \`${token.text}\`.`;
    throw tokens.error("INVALID_IDENTIFIER", message, token);
  }
  return token.text;
}

/** The value of a constant string; undefined for NULL and for any other term. */
export function constantText(term: Term): string | undefined {
  const expression = standaloneExpression(term, Settings.defaults);
  const value = expression.type.kind === "string" && isFoldable(expression) ? constantValue(expression) : null;
  return typeof value === "string" ? value : undefined;
}

/** `IDENTIFIER('a.b')`. Its text can be a name and nothing else, which makes it safe for a parameter. */
function identifierClause(parser: Parser): string[] {
  const start = parser.next();
  const text = constantText(parser.bracketed(() => parser.expression()));
  if (text === undefined) {
    throw parser.error("NOT_A_CONSTANT_STRING", "IDENTIFIER takes a constant string.", start);
  }
  const tokens = new TokenStream(text);
  const parts = [plainName(tokens)];
  while (tokens.accept(".")) parts.push(plainName(tokens));
  if (tokens.peek().kind !== "end") throw tokens.unexpected("the end of the name");
  return parts;
}

function nameParts(parser: Parser): string[] {
  return parser.at("IDENTIFIER", "(") ? identifierClause(parser) : [plainName(parser)];
}

export function name(parser: Parser): string {
  const start = parser.peek();
  const parts = nameParts(parser);
  if (parts.length === 1) return parts[0];
  throw parser.error("IDENTIFIER_TOO_MANY_NAME_PARTS", "This name cannot have a dot outside backticks.", start);
}

/** A name that is being given, where `a-b` can only be a slip for the same in backticks. */
export function newName(parser: Parser): string {
  const start = parser.peek();
  const given = name(parser);
  if (!parser.at("-") || !atName(parser, 1)) return given;
  throw parser.error("INVALID_IDENTIFIER", "Put backticks around a name that holds a hyphen.", start);
}

export function multipartName(parser: Parser): string[] {
  const parts = [nameParts(parser)];
  while (parser.at(".") && atName(parser, 1)) {
    parser.next();
    parts.push(nameParts(parser));
  }
  return parts.flat();
}

export function nameList(parser: Parser): string[] {
  return parser.bracketedList(() => newName(parser));
}

/** Whether what was read as a column's name is this word, in any letter case. */
export function isWord(term: Term, word: string): boolean {
  return term.kind === "name" && term.parts.length === 1 && term.parts[0].toUpperCase() === word;
}
