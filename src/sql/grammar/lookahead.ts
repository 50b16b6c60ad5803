// Spark reserves almost no word, so whether one is a keyword or a name is decided by what follows it.
import type { Parser } from "../parser.js";

export function keywords(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

export const SET_OPERATORS = keywords("UNION INTERSECT EXCEPT MINUS");
const BEFORE_BY = keywords("GROUP ORDER SORT CLUSTER DISTRIBUTE");
const CLAUSES = keywords("SELECT FROM WHERE HAVING WINDOW QUALIFY LIMIT OFFSET LATERAL INSERT");
const QUERY_STARTS = keywords("SELECT WITH VALUES TABLE FROM");
const PIPE_OPERATORS = keywords(
  "SELECT EXTEND SET DROP AS WHERE PIVOT UNPIVOT TABLESAMPLE AGGREGATE JOIN INNER CROSS LEFT RIGHT FULL SEMI ANTI NATURAL",
);
const AFTER_NAME = keywords(", ) . = < > <= >= <> != / AS");

/** Whether the token closes a list's item, so that the word before it cannot have begun anything. */
export function endsItem(parser: Parser, ahead: number): boolean {
  const { key } = parser.peek(ahead);
  return key === "," || key === ")" || key === "|>" || parser.atEnd(ahead);
}

/** Whether a clause of a query, or a set operator, begins at the token. */
export function startsClause(parser: Parser, ahead = 0): boolean {
  const { key } = parser.peek(ahead);
  const following = parser.peek(ahead + 1).key;
  if (BEFORE_BY.has(key)) return following === "BY";
  if (endsItem(parser, ahead + 1)) return false;
  return SET_OPERATORS.has(key) || (CLAUSES.has(key) && following !== "FROM");
}

/** `|>`, or a single bar before a pipe operator. */
export function startsPipe(parser: Parser, ahead = 0): boolean {
  const { key } = parser.peek(ahead);
  if (key !== "|") return key === "|>";
  const operator = parser.peek(ahead + 1).key;
  if (operator === "FROM") return false;
  if (!PIPE_OPERATORS.has(operator)) return startsClause(parser, ahead + 1);
  const isCall = ["AGGREGATE", "LEFT", "RIGHT"].includes(operator) && parser.peek(ahead + 2).key === "(";
  return !isCall && !endsItem(parser, ahead + 2) && parser.peek(ahead + 2).key !== "FROM";
}

/** Whether a query begins at the token. `(SELECT 1) UNION …` is one; `(SELECT 1) + 1` and `(SELECT 1)` alone are not. */
export function startsQuery(parser: Parser, ahead = 0): boolean {
  let first = ahead;
  for (; parser.peek(first).key === "("; first++) {
    const after = parser.pastBrackets(first);
    const isWrapped = first > ahead && parser.peek(after).key === ")";
    if (!isWrapped && !startsClause(parser, after) && !startsPipe(parser, after)) return false;
  }
  return QUERY_STARTS.has(parser.peek(first).key) && !AFTER_NAME.has(parser.peek(first + 1).key);
}

export function startsSubquery(parser: Parser, ahead = 0): boolean {
  return parser.peek(ahead).key === "(" && startsQuery(parser, ahead + 1);
}
