import { setsOfUnits } from "../../analyzer/select/grouping-sets.js";
import { checkLimit } from "../../errors/limits.js";
import type { GroupingItem, SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { endsItem, startsSubquery } from "./lookahead.js";
import { isWord } from "./names.js";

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
function setsOfElement(parser: Parser): readonly (readonly Term[])[] {
  if (parser.at("GROUPING", "SETS")) return parser.nested(() => groupingSets(parser));
  const item = rollupOrCube(parser);
  return item === undefined ? [groupingSet(parser)] : setsOfUnits(item.kind, item.units);
}

function groupingSets(parser: Parser): (readonly Term[])[] {
  parser.expect("GROUPING", "SETS");
  let count = 0;
  const elements = parser.bracketedList(() => {
    const sets = setsOfElement(parser);
    checkLimit("groupingSets", (count += sets.length));
    return sets;
  });
  return elements.flat();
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
