import { analyze } from "../../analyzer/analyze.js";
import { storageOf } from "../../io/storage.js";
import { literal } from "../../plan/expression.js";
import { scan } from "../../plan/leaves.js";
import type { Relation, WithRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { StructType, VOID } from "../../types/data-type.js";
import { insertRows, resolvePartition, targetFields } from "../catalog/insertion.js";
import { stringText } from "../grammar/literals.js";
import { startsSubquery } from "../grammar/lookahead.js";
import { atName, isWord, multipartName, nameList } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import { partitionClause } from "./clauses.js";
import { type Command, effect, type StatementRule } from "./command.js";

/** Puts each column's default where VALUES or a select list has the word DEFAULT. */
function withDefaults(query: Relation, defaults: readonly (Term | undefined)[]): Relation {
  const fill = (term: Term, position: number): Term =>
    isWord(term, "DEFAULT") ? (defaults[position] ?? literal(null, VOID)) : term;
  if (query.kind === "values") return { ...query, rows: query.rows.map((row) => row.map(fill)) };
  return query.kind === "select" ? { ...query, items: query.items.map(fill) } : query;
}

/** What follows INSERT. `common` is the WITH clause, if one came first. */
export function insert(parser: Parser, common?: Omit<WithRelation, "input">): Command {
  const mode = parser.expectAny("INTO", "OVERWRITE") === "INTO" ? "append" : "overwrite";
  if (parser.at("LOCAL", "DIRECTORY") || (parser.at("DIRECTORY") && parser.peek(1).kind === "string")) {
    throw parser.unsupported("INSERT OVERWRITE DIRECTORY");
  }
  parser.accept("TABLE");
  const name = multipartName(parser);
  const spec = partitionClause(parser);
  if (parser.at("IF") || parser.at("REPLACE")) throw parser.unsupported(`${parser.peek().key} in an INSERT`);
  const byName = parser.accept("BY", "NAME");
  const hasList = !byName && parser.at("(") && atName(parser, 1) && !startsSubquery(parser);
  const listed = hasList ? nameList(parser) : undefined;
  const query = parser.query();
  return effect((state) => {
    const table = state.catalog.table(name, "INSERT");
    const partition = resolvePartition(state, table, spec);
    const defaults = targetFields(state, table, listed, partition).map((f) => table.definition.defaults?.get(f.name));
    const input = withDefaults(query, defaults);
    const { plan } = analyze(common === undefined ? input : { ...common, input }, state);
    insertRows(state, table, plan, { mode, partition, columns: byName ? "byName" : listed });
  });
}

/** Copies the rows of files in the table's own format. Unlike Hive, it never moves or deletes them. */
function loadData(parser: Parser): Command {
  parser.accept("LOCAL");
  parser.expect("INPATH");
  const location = stringText(parser);
  const mode = parser.accept("OVERWRITE") ? "overwrite" : "append";
  parser.expect("INTO", "TABLE");
  const name = multipartName(parser);
  const spec = partitionClause(parser);
  return effect((state) => {
    const table = state.catalog.table(name, "LOAD DATA");
    const partition = resolvePartition(state, table, spec);
    const schema = new StructType(targetFields(state, table, undefined, partition));
    const { format, options } = table.definition;
    const source = storageOf(state).tableSource(state, {
      location,
      format,
      options,
      schema,
      partitionBy: [],
      mustExist: true,
    });
    insertRows(state, table, scan(source), { mode, partition });
  });
}

export const INSERT_STATEMENTS: readonly StatementRule[] = [
  ["INSERT", (parser) => insert(parser)],
  ["LOAD DATA", loadData],
];
