// Comparison, arithmetic, and what may follow a value: `[key]`, `.field` and `::type`.
import { textLiteral } from "../../plan/expression.js";
import { callTerm, type Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { dataType } from "./literals.js";
import { endsItem, startsPipe } from "./lookahead.js";
import { atName, name } from "./names.js";
import { atNumber } from "./numbers.js";
import { primary } from "./primary.js";

/** From the loosest to the tightest. All group to the left. */
const LEVELS = ["= == <=> <> != < <= !> > >= !<", "|", "^", "&", "<< >> >>>", "+ - ||", "* / % DIV"];
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.split(" ").map((key) => [key, level])));

const FUNCTION_OF: Readonly<Record<string, string | undefined>> = {
  "==": "=",
  "<>": "!=",
  "!>": "<=",
  "!<": ">=",
  "||": "concat",
  DIV: "div",
};

function withSuffixes(parser: Parser): Term {
  let term = primary(parser);
  for (;;) {
    if (parser.accept("[")) {
      term = { kind: "extract", child: term, key: parser.expression() };
      parser.expect("]");
    } else if (parser.accept(".")) {
      const field = name(parser);
      if (term.kind === "name") term = { kind: "name", parts: [...term.parts, field] };
      else term = { kind: "extract", child: term, key: textLiteral(field) };
    } else if (parser.accept("::")) term = { kind: "cast", child: term, type: dataType(parser), try: false };
    else if (parser.at("COLLATE") && atName(parser, 1)) throw parser.unsupported("COLLATE");
    else if (parser.at(":") && atName(parser, 1)) throw parser.unsupported("A path into a VARIANT");
    else return term;
  }
}

function unary(parser: Parser): Term {
  const operator = atNumber(parser) ? undefined : parser.acceptAny("-", "+", "~");
  if (operator === undefined) return withSuffixes(parser);
  const operand = parser.nested(() => unary(parser));
  return callTerm(operator, operand);
}

export function valueExpression(parser: Parser, loosestLevel = 0): Term {
  let left = unary(parser);
  for (;;) {
    const { key } = parser.peek();
    const level = LEVEL_OF.get(key);
    if (level === undefined || level < loosestLevel || startsPipe(parser)) return left;
    if (key === "DIV" && endsItem(parser, 1)) return left;
    parser.next();
    const right = parser.nested(() => valueExpression(parser, level + 1));
    left = callTerm(FUNCTION_OF[key] ?? key, left, right);
  }
}
