import type { Ordering } from "../../plan/relation.js";
import type { SortTerm, Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { isWord } from "./names.js";

/** Reads the direction that may follow `child`. */
function sortedBy(parser: Parser, child: Term): SortTerm {
  const descending = parser.acceptAny("ASC", "DESC") === "DESC";
  const nullsFirst = parser.accept("NULLS") ? parser.expectAny("FIRST", "LAST") === "FIRST" : !descending;
  return { kind: "sort", child, descending, nullsFirst };
}

export function ascending(child: Term): SortTerm {
  return { kind: "sort", child, descending: false, nullsFirst: true };
}

export function sortItems(parser: Parser): SortTerm[] {
  return parser.list(() => sortedBy(parser, parser.expression()));
}

/** What follows a query's ORDER BY. */
export function ordering(parser: Parser): Ordering {
  const items = sortItems(parser);
  const [{ child, descending, nullsFirst }] = items;
  return items.length === 1 && isWord(child, "ALL") ? { kind: "all", descending, nullsFirst } : items;
}
