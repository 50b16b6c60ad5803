// What a format must offer. Paths, folders, partitions and safe writing are none of its business.
import type { FormatOptions } from "../builtins/text-format/format-options.js";
import { MullionError } from "../errors/mullion-error.js";
import type { ReadRequest } from "../plan/data-source.js";
import type { Settings } from "../settings/settings.js";
import type { DataType, StructType } from "../types/data-type.js";
import type { Batch } from "../vector/batch.js";
import type { InputFile } from "./files/input-file.js";

export interface FormatContext {
  readonly options: FormatOptions;
  readonly settings: Settings;
}

export interface FileReader {
  readonly schema: StructType;
  /** May throw any error at a damaged file. */
  read(file: InputFile, request: ReadRequest): Iterable<Batch>;
}

export type ByteSink = (bytes: Uint8Array) => void;

export interface FileEncoder {
  write(batch: Batch): void;
  /** Hands on the rows that it holds back, to free memory. */
  flush(): void;
  end(): void;
}

export interface FileWriter {
  /** With its dot, as in `.csv.gz`. */
  readonly extension: string;
  start(sink: ByteSink): FileEncoder;
}

export interface ReadableFormat {
  readonly name: string;
  holds(type: DataType): boolean;
  /** Without a schema, works one out from the files, of which there is then at least one. */
  open(files: readonly InputFile[], schema: StructType | undefined, context: FormatContext): FileReader;
}

export interface FileFormat extends ReadableFormat {
  writer(schema: StructType, context: FormatContext): FileWriter;
}

export function checkHeld(format: ReadableFormat, { fields }: StructType): void {
  const field = fields.find(({ dataType }) => !format.holds(dataType));
  if (field === undefined) return;
  throw new MullionError(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
    `The format ${format.name} cannot hold the column "${field.name}", of type ${field.dataType.simpleString()}. Cast it, or use another format.`,
  );
}

export function nothingToInfer(place: string): MullionError {
  return new MullionError(
    "UNABLE_TO_INFER_SCHEMA",
    `There is no data in ${place} to tell the columns by. Give a schema to read it as empty.`,
  );
}
