import type { GroupingItem, Relation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { namedExpression, tableAlias } from "./aliases.js";
import { joinClause } from "./from.js";
import { SET_OPERATORS, startsClause } from "./lookahead.js";
import { name } from "./names.js";
import { pivotClause } from "./pivots.js";
import { columnName } from "./primary.js";
import { withResultClauses } from "./result-clauses.js";
import { withSample } from "./sampling.js";
import { ALL_COLUMNS, selectClause, selectItems } from "./select.js";
import { queryPrimary, setOperator } from "./set-operations.js";
import { groupByClause } from "./grouping.js";
import { windowClause } from "./windows.js";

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
  const items = parser.at("GROUP", "BY") ? [] : selectItems(parser);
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
  if (parser.accept("EXTEND")) {
    return { kind: "select", input, items: [ALL_COLUMNS, ...selectItems(parser)], windows: windowClause(parser) };
  }
  if (parser.accept("SET")) return set(parser, input);
  if (parser.accept("DROP")) return drop(parser, input);
  if (parser.accept("WHERE")) return { kind: "filter", input, condition: parser.expression() };
  if (parser.accept("AGGREGATE")) return aggregate(parser, input);
  if (parser.at("AS")) return { kind: "alias", input, ...tableAlias(parser) };
  if (parser.at("TABLESAMPLE", "(")) return withSample(parser, input);
  const operator = setOperator(parser, SET_OPERATORS);
  if (operator !== undefined) return { kind: "set", ...operator, left: input, right: queryPrimary(parser) };
  if (startsClause(parser)) return withResultClauses(parser, input, true);
  const extended = joinClause(parser, input) ?? pivotClause(parser, input);
  if (extended === undefined) throw parser.unexpected("a pipe operator, such as SELECT, WHERE or AGGREGATE");
  return extended;
}
