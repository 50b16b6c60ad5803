import type { Relation, SetRelation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { balanced } from "./balance.js";
import { fromClause, inlineTable } from "./from.js";
import { multipartName } from "./names.js";
import { ALL_COLUMNS, select } from "./select.js";

type SetOperator = Pick<SetRelation, "operation" | "all">;

/** Unions widen their types pair by pair from the left, so only a run too long for that is regrouped. */
const LONGEST_LEFT_DEEP_RUN = 64;

export function queryPrimary(parser: Parser): Relation {
  if (parser.at("(")) return parser.bracketed(() => parser.query());
  if (parser.accept("SELECT")) return select(parser);
  if (parser.accept("VALUES")) return inlineTable(parser);
  if (parser.accept("TABLE")) return { kind: "table", name: multipartName(parser) };
  if (!parser.accept("FROM")) throw parser.unexpected("a query");
  const input = fromClause(parser);
  if (parser.at("INSERT")) throw parser.unsupported("INSERT after FROM");
  if (parser.accept("SELECT")) return select(parser, input);
  return parser.at("|>") || parser.at("|") ? input : { kind: "select", input, items: [ALL_COLUMNS] };
}

/** Reads one of these operators with its ALL or DISTINCT, if it comes next. */
export function setOperator(parser: Parser, words: Iterable<string>): SetOperator | undefined {
  const word = parser.acceptAny(...words);
  if (word === undefined) return undefined;
  const operation = word === "UNION" ? "union" : word === "INTERSECT" ? "intersect" : "except";
  return { operation, all: parser.acceptAny("ALL", "DISTINCT") === "ALL" };
}

function combine(operator: SetOperator, operands: readonly Relation[]): Relation {
  const join = (left: Relation, right: Relation): Relation => ({ kind: "set", ...operator, left, right });
  const regroups = operator.operation !== "except" && operands.length > LONGEST_LEFT_DEEP_RUN;
  return regroups ? balanced(operands, join) : operands.reduce(join);
}

function chain(parser: Parser, words: readonly string[], first: Relation, operand: () => Relation): Relation {
  let run = [first];
  let operator = setOperator(parser, words);
  while (operator !== undefined) {
    run.push(operand());
    const next = setOperator(parser, words);
    if (next?.operation !== operator.operation || next.all !== operator.all) run = [combine(operator, run)];
    operator = next;
  }
  return run[0];
}

function intersections(parser: Parser, first = queryPrimary(parser)): Relation {
  return chain(parser, ["INTERSECT"], first, () => queryPrimary(parser));
}

/** INTERSECT binds tighter than UNION and EXCEPT. `first` is the first operand, if it has been read. */
export function setOperations(parser: Parser, first?: Relation): Relation {
  return chain(parser, ["UNION", "EXCEPT", "MINUS"], intersections(parser, first), () => intersections(parser));
}
