import type { DataType } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import { checkHeld, type FileFormat } from "../file-format.js";
import { codecOption } from "../text/line-writer.js";
import { Codec } from "./format-codes.js";
import { ParquetEncoder } from "./parquet-encoder.js";
import { inferParquetSchema, readParquet } from "./parquet-reader.js";

const CODEC_EXTENSIONS = { snappy: ".snappy", gzip: ".gz", none: "" };

function isWritable(type: DataType): boolean {
  const parts = partsOf(type);
  return (
    type.kind !== "interval" &&
    (type.kind !== "struct" || parts.length > 0) &&
    parts.every((part) => isWritable(part.type))
  );
}

export const parquetFormat: FileFormat = {
  name: "parquet",
  holds: () => true,

  open(files, given, context) {
    const schema = given ?? inferParquetSchema(files, context);
    return { schema, read: (file, request) => readParquet(file, schema, request, context) };
  },

  writer(schema, { options, settings }) {
    checkHeld({ ...parquetFormat, holds: isWritable }, schema);
    const codec =
      codecOption(options, ["snappy", "gzip"], settings.get("spark.sql.parquet.compression.codec") ?? "snappy") ??
      "none";
    return {
      extension: `${CODEC_EXTENSIONS[codec]}.parquet`,
      start: (sink) => new ParquetEncoder(schema, Codec[codec], sink),
    };
  },
};
