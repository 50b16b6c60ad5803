import type { Relation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { endsItem, keywords, SET_OPERATORS, startsClause, startsQuery } from "./lookahead.js";
import { atName, nameList, newName } from "./names.js";

const JOIN_WORDS = keywords("ANTI CROSS FULL INNER JOIN LATERAL LEFT NATURAL ON RIGHT SEMI USING");
const RELATION_SUFFIXES = keywords("PIVOT UNPIVOT TABLESAMPLE");
const SUFFIX_OPENINGS = keywords("( INCLUDE EXCLUDE");

/** `isKeyword` tells of a word that the enclosing rule is waiting for, and so is no alias without AS. */
export function withAlias(parser: Parser, child: Term, isKeyword = (): boolean => false): Term {
  const explicit = !endsItem(parser, 1) && parser.accept("AS");
  if (parser.at("(") && atName(parser, 1) && !startsQuery(parser, 1)) {
    return { kind: "alias", child, names: nameList(parser) };
  }
  const implicit = atName(parser) && !startsClause(parser) && !isKeyword();
  return explicit || implicit ? { kind: "alias", child, names: [newName(parser)] } : child;
}

export function namedExpression(parser: Parser, isKeyword?: () => boolean): Term {
  return withAlias(parser, parser.expression(), isKeyword);
}

export function withTableAlias(parser: Parser, input: Relation): Relation {
  const explicit = parser.accept("AS");
  const { key } = parser.peek();
  const isReserved = JOIN_WORDS.has(key) || SET_OPERATORS.has(key);
  if (explicit && isReserved) throw parser.unexpected("an alias (this word needs backticks)");
  const isSuffix = RELATION_SUFFIXES.has(key) && SUFFIX_OPENINGS.has(parser.peek(1).key);
  if (!explicit && (!atName(parser) || isReserved || isSuffix || startsClause(parser))) return input;
  return { kind: "alias", input, name: newName(parser), columns: parser.at("(") ? nameList(parser) : undefined };
}
