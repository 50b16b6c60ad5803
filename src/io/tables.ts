// Tables that live in files.
import { FormatOptions } from "../builtins/text-format/format-options.js";
import type { DataSource } from "../plan/data-source.js";
import type { StructType } from "../types/data-type.js";
import type { Value } from "../types/value.js";
import type { Batch } from "../vector/batch.js";
import { fileSource } from "./file-source.js";
import { sameName } from "./files/field-names.js";
import type { FileSession } from "./files/file-system.js";
import { formatNamed } from "./formats.js";
import type { SaveMode } from "./write/save-mode.js";
import { writeFolder } from "./write/write-files.js";

export interface TableStorage {
  readonly location: string;
  /** One of the readers' formats, or `hive` for Hive's delimited text. */
  readonly format: string;
  readonly options: ReadonlyMap<string, string>;
  /** All the columns, with the partition columns last. Without it they are inferred. */
  readonly schema?: StructType;
  readonly partitionBy: readonly string[];
  /** Otherwise a table with a schema is empty until its location exists. */
  readonly mustExist?: boolean;
}

export function tableSource(session: FileSession, storage: TableStorage): DataSource {
  const { location, format, options, schema, partitionBy, mustExist = schema === undefined } = storage;
  const tablePartitions = schema?.fields.filter((field) =>
    partitionBy.some((name) => sameName(name, field.name, session.settings)),
  );
  return fileSource(session, {
    format: formatNamed(format),
    inputs: [location],
    options: new FormatOptions(options),
    schema,
    tablePartitions,
    mayBeMissing: !mustExist,
  });
}

/** With `partition`, an overwrite replaces only the partitions that have those values. */
export function writeTable(
  session: FileSession,
  { location, format, options, partitionBy }: TableStorage,
  schema: StructType,
  batches: Iterable<Batch>,
  mode: SaveMode,
  partition?: ReadonlyMap<string, Value>,
): void {
  const target = { format: formatNamed(format), path: location, options: new FormatOptions(options), partitionBy };
  writeFolder(session, { ...target, schema, batches, mode, partition, isTable: true });
}
