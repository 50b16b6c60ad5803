import type { CommonTable, Relation, WithRelation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { startsPipe, startsSubquery } from "./lookahead.js";
import { atName, nameList, newName } from "./names.js";
import { plainNumber } from "./numbers.js";
import { pipeOperator } from "./pipes.js";
import { withResultClauses } from "./result-clauses.js";
import { setOperations } from "./set-operations.js";

function commonTable(parser: Parser, recursive: boolean): CommonTable {
  const name = newName(parser);
  const columns = parser.at("(") && atName(parser, 1) && !startsSubquery(parser) ? nameList(parser) : undefined;
  const maxLevels = recursive && parser.accept("MAX", "RECURSION", "LEVEL") ? plainNumber(parser) : undefined;
  parser.accept("AS");
  return { name, columns, maxLevels, query: parser.bracketed(() => parser.query()) };
}

/** Reads a WITH clause, if one comes next. */
export function withClause(parser: Parser): Omit<WithRelation, "input"> | undefined {
  const start = parser.peek();
  if (!parser.accept("WITH")) return undefined;
  const recursive = atName(parser, 1) && parser.peek(1).key !== "AS" && parser.accept("RECURSIVE");
  const tables = parser.list(() => commonTable(parser, recursive));
  const names = new Set<string>();
  for (const { name } of tables) {
    if (names.has(name.toLowerCase())) {
      throw parser.error("DUPLICATED_CTE_NAMES", `WITH defines ${name} twice. Rename one.`, start);
    }
    names.add(name.toLowerCase());
  }
  return { kind: "with", recursive, tables };
}

/** A query from after its WITH clause. */
export function queryBody(parser: Parser, common?: Omit<WithRelation, "input">): Relation {
  let input = withResultClauses(parser, setOperations(parser));
  while (startsPipe(parser)) {
    parser.next();
    input = withResultClauses(parser, setOperations(parser, pipeOperator(parser, input)));
  }
  return common === undefined ? input : { ...common, input };
}

export function query(parser: Parser): Relation {
  return queryBody(parser, withClause(parser));
}
