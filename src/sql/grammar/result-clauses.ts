// ORDER BY, LIMIT and the other clauses that may follow any query.
import type { Ordering, Relation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { ascending, ordering, sortItems } from "./sorting.js";
import { windowClause, withWindows } from "./windows.js";

/** All rows are in one partition, so SORT BY and CLUSTER BY order them all, and DISTRIBUTE BY moves nothing. */
function orderClause(parser: Parser): Ordering | undefined {
  const start = parser.peek();
  const orderBy = parser.accept("ORDER", "BY") ? ordering(parser) : undefined;
  const clusterBy = parser.accept("CLUSTER", "BY") ? parser.list(() => ascending(parser.expression())) : undefined;
  const distributeBy = parser.accept("DISTRIBUTE", "BY") ? parser.list(() => parser.expression()) : undefined;
  const sortBy = parser.accept("SORT", "BY") ? sortItems(parser) : undefined;
  if ([orderBy, clusterBy, distributeBy ?? sortBy].filter((clause) => clause !== undefined).length > 1) {
    throw parser.unsupported("Combining ORDER BY, CLUSTER BY and SORT BY or DISTRIBUTE BY", start);
  }
  return orderBy ?? clusterBy ?? sortBy;
}

/** A SELECT takes the ordering in, as its keys may read columns and aggregates that it does not output. */
function ordered(input: Relation, orderBy: Ordering): Relation {
  if (input.kind === "select" && input.orderBy === undefined) return { ...input, orderBy };
  return { kind: "sort", input, orderBy };
}

function withLimit(parser: Parser, input: Relation): Relation {
  const count = !parser.accept("LIMIT", "ALL") && parser.accept("LIMIT") ? parser.expression() : undefined;
  const offset = parser.accept("OFFSET") ? parser.expression() : undefined;
  return count === undefined && offset === undefined ? input : { kind: "limit", input, count, offset };
}

export function withResultClauses(parser: Parser, input: Relation): Relation {
  const orderBy = orderClause(parser);
  const sorted = orderBy === undefined ? input : ordered(input, orderBy);
  return withLimit(parser, withWindows(sorted, windowClause(parser)));
}

/** After `|>` there is an ordering or a limit, never both. */
export function withPipedClause(parser: Parser, input: Relation): Relation {
  const orderBy = orderClause(parser);
  if (parser.at("WINDOW")) throw parser.unsupported("WINDOW as a pipe operator");
  if (orderBy === undefined) return withLimit(parser, input);
  if (!parser.at("LIMIT") && !parser.at("OFFSET")) return { kind: "sort", input, orderBy };
  throw parser.error("MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS", `Put |> before ${parser.peek().key}.`);
}
