// Functions whose arguments are set apart by keywords, as in `trim(BOTH 'x' FROM name)`.
import { textLiteral } from "../../plan/expression.js";
import { callTerm, type Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { atString, dataType, stringText } from "./literals.js";
import { keywords } from "./lookahead.js";
import { name } from "./names.js";

/** Reads what stands between the brackets. */
type Form = (parser: Parser, called: string) => Term;

const DATETIME_UNITS = keywords(
  "YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND NANOSECOND",
);
const TRIM_FUNCTIONS = { BOTH: "trim", LEADING: "ltrim", TRAILING: "rtrim" };

/** Whether the keyword or comma stands directly inside the brackets of the call that comes next, and how often. */
function countInCall(parser: Parser, key: string): number {
  let count = 0;
  const end = parser.pastBrackets(1) - 1;
  for (let ahead = 2; ahead < end; ahead = parser.peek(ahead).key === "(" ? parser.pastBrackets(ahead) : ahead + 1) {
    if (parser.peek(ahead).key === key && parser.peek(ahead - 1).key !== "DISTINCT") count++;
  }
  return count;
}

/** The expression after the keyword, in a list of one; an empty list if the keyword is absent. */
function optional(parser: Parser, keyword: string): Term[] {
  return parser.accept(keyword) ? [parser.expression()] : [];
}

function required(parser: Parser, keyword: string): Term {
  parser.expect(keyword);
  return parser.expression();
}

function cast(parser: Parser, called: string): Term {
  const child = parser.expression();
  parser.expect("AS");
  return { kind: "cast", child, type: dataType(parser), try: called === "try_cast" };
}

function extract(parser: Parser): Term {
  const field = atString(parser) ? stringText(parser) : name(parser);
  return callTerm("extract", textLiteral(field), required(parser, "FROM"));
}

function trim(parser: Parser): Term {
  const side = parser.acceptAny("BOTH", "LEADING", "TRAILING") ?? "BOTH";
  const characters = parser.at("FROM") ? [] : [parser.expression()];
  return callTerm(TRIM_FUNCTIONS[side], ...characters, required(parser, "FROM"));
}

function substring(parser: Parser): Term {
  return callTerm("substring", parser.expression(), required(parser, "FROM"), ...optional(parser, "FOR"));
}

function overlay(parser: Parser): Term {
  const [text, replacement] = [parser.expression(), required(parser, "PLACING")];
  return callTerm("overlay", text, replacement, required(parser, "FROM"), ...optional(parser, "FOR"));
}

function position(parser: Parser): Term {
  return callTerm("locate", parser.value(), required(parser, "IN"));
}

function withUnit(parser: Parser, called: string): Term {
  const unit = parser.next();
  if (!DATETIME_UNITS.has(unit.key)) {
    const message = `${called} takes a unit without quotes: ${[...DATETIME_UNITS].join(", ")}.`;
    throw parser.error("INVALID_PARAMETER_VALUE", message, unit);
  }
  const target = called.endsWith("add") ? "timestampadd" : "timestampdiff";
  return callTerm(target, textLiteral(unit.text), required(parser, ","), required(parser, ","));
}

function findForm(parser: Parser): Form | undefined {
  switch (parser.peek().key) {
    case "CAST":
    case "TRY_CAST":
      return cast;
    case "EXTRACT":
      return countInCall(parser, "FROM") > 0 ? extract : undefined;
    case "TRIM":
      return countInCall(parser, "FROM") > 0 ? trim : undefined;
    case "SUBSTR":
    case "SUBSTRING":
      return countInCall(parser, "FROM") > 0 ? substring : undefined;
    case "OVERLAY":
      return countInCall(parser, "PLACING") > 0 ? overlay : undefined;
    case "POSITION":
      return countInCall(parser, "IN") > 0 && countInCall(parser, ",") === 0 ? position : undefined;
    case "TIMESTAMPADD":
    case "DATEADD":
    case "DATE_ADD":
    case "TIMESTAMPDIFF":
    case "DATEDIFF":
    case "DATE_DIFF":
    case "TIMEDIFF": {
      const hasUnit = DATETIME_UNITS.has(parser.peek(2).key) || parser.peek(2).kind === "string";
      return hasUnit && parser.peek(3).key === "," && countInCall(parser, ",") === 2 ? withUnit : undefined;
    }
    default:
      return undefined;
  }
}

/** Reads a call in one of these forms, if one comes next. The same functions also take plain arguments. */
export function specialForm(parser: Parser): Term | undefined {
  const form = parser.peek(1).key === "(" ? findForm(parser) : undefined;
  if (form === undefined) return undefined;
  const called = parser.next().key.toLowerCase();
  return parser.bracketed(() => form(parser, called));
}
