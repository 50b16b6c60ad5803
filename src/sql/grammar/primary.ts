import { callTerm, type NameTerm, type Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { namedExpression } from "./aliases.js";
import { functionCall } from "./calls.js";
import { constant } from "./literals.js";
import { endsItem, keywords, startsClause, startsQuery, startsSubquery } from "./lookahead.js";
import { atName, multipartName, name, nameList } from "./names.js";
import { rowTerm } from "./rows.js";
import { specialForm } from "./special-forms.js";

/** What may follow a column that is named `case`, but cannot begin an expression. */
const AFTER_COLUMN = keywords(". = < > <= >= <> != / AS IS AND OR");

export function columnName(parser: Parser): NameTerm {
  return { kind: "name", parts: multipartName(parser) };
}

function star(parser: Parser, qualifier: readonly string[]): Term {
  const hasExceptions = parser.at("EXCEPT", "(") && atName(parser, 2) && !startsQuery(parser, 2);
  if (!hasExceptions) return { kind: "star", qualifier };
  parser.next();
  return { kind: "star", qualifier, except: parser.bracketedList(() => columnName(parser)) };
}

function caseExpression(parser: Parser): Term {
  parser.expect("CASE");
  const subject = parser.at("WHEN") ? undefined : parser.expression();
  const args: Term[] = [];
  do {
    parser.expect("WHEN");
    const test = parser.expression();
    parser.expect("THEN");
    args.push(subject === undefined ? test : callTerm("=", subject, test), parser.expression());
  } while (parser.at("WHEN"));
  if (parser.accept("ELSE")) args.push(parser.expression());
  parser.expect("END");
  return { kind: "call", name: "when", args };
}

function lambda(parser: Parser): Term {
  const parameters = parser.at("(") ? nameList(parser) : [name(parser)];
  parser.expect("->");
  return { kind: "lambda", parameters, body: parser.expression() };
}

function subquery(parser: Parser, use: "scalar" | "exists"): Term {
  return { kind: "subquery", use, query: parser.bracketed(() => parser.query()), values: [] };
}

function inBrackets(parser: Parser): Term {
  if (parser.peek(parser.pastBrackets()).key === "->") return lambda(parser);
  if (startsSubquery(parser)) return subquery(parser, "scalar");
  parser.expect("(");
  const first = parser.peek();
  const fields = parser.list(() => namedExpression(parser));
  parser.expect(")");
  if (fields.length > 1) return rowTerm(fields);
  if (fields[0].kind !== "alias") return fields[0];
  throw parser.error(
    "PARSE_SYNTAX_ERROR",
    "An alias cannot stand inside these brackets. Is an operator missing?",
    first,
  );
}

function atExists(parser: Parser): boolean {
  if (!parser.at("EXISTS", "(")) return false;
  const isWrappedQuery = startsSubquery(parser, 2) && parser.peek(parser.pastBrackets(2)).key === ")";
  return isWrappedQuery || startsSubquery(parser, 1);
}

function atCase(parser: Parser): boolean {
  return parser.at("CASE") && !endsItem(parser, 1) && !startsClause(parser, 1) && !AFTER_COLUMN.has(parser.peek(1).key);
}

/** An expression that needs no operator to hold it together. */
export function primary(parser: Parser): Term {
  const value = constant(parser);
  if (value !== undefined) return value;
  if (parser.at("(")) return inBrackets(parser);
  if (parser.accept("*")) return star(parser, []);
  if (!atName(parser)) throw parser.unexpected("an expression");
  if (parser.peek(1).key === "->") return lambda(parser);
  if (atCase(parser)) return caseExpression(parser);
  if (atExists(parser) && parser.accept("EXISTS")) return subquery(parser, "exists");
  const special = specialForm(parser);
  if (special !== undefined) return special;
  const column = columnName(parser);
  if (parser.accept(".", "*")) return star(parser, column.parts);
  return parser.at("(") ? functionCall(parser, column.parts) : column;
}
