// Files of one format as a leaf of a plan.
import type { FormatOptions } from "../builtins/text-format/format-options.js";
import { asNullable } from "../builtins/text-format/nullable.js";
import { withinLimits } from "../errors/limits.js";
import { warn } from "../errors/warn.js";
import type { DataSource, ReadRequest } from "../plan/data-source.js";
import type { Settings } from "../settings/settings.js";
import { type StructField, StructType } from "../types/data-type.js";
import { Batch } from "../vector/batch.js";
import { ConstantVector } from "../vector/vector.js";
import { mayHold } from "./bounds.js";
import { checkHeld, type FileReader, nothingToInfer, type ReadableFormat } from "./file-format.js";
import { checkDistinctNames, findField } from "./files/field-names.js";
import { absolutePath, asReadFailure, type FileSession, reading } from "./files/file-system.js";
import { bytesFile, type InputFile, reportingFiles } from "./files/input-file.js";
import { listFiles } from "./files/list-files.js";
import { partitionFields, partitionValue } from "./files/partition-columns.js";
import { Progress } from "./progress.js";

export interface FileQuery {
  readonly format: ReadableFormat;
  /** Paths, globs and the bytes of files. */
  readonly inputs: readonly (string | Uint8Array)[];
  readonly options: FormatOptions;
  readonly schema?: StructType;
  /** Set for a table, whose partition columns are known. */
  readonly tablePartitions?: readonly StructField[];
  /** Whether a path that leads nowhere has no rows, in place of being an error. */
  readonly mayBeMissing?: boolean;
}

/** Where each column comes from: a position in the files' own schema, or the folder of a partition. */
type ColumnOrigin = number | StructField;

function* readFile(
  reader: FileReader,
  file: InputFile,
  origins: readonly ColumnOrigin[],
  request: ReadRequest,
  settings: Settings,
): Generator<Batch> {
  const bounds = [];
  for (const bound of request.bounds) {
    const origin = origins[bound.column];
    if (typeof origin === "number") {
      bounds.push({ ...bound, column: origin });
    } else {
      const value = partitionValue(file, origin, settings);
      if (value === null || !mayHold(bound, origin.dataType, value, value)) return;
    }
  }
  const wanted = request.columns.map((column) => origins[column]);
  const columns = wanted.filter((origin) => typeof origin === "number");
  const constants = wanted.map((origin) =>
    typeof origin === "number" ? null : partitionValue(file, origin, settings),
  );
  for (const batch of reader.read(file, { columns, bounds })) {
    let next = 0;
    const vectors = wanted.map((origin, i) =>
      typeof origin === "number" ? batch.lazyColumn(next++) : new ConstantVector(constants[i], batch.length),
    );
    if (batch.length > 0) yield new Batch(vectors, batch.length);
  }
}

function openReader(
  query: FileQuery,
  files: readonly InputFile[],
  schema: StructType | undefined,
  place: string,
  settings: Settings,
): FileReader {
  const { format, options } = query;
  if (schema !== undefined) checkHeld(format, schema);
  else if (files.length === 0) throw nothingToInfer(place);
  const progress = new Progress();
  try {
    const open = (): FileReader =>
      format.open(reportingFiles(files, "Inspecting", progress), schema, { options, settings });
    return reading(place, () => withinLimits(open, settings.limits));
  } finally {
    progress.end();
  }
}

/** Works out the schema now. The files are listed anew, and read, by each run of a query. */
export function fileSource(session: FileSession, query: FileQuery): DataSource {
  const { settings } = session;
  const { options, tablePartitions } = query;
  const inputs = query.inputs.map((input) =>
    typeof input === "string" ? absolutePath(session, input) : bytesFile(input),
  );
  const place = inputs.map((input) => (typeof input === "string" ? input : input.name)).join(", ");
  const list = (): InputFile[] =>
    inputs.flatMap((input) =>
      typeof input === "string" ? listFiles(session, input, options, query.mayBeMissing === true) : [input],
    );

  const files = list();
  const given = query.schema && asNullable(query.schema);
  const partitions = { fields: tablePartitions ?? partitionFields(files, given, settings) };
  const partitionNamed = ({ name }: StructField): StructField | undefined => findField(partitions, name, settings);
  const reader = openReader(
    query,
    files,
    given && new StructType(given.fields.filter((field) => !partitionNamed(field))),
    place,
    settings,
  );
  const origins: ColumnOrigin[] = [
    ...reader.schema.fields.map((field, position) => partitionNamed(field) ?? position),
    ...partitions.fields.filter(({ name }) => !findField(reader.schema, name, settings)),
  ];
  const schema = new StructType(
    origins.map((origin) => (typeof origin === "number" ? reader.schema.fields[origin] : origin)),
  );
  checkDistinctNames(schema, settings);
  const skipsCorrupt = options.flag("ignoreCorruptFiles", settings.isOn("spark.sql.files.ignoreCorruptFiles"));
  const paths = inputs.filter((input) => typeof input === "string");

  return {
    schema,
    origin: paths.length === 0 ? { kind: "memory" } : { kind: "files", paths: files.map((file) => file.name) },
    description: `${query.format.name} ${place}`,
    *read(request) {
      const progress = new Progress();
      try {
        for (const file of reportingFiles(list(), "Reading", progress)) {
          try {
            yield* readFile(reader, file, origins, request, settings);
          } catch (error) {
            const failure = asReadFailure(file.name, error);
            if (!skipsCorrupt || failure.condition !== "FAILED_READ_FILE") throw failure;
            warn(`The rest of a file was skipped. ${failure.message}`);
          }
        }
      } finally {
        progress.end();
      }
    },
  };
}
