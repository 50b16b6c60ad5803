import { withinLimits } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import type { Term } from "../plan/term.js";
import { expression } from "./grammar/expressions.js";
import { namedExpression } from "./grammar/aliases.js";
import { multipartName } from "./grammar/names.js";
import { valueExpression } from "./grammar/operators.js";
import { query } from "./grammar/query.js";
import { Parser, type SqlArguments } from "./parser.js";

/** Reads all of `text` by one rule of the grammar. */
export function parseWhole<Result>(text: string, rule: (parser: Parser) => Result, args?: SqlArguments): Result {
  const parser = new Parser(text, { expression, value: valueExpression, query }, args);
  const result = withinLimits(() => rule(parser));
  while (parser.accept(";"));
  if (parser.peek().kind !== "end") throw parser.unexpected("the end of the text");
  return result;
}

/** An expression, which may be a star or have an alias. */
export function parseExpression(text: string): Term {
  return parseWhole(text, namedExpression);
}

/** `table` or `database.table`, with backticks where SQL needs them. */
export function parseTableName(text: string): string[] {
  return parseWhole(text, multipartName);
}

const NAME_PART = /`((?:[^`]|``)*)`(?=\.|$)|[^.`]+(?=\.|$)/y;

function splitColumnName(text: string): string[] {
  if (!/[.`]/.test(text)) return [text];
  const parts: string[] = [];
  for (let offset = 0; offset <= text.length; offset = NAME_PART.lastIndex + 1) {
    NAME_PART.lastIndex = offset;
    const match = NAME_PART.exec(text);
    if (match === null) {
      const advice = "Put backticks around each part that holds a dot, and double a backtick inside them.";
      throw new MullionError("INVALID_ATTRIBUTE_NAME_SYNTAX", `"${text}" is not a column name. ${advice}`);
    }
    parts.push(match.at(1)?.replaceAll("``", "`") ?? match[0]);
  }
  return parts;
}

/** A name as the DataFrame API takes it: only dots, backticks and a last `*` are special. */
export function parseColumnName(text: string): Term {
  if (text === "*") return { kind: "star", qualifier: [] };
  if (text.endsWith(".*")) return { kind: "star", qualifier: splitColumnName(text.slice(0, -2)) };
  return { kind: "name", parts: splitColumnName(text) };
}
