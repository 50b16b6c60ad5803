import type { GroupingItem, Relation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { namedExpression } from "./aliases.js";
import { joinClause } from "./from.js";
import { SET_OPERATORS, startsClause } from "./lookahead.js";
import { name, newName } from "./names.js";
import { pivotClause } from "./pivots.js";
import { columnName } from "./primary.js";
import { withPipedClause } from "./result-clauses.js";
import { atSample, withSample } from "./sampling.js";
import { ALL_COLUMNS, selectClause, selectItems } from "./select.js";
import { queryPrimary, setOperator } from "./set-operations.js";
import { groupByClause } from "./grouping.js";
import { windowClause } from "./windows.js";

/** The input's columns and these. What the input had dropped or aggregated is out of reach from here on. */
function extended(input: Relation, items: readonly Term[] = []): Relation {
  return { kind: "select", input, items: [ALL_COLUMNS, ...items], pipe: true };
}

/** What EXTEND or AGGREGATE computes. */
function computedItems(parser: Parser): Term[] {
  const start = parser.peek();
  const items = selectItems(parser);
  if (items.every(({ kind }) => kind !== "star")) return items;
  throw parser.error("INVALID_USAGE_OF_STAR_OR_REGEX", "* computes nothing. Use it after |> SELECT.", start);
}

function where(parser: Parser, input: Relation): Relation {
  const condition = parser.expression();
  if (!parser.at("WINDOW")) return { kind: "filter", input: extended(input), condition };
  throw parser.error("NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE", "Compute a window with |> EXTEND, then filter by it.");
}

function pivot(parser: Parser, input: Relation): Relation | undefined {
  const pivoted = pivotClause(parser, input);
  if (!parser.at("PIVOT") && !parser.at("UNPIVOT")) return pivoted;
  throw parser.error("NOT_ALLOWED_IN_FROM", `Put |> before ${parser.peek().key}.`);
}

/** Each assignment sees those before it. */
function set(parser: Parser, input: Relation): Relation {
  let result = input;
  do {
    const column = name(parser);
    if (parser.at(".")) throw parser.error("MULTIPART_PIPE_SET_KEY", "SET takes a column's name without a qualifier.");
    parser.expect("=");
    result = { kind: "withColumns", input: result, columns: [[column, parser.expression()]], mustExist: true };
  } while (parser.accept(","));
  return result;
}

function aggregateKey(parser: Parser): GroupingItem {
  const isAnalytic = parser.at("ROLLUP", "(") || parser.at("CUBE", "(") || parser.at("GROUPING", "SETS");
  if (isAnalytic || parser.at("ALL")) throw parser.unsupported(`${parser.peek().key} after |> AGGREGATE`);
  return { kind: "key", term: namedExpression(parser, () => parser.at("WITH") || parser.at("GROUPING", "SETS")) };
}

function aggregate(parser: Parser, input: Relation): Relation {
  const items = parser.at("GROUP", "BY") ? [] : computedItems(parser);
  const groupBy = parser.accept("GROUP", "BY") ? parser.list(() => aggregateKey(parser)) : [];
  if (parser.at("WITH") || parser.at("GROUPING")) throw parser.unsupported("Grouping sets after |> AGGREGATE");
  return { kind: "select", input, items, groupBy, keysFirst: true, pipe: true };
}

function select(parser: Parser, input: Relation): Relation {
  const list = selectClause(parser);
  return { kind: "select", input, ...list, groupBy: groupByClause(parser), windows: windowClause(parser) };
}

function drop(parser: Parser, input: Relation): Relation {
  const except = parser.list(() => columnName(parser));
  return { kind: "select", input, items: [{ kind: "star", qualifier: [], except }] };
}

/** What follows `|>`. */
export function pipeOperator(parser: Parser, input: Relation): Relation {
  if (parser.accept("SELECT")) return select(parser, input);
  if (parser.accept("EXTEND")) return extended(input, computedItems(parser));
  if (parser.accept("SET")) return set(parser, input);
  if (parser.accept("DROP")) return drop(parser, input);
  if (parser.accept("WHERE")) return where(parser, input);
  if (parser.accept("AGGREGATE")) return aggregate(parser, input);
  if (parser.accept("AS")) return { kind: "alias", input, name: newName(parser) };
  if (atSample(parser)) return withSample(parser, input);
  const operator = setOperator(parser, SET_OPERATORS);
  if (operator !== undefined) return { kind: "set", ...operator, left: input, right: queryPrimary(parser) };
  if (startsClause(parser)) return withPipedClause(parser, extended(input));
  const result = joinClause(parser, input) ?? pivot(parser, input);
  if (result === undefined) throw parser.unexpected("a pipe operator, such as SELECT, WHERE or AGGREGATE");
  return result;
}
