import type { Relation, SelectRelation } from "../../plan/relation.js";
import { callTerm, type FrameBound, type FrameSpec, type Term, type WindowSpecTerm } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { atName, name, newName } from "./names.js";
import { sortItems } from "./sorting.js";

type NamedWindows = NonNullable<SelectRelation["windows"]>;

/** Literals, and casts and operators over them. */
function isPlainConstant(term: Term): boolean {
  if (term.kind === "cast") return isPlainConstant(term.child);
  if (term.kind === "call") return /^\W/.test(term.name) && term.args.every(isPlainConstant);
  return term.kind === "literal" || term.kind === "typedText";
}

function frameBound(parser: Parser): FrameBound {
  if (parser.accept("UNBOUNDED", "PRECEDING")) return "unboundedPreceding";
  if (parser.accept("UNBOUNDED", "FOLLOWING")) return "unboundedFollowing";
  if (parser.accept("CURRENT", "ROW")) return "currentRow";
  const start = parser.peek();
  const offset = parser.expression();
  const precedes = parser.expectAny("PRECEDING", "FOLLOWING") === "PRECEDING";
  if (isPlainConstant(offset)) return { offset: precedes ? callTerm("-", offset) : offset };
  throw parser.error("INVALID_SQL_SYNTAX", "A frame's bound must be a literal, with no column or call in it.", start);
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
  if (!parser.at("(")) return name(parser);
  return parser.bracketed(() => {
    if (atName(parser) && parser.peek(1).key === ")") return name(parser);
    const isPartitioned = ["PARTITION", "DISTRIBUTE", "CLUSTER"].some((word) => parser.accept(word, "BY"));
    const partitionBy = isPartitioned ? parser.list(() => parser.expression()) : [];
    const orderBy = parser.accept("ORDER", "BY") || parser.accept("SORT", "BY") ? sortItems(parser) : [];
    return { partitionBy, orderBy, frame: frame(parser) };
  });
}

/** The specs that a WINDOW clause names, if one comes next. One may stand for another, but not for a third in turn. */
export function windowClause(parser: Parser): NamedWindows | undefined {
  const start = parser.peek();
  if (!parser.accept("WINDOW")) return undefined;
  const fault = (message: string): Error => parser.error("INVALID_SQL_SYNTAX", message, start);
  const written = new Map<string, WindowSpecTerm | string>();
  parser.list(() => {
    const windowName = newName(parser);
    if (written.has(windowName)) throw fault(`The window ${windowName} is defined twice. Rename one.`);
    parser.expect("AS");
    written.set(windowName, windowSpec(parser));
  });
  return Array.from(written, ([windowName, definition]) => {
    const spec = typeof definition === "string" ? written.get(definition) : definition;
    if (typeof spec === "object") return [windowName, spec];
    throw fault(`The window ${windowName} must be a spec in brackets, or name one that this clause spells out.`);
  });
}

/** Lets every SELECT that the relation is made of see these windows, after its own. */
export function withWindows(relation: Relation, windows: NamedWindows | undefined): Relation {
  if (windows === undefined) return relation;
  if ("left" in relation) {
    return { ...relation, left: withWindows(relation.left, windows), right: withWindows(relation.right, windows) };
  }
  if (!("input" in relation || relation.kind === "select")) return relation;
  const named =
    relation.kind === "select" ? { ...relation, windows: [...(relation.windows ?? []), ...windows] } : relation;
  return named.input === undefined ? named : { ...named, input: withWindows(named.input, windows) };
}
