import type { JoinType } from "../../plan/plan.js";
import type { JoinRelation, Relation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { withTableAlias } from "./aliases.js";
import { callArguments, functionName } from "./calls.js";
import { endsItem, startsClause, startsSubquery } from "./lookahead.js";
import { atName, multipartName, nameList, newName } from "./names.js";
import { pivotClause } from "./pivots.js";
import { rowFields } from "./rows.js";
import { atSample, withSample } from "./sampling.js";

/** What follows VALUES. */
export function inlineTable(parser: Parser): Relation {
  return withTableAlias(parser, { kind: "values", rows: parser.list(() => rowFields(parser.expression())) });
}

function tableOrFunction(parser: Parser): Relation {
  if (parser.at("STREAM") && (parser.peek(1).key === "(" || parser.peek(2).key === ".")) {
    throw parser.unsupported("A streaming query");
  }
  if (parser.at("UNNEST", "(")) throw parser.unsupported("UNNEST (use explode or posexplode)");
  const name = multipartName(parser);
  if (parser.at("(")) {
    const call = parser.bracketed(() => callArguments(parser));
    return { kind: "tableFunction", name: functionName(name), ...call };
  }
  const skipped = parser.at("FOR") ? 1 : 0;
  if (parser.at("@") || (parser.peek(skipped + 1).key === "AS" && parser.peek(skipped + 2).key === "OF")) {
    throw parser.unsupported("Reading an earlier version of a table");
  }
  if (parser.at("WITH", "(")) throw parser.unsupported("WITH options after a table's name");
  if (parser.at("WATERMARK") && parser.peek(2).key === "DELAY") throw parser.unsupported("WATERMARK");
  if (parser.at("-") && atName(parser, 1)) {
    throw parser.error("INVALID_IDENTIFIER", "Put backticks around a name that holds a hyphen.");
  }
  return { kind: "table", name };
}

function relationPrimary(parser: Parser): Relation {
  if (!endsItem(parser, 1) && !startsClause(parser, 1) && parser.accept("VALUES")) return inlineTable(parser);
  let source: Relation;
  if (startsSubquery(parser)) source = { kind: "alias", input: parser.bracketed(() => parser.query()) };
  else if (parser.at("(")) source = parser.bracketed(() => parser.nested(() => relation(parser)));
  else if (atName(parser)) source = tableOrFunction(parser);
  else throw parser.unexpected("a table or a query in brackets");
  const aliased = withTableAlias(parser, withSample(parser, source));
  if (atSample(parser)) throw parser.unexpected("TABLESAMPLE before the alias, not after it");
  return aliased;
}

/** Reads up to and including JOIN. CROSS is a type of its own here, as it cannot be NATURAL. */
function joinType(parser: Parser): JoinType | "cross" | undefined {
  if (parser.accept("JOIN")) return "inner";
  const side = parser.acceptAny("INNER", "CROSS", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI");
  if (side === undefined) return undefined;
  const refined = side === "LEFT" ? parser.acceptAny("SEMI", "ANTI") : undefined;
  if (refined === undefined && ["LEFT", "RIGHT", "FULL"].includes(side)) parser.accept("OUTER");
  parser.expect("JOIN");
  return (refined ?? side).toLowerCase() as JoinType | "cross";
}

function joinCriteria(parser: Parser): Pick<JoinRelation, "condition" | "using"> {
  if (parser.accept("ON")) return { condition: parser.expression() };
  return parser.accept("USING") ? { using: nameList(parser) } : {};
}

function lateralPrimary(parser: Parser): Relation {
  const start = parser.peek();
  const right = relationPrimary(parser);
  const source = right.kind === "alias" && right.name !== undefined ? right.input : right;
  if (source.kind !== "table") return right;
  throw parser.error("INVALID_SQL_SYNTAX", "LATERAL takes a subquery or a table function.", start);
}

/** Reads a join onto `left`, if one comes next. */
export function joinClause(parser: Parser, left: Relation): Relation | undefined {
  const start = parser.peek();
  const natural = parser.accept("NATURAL");
  const type = joinType(parser);
  if (type === undefined && natural) throw parser.unexpected("JOIN");
  if (type === undefined) return undefined;
  const lateral = parser.accept("LATERAL");
  const right = lateral ? lateralPrimary(parser) : relationPrimary(parser);
  const criteria = natural ? { using: "natural" as const } : joinCriteria(parser);
  if (natural && (lateral || ["cross", "semi", "anti"].includes(type))) {
    const message = `A NATURAL join cannot be ${lateral ? "LATERAL" : type.toUpperCase()}. Join with ON instead.`;
    throw parser.error("INCOMPATIBLE_JOIN_TYPES", message, start);
  }
  if (lateral && criteria.using !== undefined) throw parser.unsupported("A LATERAL join with USING", start);
  if (lateral && !["inner", "cross", "left"].includes(type)) {
    throw parser.error("INVALID_LATERAL_JOIN_TYPE", "A LATERAL join must be INNER, CROSS or LEFT.", start);
  }
  return { kind: "join", type: type === "cross" ? "inner" : type, left, right, lateral, ...criteria };
}

function withExtensions(parser: Parser, first: Relation): Relation {
  for (let result = first; ;) {
    const extended = joinClause(parser, result) ?? pivotClause(parser, result);
    if (extended === undefined) return result;
    result = extended;
  }
}

function relation(parser: Parser): Relation {
  return withExtensions(parser, parser.accept("LATERAL") ? lateralPrimary(parser) : relationPrimary(parser));
}

function lateralView(parser: Parser, input: Relation): Relation {
  const outer = parser.peek(1).key !== "(" && parser.accept("OUTER");
  const called = functionName(multipartName(parser));
  const generator = { kind: "call", name: called, ...parser.bracketed(() => callArguments(parser)) } as const;
  // In `explode(xs) AS x`, AS is the view's name.
  const name = newName(parser);
  const hasColumns = parser.accept("AS") || (atName(parser) && !startsClause(parser) && !parser.at("PIVOT", "("));
  const columns = hasColumns ? parser.list(() => newName(parser)) : [];
  return { kind: "lateralView", input, generator, outer, name, columns };
}

export function withLateralViews(parser: Parser, input: Relation): Relation {
  let result = input;
  while (parser.accept("LATERAL", "VIEW")) result = lateralView(parser, result);
  return result;
}

/** What follows FROM. In `a, b JOIN c` the join takes both `a` and `b` as its left side. */
export function fromClause(parser: Parser): Relation {
  let result = relation(parser);
  while (parser.accept(",")) {
    const lateral = parser.accept("LATERAL");
    const right = lateral ? lateralPrimary(parser) : relationPrimary(parser);
    result = withExtensions(parser, { kind: "join", type: "inner", left: result, right, lateral });
  }
  result = withLateralViews(parser, result);
  if (!parser.at("PIVOT") && !parser.at("UNPIVOT")) return result;
  throw parser.error("NOT_ALLOWED_IN_FROM", "Put a LATERAL VIEW in a subquery before pivoting its rows.");
}
