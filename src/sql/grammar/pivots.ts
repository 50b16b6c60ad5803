import type { Relation, UnpivotRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { namedExpression, withAlias, withTableAlias } from "./aliases.js";
import { name, nameList } from "./names.js";
import { columnName } from "./primary.js";

function columnOrColumns(parser: Parser): Term[] {
  return parser.at("(") ? parser.bracketedList(() => columnName(parser)) : [columnName(parser)];
}

function pivot(parser: Parser, input: Relation): Relation {
  const aggregates = parser.list(() => namedExpression(parser, () => parser.at("FOR")));
  parser.expect("FOR");
  const columns = columnOrColumns(parser);
  parser.expect("IN");
  const values = parser.bracketedList(() => namedExpression(parser));
  const column: Term = columns.length === 1 ? columns[0] : { kind: "call", name: "struct", args: columns };
  return { kind: "pivot", input, column, values, aggregates };
}

function unpivotGroup(parser: Parser): NonNullable<UnpivotRelation["groups"]>[number] {
  const terms = columnOrColumns(parser);
  const named = withAlias(parser, terms[0]);
  return { terms, name: named.kind === "alias" ? named.names[0] : undefined };
}

function unpivot(parser: Parser, input: Relation, includeNulls: boolean): Relation {
  const valueColumns = parser.at("(") ? nameList(parser) : [name(parser)];
  parser.expect("FOR");
  const nameColumn = name(parser);
  parser.expect("IN");
  const groups = parser.bracketedList(() => unpivotGroup(parser));
  return { kind: "unpivot", input, groups, nameColumn, valueColumns, includeNulls };
}

/** Reads PIVOT or UNPIVOT, if one comes next. */
export function pivotClause(parser: Parser, input: Relation): Relation | undefined {
  const keyword = parser.acceptAny("PIVOT", "UNPIVOT");
  if (keyword === undefined) return undefined;
  const nulls = keyword === "UNPIVOT" ? parser.acceptAny("INCLUDE", "EXCLUDE") : undefined;
  if (nulls !== undefined) parser.expect("NULLS");
  const result = parser.bracketed(() =>
    keyword === "PIVOT" ? pivot(parser, input) : unpivot(parser, input, nulls === "INCLUDE"),
  );
  return withTableAlias(parser, result);
}
