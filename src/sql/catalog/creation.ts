// Makes tables, for CREATE TABLE and for `df.write`.
import { canAssign } from "../../builtins/coercion/assignment.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { isFileFormat, storageOf } from "../../io/storage.js";
import type { Plan } from "../../plan/plan.js";
import type { Term } from "../../plan/term.js";
import { StructField, StructType } from "../../types/data-type.js";
import { parseTableName } from "../parse.js";
import type { SessionState } from "../session-state.js";
import { standaloneExpression } from "../standalone-expression.js";
import { insertRows } from "./insertion.js";
import { checkDistinctColumns, findNamed } from "./names.js";
import { entryAt } from "./session-catalog.js";
import { Table } from "./table.js";

export interface TableRequest {
  /** None, to take them from the query or the files. */
  readonly fields?: readonly StructField[];
  readonly defaults?: ReadonlyMap<string, Term>;
  readonly partitionBy: readonly string[];
  readonly format?: string;
  readonly options: ReadonlyMap<string, string>;
  readonly location?: string;
  readonly comment?: string;
}

/** A table in memory has no use for its format, so it may name one that Mullion cannot read. */
const OTHER_FORMATS = ["orc", "avro", "xml", "rcfile", "sequencefile"];

/** The default is Spark's. */
function formatOf({ format = "parquet", location }: TableRequest): string {
  const isServed = isFileFormat(format);
  if (isServed || (location === undefined && OTHER_FORMATS.includes(format))) return format;
  throw unsupported(`The format ${format}`, "Use parquet, csv, json or text.");
}

function checkDefaults(state: SessionState, fields: readonly StructField[], defaults: TableRequest["defaults"]): void {
  for (const { name, dataType } of fields) {
    const term = defaults?.get(name);
    if (term === undefined || canAssign(standaloneExpression(term, state.settings).type, dataType)) continue;
    throw new MullionError("INVALID_DEFAULT_VALUE", `The DEFAULT of ${name} must be ${dataType.simpleString()}.`);
  }
}

function declaredFields(state: SessionState, request: TableRequest, query?: Plan): readonly StructField[] {
  if (query !== undefined)
    return query.output.map(({ name, type, metadata }) => new StructField(name, type, true, metadata));
  if (request.fields !== undefined && request.fields.length > 0) return request.fields;
  const { location, options } = request;
  if (location !== undefined)
    return storageOf(state).tableSource(state, { location, format: formatOf(request), options, partitionBy: [] }).schema
      .fields;
  throw new MullionError("UNABLE_TO_INFER_SCHEMA", "A table needs a list of columns, a LOCATION or a query.");
}

/** A table that is in no catalog yet, holding the rows of `query` if there is one. */
export function newTable(state: SessionState, request: TableRequest, query?: Plan, overwrite = false): Table {
  const { settings } = state;
  const fields = declaredFields(state, request, query);
  const names = fields.map((field) => field.name);
  checkDistinctColumns(names, settings);
  checkDistinctColumns(request.partitionBy, settings);
  checkDefaults(state, fields, request.defaults);
  const last = request.partitionBy.map((name) => findNamed(fields, name, settings, "COLUMN_NOT_DEFINED_IN_TABLE"));
  if (last.length > 0 && last.length === fields.length) {
    throw new MullionError("ALL_PARTITION_COLUMNS_NOT_ALLOWED", "Leave at least one column out of the partitioning.");
  }
  const schema = new StructType([...fields.filter((field) => !last.includes(field)), ...last]);
  const partitionBy = last.map((field) => field.name);
  const table = new Table(state, { ...request, schema, partitionBy, format: formatOf(request) });
  if (query !== undefined)
    insertRows(state, table, query, { mode: overwrite ? "overwrite" : "error", columns: "byName" });
  return table;
}

/** `df.write.saveAsTable`. */
export function saveAsTable(
  state: SessionState,
  name: string,
  plan: Plan,
  request: TableRequest & { readonly mode: "append" | "overwrite" | "error" | "ignore" },
): void {
  const { mode } = request;
  const slot = state.catalog.newSlot(parseTableName(name));
  const existing = entryAt(slot);
  if (existing !== undefined && mode === "ignore") return;
  if (existing?.kind === "table" && mode === "append") {
    insertRows(state, existing, plan, { mode, columns: "byName" });
    return;
  }
  if (existing?.kind !== "table" || mode !== "overwrite") state.catalog.checkVacant(slot);
  state.catalog.put(slot, newTable(state, request, plan, mode === "overwrite"));
}

/** `df.write.insertInto`, which matches columns by position. */
export function insertInto(state: SessionState, name: string, plan: Plan, overwrite: boolean): void {
  const table = state.catalog.table(parseTableName(name), "insertInto");
  insertRows(state, table, plan, { mode: overwrite ? "overwrite" : "append" });
}
