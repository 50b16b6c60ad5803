import type { GroupingItem, SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { endsItem, startsSubquery } from "./lookahead.js";
import { isWord } from "./names.js";

const MAX_CUBE_UNITS = 12;

/** `a`, `(a, b)` or `()`. */
function groupingSet(parser: Parser): Term[] {
  if (parser.accept("(", ")")) return [];
  const isList = parser.at("(") && !startsSubquery(parser) && endsItem(parser, parser.pastBrackets());
  return isList ? parser.bracketedList(() => parser.expression()) : [parser.expression()];
}

function rollupOrCube(parser: Parser): Extract<GroupingItem, { units: unknown }> | undefined {
  if (!parser.at("ROLLUP", "(") && !parser.at("CUBE", "(")) return undefined;
  const start = parser.next();
  const units = parser.bracketedList(() => groupingSet(parser));
  if (units.some((unit) => unit.length === 0)) {
    throw parser.error("INVALID_SQL_SYNTAX", `${start.key} cannot hold an empty set. Use GROUPING SETS.`, start);
  }
  return { kind: start.key === "CUBE" ? "cube" : "rollup", units };
}

/** One element of GROUPING SETS, as the sets that it stands for. */
function setsOfElement(parser: Parser): (readonly Term[])[] {
  if (parser.at("GROUPING", "SETS")) return parser.nested(() => groupingSets(parser));
  const start = parser.peek();
  const item = rollupOrCube(parser);
  if (item === undefined) return [groupingSet(parser)];
  const { kind, units } = item;
  if (kind === "rollup") return [...units.map((_, dropped) => units.slice(0, units.length - dropped).flat()), []];
  if (units.length > MAX_CUBE_UNITS) {
    throw parser.error("LIMIT_EXCEEDED", `A CUBE inside GROUPING SETS may have ${MAX_CUBE_UNITS} parts.`, start);
  }
  return units.reduceRight<Term[][]>((sets, unit) => [...sets.map((set) => [...unit, ...set]), ...sets], [[]]);
}

function groupingSets(parser: Parser): (readonly Term[])[] {
  parser.expect("GROUPING", "SETS");
  return parser.bracketedList(() => setsOfElement(parser)).flat();
}

function groupingItem(parser: Parser): GroupingItem {
  if (parser.at("GROUPING", "SETS")) return { kind: "sets", sets: groupingSets(parser) };
  return rollupOrCube(parser) ?? { kind: "key", term: parser.expression() };
}

export function groupByClause(parser: Parser): SelectRelation["groupBy"] {
  if (!parser.accept("GROUP", "BY")) return undefined;
  const items = parser.list(() => groupingItem(parser));
  const keys = items.flatMap((item) => (item.kind === "key" ? [item.term] : []));
  if (keys.length < items.length) return items;

  // Hive's spellings, which follow the keys.
  if (parser.at("GROUPING", "SETS")) return [{ kind: "sets", sets: groupingSets(parser), columns: keys }];
  if (!parser.accept("WITH")) return keys.length === 1 && isWord(keys[0], "ALL") ? "all" : items;
  const kind = parser.expectAny("ROLLUP", "CUBE") === "CUBE" ? "cube" : "rollup";
  return [{ kind, units: keys.map((key) => [key]) }];
}
