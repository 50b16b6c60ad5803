// The work of `createDataFrame`: the caller's data, copied into one batch.
import { checkLimit, withinLimits } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import type { DataSource } from "../../plan/data-source.js";
import { memorySource } from "../../plan/leaves.js";
import type { Settings } from "../../settings/settings.js";
import { BaseType, type DataType, StructField, StructType } from "../../types/data-type.js";
import { Batch } from "../../vector/batch.js";
import { checkNames, isList, wrongArgument } from "../arguments.js";
import { toType } from "../to-type.js";
import { reserveObjects } from "./heap-use.js";
import { inferColumn, readColumn, type TypedColumn } from "./read-column.js";
import { fieldOf, isRecord } from "./read-value.js";
import { lengthMismatch, type RawColumns, splitColumns, splitRows } from "./split-rows.js";

type Data = readonly unknown[] | Readonly<Record<string, unknown>>;

/** An array of rows, or an object of columns. */
function toData(data: unknown): Data {
  if (isList(data)) {
    checkLimit("inputRows", data.length);
    return data;
  }
  if (typeof data === "object" && data !== null && Symbol.iterator in data) {
    const rows: unknown[] = [];
    for (const row of data as Iterable<unknown>) {
      reserveObjects(1);
      checkLimit("inputRows", rows.push(row));
    }
    return rows;
  }
  if (isRecord(data)) return data;
  throw wrongArgument("The data of createDataFrame", "an iterable of rows or an object of columns", data);
}

function split(data: Data, names?: string[]): RawColumns {
  return isList(data) ? splitRows(data, names) : splitColumns(data, names);
}

function sourceOf(columns: readonly TypedColumn[], length: number): DataSource {
  const batches = [
    new Batch(
      columns.map(({ vector }) => vector),
      length,
    ),
  ];
  return memorySource(new StructType(columns.map(({ field }) => field)), () => batches);
}

/** Names pick columns if the data has them all, and else rename its columns from the left. */
function named(raw: RawColumns, given: readonly string[]): Required<RawColumns> {
  const { columns, names } = raw;
  const picked = given.map((name) => names?.indexOf(name) ?? -1);
  if (given.length > 0 && !picked.includes(-1))
    return { ...raw, names: given, columns: picked.map((at) => columns[at]) };
  if (given.length > columns.length) {
    throw lengthMismatch(`The schema has ${given.length} names for ${columns.length} columns.`);
  }
  return { ...raw, names: columns.map((_, index) => given.at(index) ?? names?.[index] ?? `_${index + 1}`) };
}

function inferSource(data: Data, givenNames: readonly string[], timeZone: string): DataSource {
  if (isList(data) && data.length === 0) {
    const message = 'There is no row to tell the columns\' types. Pass a schema, such as "id int, name string".';
    throw new MullionError("CANNOT_INFER_EMPTY_SCHEMA", message);
  }
  const { columns, names, length } = named(split(data), givenNames);
  return sourceOf(
    columns.map((column, index) => inferColumn(column, names[index], timeZone)),
    length,
  );
}

/** A key that is missing is NULL. One that no row has, beside one that the schema lacks, is more likely misspelled. */
function warnOfUnmatchedNames(rows: readonly unknown[], names: readonly string[]): void {
  const [first] = rows;
  const unused = isRecord(first) ? Object.keys(first).find((key) => !names.includes(key)) : undefined;
  if (unused === undefined) return;
  const absent = names.find((name) => rows.every((row) => isRecord(row) && fieldOf(row, name) === undefined));
  if (absent === undefined) return;
  warn(
    `No row has the key "${absent}", so that column is all NULL, and the key "${unused}" is not in the schema. ` +
      "A schema finds keys by their exact names. To go by position, pass the rows as arrays.",
  );
}

function typedSource(data: Data, type: DataType, timeZone: string): DataSource {
  const schema = type.kind === "struct" ? type : new StructType([new StructField("value", type)]);
  const holdsBareValues = schema !== type && isList(data);
  if (schema === type && isList(data)) warnOfUnmatchedNames(data, schema.names);
  const { columns, length } = holdsBareValues ? { columns: [data], length: data.length } : split(data, schema.names);
  return sourceOf(
    schema.fields.map((field, index) => readColumn(columns[index], field, timeZone)),
    length,
  );
}

export function readData(data: unknown, schema: unknown, { timeZone, limits }: Settings): DataSource {
  return withinLimits(() => {
    const given = schema ?? [];
    if (isList(given)) return inferSource(toData(data), checkNames("A name in a schema", given), timeZone);
    if (typeof given !== "string" && !(given instanceof BaseType)) {
      const forms = 'text such as "id int, name string", a StructType or a list of names';
      throw wrongArgument("The schema of createDataFrame", forms, given);
    }
    return typedSource(toData(data), toType("The schema of createDataFrame", given), timeZone);
  }, limits);
}
