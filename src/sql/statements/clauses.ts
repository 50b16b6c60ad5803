// Small pieces of grammar that several statements share.
import type { PartitionSpec } from "../catalog/insertion.js";
import { atString, stringText } from "../grammar/literals.js";
import { multipartName, name } from "../grammar/names.js";
import type { Parser } from "../parser.js";

export function commentClause(parser: Parser): string | undefined {
  return parser.accept("COMMENT") ? stringText(parser) : undefined;
}

function property(parser: Parser): [key: string, value: string] {
  const key = parser.peek().kind === "string" ? parser.next().text : multipartName(parser).join(".");
  parser.acceptAny("=", "==");
  if (atString(parser)) return [key, stringText(parser)];
  const sign = parser.acceptAny("-") ?? "";
  if (parser.peek().kind !== "number" && !parser.at("TRUE") && !parser.at("FALSE")) {
    throw parser.unexpected(`a value for ${key}`);
  }
  return [key, sign + parser.next().text.toLowerCase()];
}

/** `(key = 'value', …)`, with the keys in lower case. */
export function properties(parser: Parser): [key: string, value: string][] {
  return parser.bracketedList(() => property(parser)).map(([key, value]) => [key.toLowerCase(), value]);
}

export function partitionClause(parser: Parser): PartitionSpec {
  if (!parser.accept("PARTITION")) return [];
  return parser.bracketedList(() => [name(parser), parser.accept("=") ? parser.value() : undefined]);
}
