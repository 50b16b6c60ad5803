import { analyze } from "../../analyzer/analyze.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { schemaOf } from "../../plan/leaves.js";
import { newTable, type TableRequest } from "../catalog/creation.js";
import { resolvePartition } from "../catalog/insertion.js";
import { entryAt } from "../catalog/session-catalog.js";
import { multipartName } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import type { SessionState } from "../session-state.js";
import { partitionClause } from "./clauses.js";
import { type Command, effect, type StatementRule } from "./command.js";
import { tableClauses } from "./table-clauses.js";

function shapeOf(state: SessionState, name: readonly string[]): Pick<TableRequest, "fields" | "partitionBy"> {
  const { entry } = state.catalog.lookUp(name);
  const { fields } = schemaOf(entry.relation().plan.output);
  return { fields, partitionBy: entry.kind === "table" ? entry.definition.partitionBy : [] };
}

function createTable(parser: Parser): Command {
  const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
  const name = multipartName(parser);
  const model = parser.accept("LIKE") ? multipartName(parser) : undefined;
  const { partitionFields, ...clauses } = tableClauses(parser);
  const fields = [...clauses.fields, ...partitionFields];
  const queryStart = parser.peek();
  const query = parser.accept("AS") || !parser.atEnd() ? parser.query() : undefined;
  if (query !== undefined && (fields.length > 0 || model !== undefined)) {
    throw parser.error("INVALID_SQL_SYNTAX", "A table takes its columns from a list or a query, not both.", queryStart);
  }
  return effect((state) => {
    const slot = state.catalog.newSlot(name);
    if (ifNotExists && entryAt(slot) !== undefined) return;
    state.catalog.checkVacant(slot);
    const request = { ...clauses, fields, ...(model && shapeOf(state, model)) };
    state.catalog.put(slot, newTable(state, request, query && analyze(query, state).plan));
  });
}

/** As in Spark, DROP TABLE also drops a view. Files stay where they are. */
function drop(parser: Parser, onlyViews: boolean): Command {
  const ifExists = parser.accept("IF", "EXISTS");
  const name = multipartName(parser);
  parser.accept("PURGE");
  return effect(({ catalog }) => {
    if (ifExists && catalog.find(name) === undefined) return;
    const found = catalog.lookUp(name);
    if (onlyViews && found.entry.kind === "table") {
      throw new MullionError("WRONG_COMMAND_FOR_OBJECT_TYPE", `${name.join(".")} is a table. Use DROP TABLE.`);
    }
    catalog.remove(found);
  });
}

function truncate(parser: Parser): Command {
  const name = multipartName(parser);
  const partition = partitionClause(parser);
  return effect((state) => {
    const table = state.catalog.table(name, "TRUNCATE TABLE");
    if (table.definition.location !== undefined) throw unsupported("Truncating a table that has a LOCATION");
    table.write([], "overwrite", resolvePartition(state, table, partition));
    state.cache.refresh();
  });
}

function alter(parser: Parser): Command {
  const name = multipartName(parser);
  if (!parser.accept("RENAME", "TO")) throw parser.unsupported("ALTER, other than RENAME TO,");
  const newName = multipartName(parser);
  return effect(({ catalog }) => {
    const found = catalog.lookUp(name);
    const slot = newName.length === 1 ? catalog.slotIn(found.namespace, newName[0]) : catalog.newSlot(newName);
    catalog.checkVacant(slot);
    catalog.remove(found);
    catalog.put(slot, found.entry);
  });
}

export const TABLE_STATEMENTS: readonly StatementRule[] = [
  ["CREATE TABLE", createTable],
  ["CREATE EXTERNAL TABLE", createTable],
  ["DROP TABLE", (parser) => drop(parser, false)],
  ["DROP VIEW", (parser) => drop(parser, true)],
  ["TRUNCATE TABLE", truncate],
  ["ALTER TABLE", alter],
  ["ALTER VIEW", alter],
];
