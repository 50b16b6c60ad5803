// Logic and predicates: the operators that bind loosest.
import { type Label, literal, textLiteral } from "../../plan/expression.js";
import { type CallTerm, callTerm, type Term } from "../../plan/term.js";
import { BOOLEAN } from "../../types/data-type.js";
import type { Parser } from "../parser.js";
import { balanced } from "./balance.js";
import { stringText } from "./literals.js";
import { endsItem, keywords, startsQuery } from "./lookahead.js";
import { valueExpression } from "./operators.js";
import { rowFields } from "./rows.js";

const NEGATABLE = keywords("BETWEEN IN LIKE ILIKE RLIKE REGEXP");

function negatedIf(negated: boolean, term: Term): Term {
  return negated ? callTerm("not", term) : term;
}

function joined(operator: "and" | "or", terms: readonly Term[]): Term {
  return balanced(terms, (left, right) => callTerm(operator, left, right));
}

/** Reads the NOT inside a predicate, if it comes next. */
function innerNot(parser: Parser): boolean {
  if (parser.at("!")) throw parser.error("SYNTAX_DISCONTINUED", "! stands only before a condition. Write NOT here.");
  return parser.accept("NOT");
}

/** The negation is NULL just where the value is, and refuses what is no condition. */
function isUnknown(value: Term, negated: boolean): Term {
  const checked: Term = { ...callTerm("not", value), label: ([text]) => text };
  if (!negated) return callTerm("isnull", checked);
  return { ...callTerm("isnotnull", checked), label: ([text]) => `(${text} IS NOT UNKNOWN)` };
}

function isPredicate(parser: Parser, value: Term): Term {
  const negated = innerNot(parser);
  const test = parser.expectAny("NULL", "UNKNOWN", "TRUE", "FALSE", "DISTINCT");
  if (test === "UNKNOWN") return isUnknown(value, negated);
  if (test === "NULL") return callTerm(negated ? "isnotnull" : "isnull", value);
  if (test !== "DISTINCT") return negatedIf(negated, callTerm("<=>", value, literal(test === "TRUE", BOOLEAN)));
  parser.expect("FROM");
  return negatedIf(!negated, callTerm("<=>", value, valueExpression(parser)));
}

function inPredicate(parser: Parser, value: Term): Term {
  return parser.bracketed((): Term => {
    if (parser.at(")")) throw parser.error("INVALID_SQL_SYNTAX", "IN needs at least one value.");
    if (startsQuery(parser)) return { kind: "subquery", use: "in", query: parser.query(), values: rowFields(value) };
    return { kind: "call", name: "in", args: [value, ...parser.list(() => parser.expression())] };
  });
}

/** `LIKE ANY (…)` and `LIKE ALL (…)`, which Spark names after a function of its own when the patterns are literals. */
function quantifiedLike(parser: Parser, name: string, value: Term, negated: boolean): Term {
  const all = parser.next().key === "ALL";
  if (parser.at("(", ")")) throw parser.error("INVALID_SQL_SYNTAX", "LIKE needs at least one pattern.");
  const patterns = parser.bracketedList(() => parser.expression());
  const isNamed = patterns.every((pattern) => pattern.kind === "literal" && pattern.type.kind === "string");
  const labelled = (call: CallTerm, label: Label = ([first]) => first): Term => (isNamed ? { ...call, label } : call);
  const label: Label = ([text]) =>
    `${negated ? "not" : ""}like${all ? "all" : "any"}(${name === "ilike" ? `lower(${text})` : text})`;
  const tests = patterns.map((pattern) => {
    const test = labelled(callTerm(name, value, pattern), label);
    return negated ? labelled(callTerm("not", test)) : test;
  });
  return balanced(tests, (left, right) => labelled(callTerm(all ? "and" : "or", left, right)));
}

function likePredicate(parser: Parser, name: string, value: Term): CallTerm {
  const pattern = valueExpression(parser);
  if (endsItem(parser, 1) || !parser.accept("ESCAPE")) return callTerm(name, value, pattern);
  const start = parser.peek();
  const escape = stringText(parser);
  if (escape.length === 1) return callTerm(name, value, pattern, textLiteral(escape));
  throw parser.error("INVALID_ESC", `ESCAPE takes one character, not "${escape}".`, start);
}

function predicate(parser: Parser): Term {
  const value = valueExpression(parser);
  if (!endsItem(parser, 1) && parser.accept("IS")) return isPredicate(parser, value);
  const negated = NEGATABLE.has(parser.peek(1).key) && innerNot(parser);
  if (!NEGATABLE.has(parser.peek().key) || (!negated && endsItem(parser, 1))) return value;
  const operator = parser.next().key.toLowerCase();
  if (operator === "in") return negatedIf(negated, inPredicate(parser, value));
  if (operator === "between") {
    const lower = valueExpression(parser);
    parser.expect("AND");
    return negatedIf(negated, callTerm("between", value, lower, valueExpression(parser)));
  }
  if (operator.startsWith("r")) return negatedIf(negated, callTerm("rlike", value, valueExpression(parser)));
  if (["ANY", "SOME", "ALL"].some((quantifier) => parser.at(quantifier, "("))) {
    return quantifiedLike(parser, operator, value, negated);
  }
  return negatedIf(negated, likePredicate(parser, operator, value));
}

function negation(parser: Parser): Term {
  if (endsItem(parser, 1) || parser.acceptAny("NOT", "!") === undefined) return predicate(parser);
  return callTerm(
    "not",
    parser.nested(() => negation(parser)),
  );
}

export function expression(parser: Parser): Term {
  const alternatives: Term[] = [];
  do {
    const conditions = [negation(parser)];
    while (parser.accept("AND")) conditions.push(negation(parser));
    alternatives.push(joined("and", conditions));
  } while (parser.accept("OR"));
  return joined("or", alternatives);
}
