import { runQuery } from "../../engine/execute.js";
import { analyze } from "../../analyzer/analyze.js";
import { MullionError } from "../../errors/mullion-error.js";
import { nameTerm } from "../../plan/term.js";
import { textOf } from "../../types/value-text.js";
import { concatBatches } from "../../vector/concat.js";
import { namePattern } from "../catalog/names.js";
import { atString, stringText } from "../grammar/literals.js";
import { multipartName } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import { type Command, resultRows, type StatementRule } from "./command.js";

function inDatabase(parser: Parser): string[] | undefined {
  return parser.acceptAny("IN", "FROM") === undefined ? undefined : multipartName(parser);
}

function likeClause(parser: Parser): (name: string) => boolean {
  if (!parser.accept("LIKE") && parser.atEnd()) return namePattern();
  return namePattern(atString(parser) ? stringText(parser) : multipartName(parser).at(-1));
}

function nameRows(column: string, names: readonly string[]): ReturnType<Command> {
  const rows = names.map((name) => [name]);
  return resultRows(`${column} string`, rows);
}

function showEntries(parser: Parser, kind: "table" | "view"): Command {
  const database = inDatabase(parser);
  const matches = likeClause(parser);
  return ({ catalog }) => {
    const rows = catalog
      .list(database)
      .filter(({ key, entry }) => matches(key) && (kind === "table" || entry.kind === "view"))
      .map(({ namespace, key }) => [namespace.name, key, namespace.isTemporary]);
    return resultRows(`namespace string, ${kind}Name string, isTemporary boolean`, rows);
  };
}

function showDatabases(parser: Parser): Command {
  const matches = likeClause(parser);
  return ({ catalog }) => nameRows("namespace", catalog.databaseNames().filter(matches));
}

function showFunctions(parser: Parser, scope: "all" | "user" | "system"): Command {
  inDatabase(parser);
  const matches = likeClause(parser);
  return (state) => nameRows("function", state.functionNames(scope).filter(matches));
}

function showColumns(parser: Parser): Command {
  parser.expectAny("IN", "FROM");
  const table = multipartName(parser);
  const name = [...(inDatabase(parser) ?? []), ...table];
  return ({ catalog }) => {
    const { output } = catalog.lookUp(name).entry.relation().plan;
    const names = output.map((column) => column.name);
    return nameRows("col_name", names);
  };
}

function showPartitions(parser: Parser): Command {
  const name = multipartName(parser);
  if (parser.at("PARTITION")) throw parser.unsupported("SHOW PARTITIONS with a PARTITION clause");
  return (state) => {
    const table = state.catalog.table(name, "SHOW PARTITIONS");
    const items = table.definition.partitionBy.map((column) => nameTerm(column));
    if (items.length === 0)
      throw new MullionError("INVALID_PARTITION_OPERATION", `${name.join(".")} has no partitions.`);
    const { plan } = analyze({ kind: "select", input: table.relation(), items, distinct: true }, state);
    const types = plan.output.map((column) => column.type);
    const batch = concatBatches(types, runQuery(plan));
    const part = (column: number, row: number): string => {
      const value = batch.column(column).get(row);
      const text =
        value === null ? "__HIVE_DEFAULT_PARTITION__" : textOf(types[column], state.settings.timeZone, "cast")(value);
      return `${plan.output[column].name}=${text}`;
    };
    const paths = Array.from({ length: batch.length }, (_, row) =>
      types.map((_, column) => part(column, row)).join("/"),
    );
    return nameRows("partition", paths.sort());
  };
}

export const SHOW_STATEMENTS: readonly StatementRule[] = [
  ["SHOW TABLES", (parser) => showEntries(parser, "table")],
  ["SHOW VIEWS", (parser) => showEntries(parser, "view")],
  ["SHOW DATABASES", showDatabases],
  ["SHOW SCHEMAS", showDatabases],
  ["SHOW NAMESPACES", showDatabases],
  ["SHOW FUNCTIONS", (parser) => showFunctions(parser, "all")],
  ["SHOW ALL FUNCTIONS", (parser) => showFunctions(parser, "all")],
  ["SHOW USER FUNCTIONS", (parser) => showFunctions(parser, "user")],
  ["SHOW SYSTEM FUNCTIONS", (parser) => showFunctions(parser, "system")],
  ["SHOW COLUMNS", showColumns],
  ["SHOW PARTITIONS", showPartitions],
];
