import type { SelectRelation } from "../../plan/relation.js";
import { callTerm, type FrameBound, type FrameSpec, type WindowSpecTerm } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { atName, name, newName } from "./names.js";
import { sortItems } from "./sorting.js";

function frameBound(parser: Parser): FrameBound {
  if (parser.accept("UNBOUNDED", "PRECEDING")) return "unboundedPreceding";
  if (parser.accept("UNBOUNDED", "FOLLOWING")) return "unboundedFollowing";
  if (parser.accept("CURRENT", "ROW")) return "currentRow";
  const offset = parser.expression();
  return { offset: parser.expectAny("PRECEDING", "FOLLOWING") === "PRECEDING" ? callTerm("-", offset) : offset };
}

function frame(parser: Parser): FrameSpec | undefined {
  const keyword = parser.acceptAny("ROWS", "RANGE");
  if (keyword === undefined) return undefined;
  const unit = keyword === "ROWS" ? "rows" : "range";
  if (!parser.accept("BETWEEN")) return { unit, start: frameBound(parser), end: "currentRow" };
  const start = frameBound(parser);
  parser.expect("AND");
  return { unit, start, end: frameBound(parser) };
}

/** What follows OVER: a spec in brackets, or the name of one. */
export function windowSpec(parser: Parser): WindowSpecTerm | string {
  if (!parser.at("(")) return newName(parser);
  return parser.bracketed(() => {
    if (atName(parser) && parser.peek(1).key === ")") return name(parser);
    const isPartitioned = ["PARTITION", "DISTRIBUTE", "CLUSTER"].some((word) => parser.accept(word, "BY"));
    const partitionBy = isPartitioned ? parser.list(() => parser.expression()) : [];
    const orderBy = parser.accept("ORDER", "BY") || parser.accept("SORT", "BY") ? sortItems(parser) : [];
    return { partitionBy, orderBy, frame: frame(parser) };
  });
}

export function windowClause(parser: Parser): SelectRelation["windows"] {
  if (!parser.accept("WINDOW")) return undefined;
  const defined = new Set<string>();
  return parser.list(() => {
    const start = parser.peek();
    const windowName = newName(parser);
    if (defined.has(windowName)) {
      throw parser.error("INVALID_SQL_SYNTAX", `The window ${windowName} is defined twice. Rename one.`, start);
    }
    defined.add(windowName);
    parser.expect("AS");
    return [windowName, windowSpec(parser)];
  });
}
