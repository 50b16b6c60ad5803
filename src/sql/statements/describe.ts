import { analyze } from "../../analyzer/analyze.js";
import { declaredTypeName } from "../../builtins/string/declared-length.js";
import { optimize } from "../../optimizer/optimize.js";
import { explainPlan } from "../../plan/explain.js";
import type { Attribute } from "../../plan/expression.js";
import { findNamed } from "../catalog/names.js";
import { keywords, startsQuery } from "../grammar/lookahead.js";
import { atName, multipartName, name } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import { type Command, resultRows, type StatementRule } from "./command.js";

const COLUMNS = "col_name string, data_type string, comment string";
const OTHER_OBJECTS = keywords("FUNCTION DATABASE SCHEMA NAMESPACE PROCEDURE");

function columnRow({ name, type, metadata }: Attribute, typeName = type.simpleString()): (string | null)[] {
  return [name, typeName, typeof metadata?.comment === "string" ? metadata.comment : null];
}

/** A table shows CHAR and VARCHAR as declared, where a query shows STRING. */
function declaredColumnRow(column: Attribute): (string | null)[] {
  return columnRow(column, declaredTypeName(column.metadata));
}

function describeTable(parser: Parser): Command {
  if (!parser.atEnd(1)) parser.accept("TABLE");
  if (!parser.atEnd(1)) parser.acceptAny("EXTENDED", "FORMATTED");
  const table = multipartName(parser);
  if (parser.at("PARTITION", "(") || parser.at("AS")) throw parser.unsupported(`${parser.peek().key} in DESCRIBE`);
  const column = atName(parser) ? name(parser) : undefined;
  return ({ catalog, settings }) => {
    const { entry } = catalog.lookUp(table);
    const { output } = entry.relation().plan;
    if (column !== undefined) {
      const facts = declaredColumnRow(findNamed(output, column, settings, "COLUMN_NOT_FOUND"));
      const rows = ["col_name", "data_type", "comment"].map((fact, index) => [fact, facts[index] ?? "NULL"]);
      return resultRows("info_name string, info_value string", rows);
    }
    const rows = output.map(declaredColumnRow);
    const partitionCount = entry.kind === "table" ? entry.definition.partitionBy.length : 0;
    if (partitionCount === 0) return resultRows(COLUMNS, rows);
    const headings = [
      ["# Partition Information", "", ""],
      ["# col_name", "data_type", "comment"],
    ];
    return resultRows(COLUMNS, [...rows, ...headings, ...rows.slice(-partitionCount)]);
  };
}

function describe(parser: Parser): Command {
  if (OTHER_OBJECTS.has(parser.peek().key) && !parser.atEnd(1))
    throw parser.unsupported(`DESCRIBE ${parser.peek().key}`);
  const isQuery = !parser.atEnd(1) && (parser.accept("QUERY") || (startsQuery(parser) && !parser.at("TABLE")));
  if (!isQuery) return describeTable(parser);
  const query = parser.query();
  return (state) =>
    resultRows(
      COLUMNS,
      analyze(query, state).plan.output.map((column) => columnRow(column)),
    );
}

function explain(parser: Parser): Command {
  parser.acceptAny("EXTENDED", "FORMATTED", "COST", "CODEGEN");
  if (["CREATE", "INSERT", "DROP"].includes(parser.peek().key))
    throw parser.unsupported("EXPLAIN of anything but a query");
  const query = parser.query();
  return (state) => {
    const { plan } = analyze(query, state);
    const text = `== Analyzed Plan ==\n${explainPlan(plan)}\n\n== Optimized Plan ==\n${explainPlan(optimize(plan))}`;
    return resultRows("plan string", [[text]]);
  };
}

export const DESCRIBE_STATEMENTS: readonly StatementRule[] = [
  ["DESCRIBE", describe],
  ["DESC", describe],
  ["EXPLAIN", explain],
];
