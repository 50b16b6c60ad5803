// What CREATE TABLE says of a table, in Spark's spelling or in Hive's.
import { type DeclaredLength, metadataDeclaring } from "../../builtins/string/declared-length.js";
import type { Term } from "../../plan/term.js";
import { StructField } from "../../types/data-type.js";
import { dataType, stringText } from "../grammar/literals.js";
import { endsItem, startsSubquery } from "../grammar/lookahead.js";
import { multipartName, name, nameList, newName } from "../grammar/names.js";
import { plainNumber } from "../grammar/numbers.js";
import { sortItems } from "../grammar/sorting.js";
import type { Parser } from "../parser.js";
import { commentClause, properties } from "./clauses.js";

interface TableClauses {
  fields: StructField[];
  defaults: Map<string, Term>;
  partitionBy: string[];
  /** Those partition columns that PARTITIONED BY gives a type, as Hive has it. */
  partitionFields: StructField[];
  format?: string;
  options: Map<string, string>;
  location?: string;
  comment?: string;
}

/** The words of ROW FORMAT DELIMITED, in their order, with Hive's name for each setting. */
const DELIMITERS = [
  ["FIELDS TERMINATED BY", "field.delim"],
  ["ESCAPED BY", "escape.delim"],
  ["COLLECTION ITEMS TERMINATED BY", "collection.delim"],
  ["MAP KEYS TERMINATED BY", "mapkey.delim"],
  ["LINES TERMINATED BY", "line.delim"],
  ["NULL DEFINED AS", "serialization.null.format"],
];

const CONSTRAINTS = ["CONSTRAINT", "CHECK", "PRIMARY", "UNIQUE", "REFERENCES", "GENERATED"];

/** The type reader gives plain STRING for these, so their length is read ahead of it. */
function lengthAhead(parser: Parser): DeclaredLength | undefined {
  const { key } = parser.peek();
  if (!["CHAR", "CHARACTER", "VARCHAR"].includes(key)) return undefined;
  return { kind: key === "VARCHAR" ? "varchar" : "char", length: Number(parser.peek(2).text) };
}

function column(parser: Parser, clauses: TableClauses): StructField {
  const isConstraint = parser.at("CHECK", "(") || parser.at("UNIQUE", "(") || parser.peek(1).key === "KEY";
  if (isConstraint || parser.at("CONSTRAINT")) throw parser.unsupported("A constraint on a table");
  const columnName = newName(parser);
  const declared = lengthAhead(parser);
  const type = dataType(parser);
  let metadata = declared ? metadataDeclaring(declared) : {};
  for (;;) {
    if (parser.at("COMMENT")) metadata = { ...metadata, comment: commentClause(parser) };
    else if (parser.accept("DEFAULT")) clauses.defaults.set(columnName, parser.value());
    else if (CONSTRAINTS.includes(parser.peek().key)) throw parser.unsupported(`${parser.peek().key} on a column`);
    // Spark's own tables accept NOT NULL, and do not hold to it.
    else if (!parser.accept("NOT", "NULL")) break;
  }
  return new StructField(columnName, type, true, metadata);
}

function partitionColumn(parser: Parser, clauses: TableClauses): string {
  if (parser.peek(1).key === "(") throw parser.unsupported("Partitioning by a function");
  if (endsItem(parser, 1)) return name(parser);
  const field = column(parser, clauses);
  clauses.partitionFields.push(field);
  return field.name;
}

function rowFormat(parser: Parser, clauses: TableClauses): void {
  parser.expect("DELIMITED");
  clauses.format ??= "hive";
  for (const [words, option] of DELIMITERS) {
    if (parser.accept(...words.split(" "))) clauses.options.set(option, stringText(parser));
  }
}

function storedAs(parser: Parser): string {
  if (parser.at("INPUTFORMAT")) throw parser.unsupported("STORED AS INPUTFORMAT");
  const format = name(parser).toLowerCase();
  return format === "textfile" ? "hive" : format;
}

/** Buckets only spread rows over a cluster's files. */
function skipBuckets(parser: Parser): void {
  nameList(parser);
  if (parser.accept("SORTED", "BY")) parser.bracketed(() => sortItems(parser));
  parser.expect("INTO");
  plainNumber(parser);
  parser.expect("BUCKETS");
}

function readClause(parser: Parser, clauses: TableClauses): boolean {
  if (parser.acceptAny("OPTIONS", "TBLPROPERTIES")) {
    for (const [key, value] of properties(parser)) clauses.options.set(key, value);
  } else if (parser.accept("PARTITIONED", "BY")) {
    clauses.partitionBy = parser.bracketedList(() => partitionColumn(parser, clauses));
  } else if (parser.accept("ROW", "FORMAT")) rowFormat(parser, clauses);
  else if (parser.accept("STORED", "AS")) clauses.format = storedAs(parser);
  else if (parser.accept("LOCATION")) clauses.location = stringText(parser);
  else if (parser.at("COMMENT")) clauses.comment = commentClause(parser);
  else if (parser.accept("CLUSTERED", "BY")) skipBuckets(parser);
  else if (parser.accept("CLUSTER", "BY")) nameList(parser);
  else return false;
  return true;
}

/** From the column list, if there is one, up to the AS of a query. */
export function tableClauses(parser: Parser): TableClauses {
  const clauses: TableClauses = {
    fields: [],
    defaults: new Map(),
    partitionBy: [],
    partitionFields: [],
    options: new Map(),
  };
  if (parser.at("(") && !startsSubquery(parser)) clauses.fields = parser.bracketedList(() => column(parser, clauses));
  if (parser.accept("USING")) clauses.format = multipartName(parser).join(".").toLowerCase();
  const seen = new Set<string>();
  for (let start = parser.peek(); readClause(parser, clauses); start = parser.peek()) {
    if (seen.has(start.key)) throw parser.error("DUPLICATE_CLAUSES", `${start.key} is given twice.`, start);
    seen.add(start.key);
  }
  clauses.location ??= clauses.options.get("path");
  clauses.options.delete("path");
  return clauses;
}
