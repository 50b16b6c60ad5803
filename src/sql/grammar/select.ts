import type { Relation, SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { namedExpression } from "./aliases.js";
import { fromClause, withLateralViews } from "./from.js";
import { groupByClause } from "./grouping.js";
import { endsItem, startsClause } from "./lookahead.js";
import { atName } from "./names.js";
import { windowClause, withWindows } from "./windows.js";

export const ALL_COLUMNS: Term = { kind: "star", qualifier: [] };

export function selectItems(parser: Parser): Term[] {
  const first = parser.peek();
  return parser.list(() => {
    const isTableNext = atName(parser, 1) && parser.peek(1).key !== "AS" && startsClause(parser);
    if (parser.peek() !== first && parser.at("FROM") && isTableNext) {
      throw parser.error("TRAILING_COMMA_IN_SELECT", "Remove the comma before FROM.");
    }
    return namedExpression(parser);
  });
}

/** What follows SELECT, up to the next clause. */
export function selectClause(parser: Parser): Pick<SelectRelation, "distinct" | "items"> {
  const isColumn = endsItem(parser, 1) || parser.peek(1).key === "FROM";
  const distinct = !isColumn && parser.acceptAny("DISTINCT", "ALL") === "DISTINCT";
  if (parser.at("TRANSFORM", "(") && ["USING", "ROW"].includes(parser.peek(parser.pastBrackets(1)).key)) {
    throw parser.unsupported("TRANSFORM with a script");
  }
  return { distinct, items: selectItems(parser) };
}

function condition(parser: Parser, keyword: string): Term | undefined {
  return parser.accept(keyword) ? parser.expression() : undefined;
}

/** A SELECT from after that word. `leading` is the FROM clause, if it came first. */
export function select(parser: Parser, leading?: Relation): Relation {
  const list = selectClause(parser);
  let input = leading ?? (parser.accept("FROM") ? fromClause(parser) : undefined);
  const oneRow: Relation = { kind: "select", items: [] };
  if (parser.at("LATERAL", "VIEW")) input = withLateralViews(parser, input ?? oneRow);
  const where = condition(parser, "WHERE");
  if (where !== undefined) input = { kind: "filter", input: input ?? oneRow, condition: where };
  const groupBy = groupByClause(parser);
  const having = condition(parser, "HAVING");
  const windows = windowClause(parser);
  const qualify = condition(parser, "QUALIFY");
  return withWindows({ kind: "select", input, ...list, groupBy, having, qualify }, windows);
}
