import { unsupported } from "../errors/common.js";
import { MullionError } from "../errors/mullion-error.js";
import { csvFormat } from "./csv/csv-format.js";
import type { FileFormat } from "./file-format.js";
import { hiveFormat } from "./text/hive-format.js";
import { jsonFormat } from "./text/json-format.js";
import { textFormat } from "./text/text-format.js";

const formats = new Map([csvFormat, jsonFormat, textFormat, hiveFormat].map((format) => [format.name, format]));
const UNSERVED = ["orc", "avro", "xml", "jdbc", "delta", "iceberg", "binaryfile", "image", "libsvm", "kafka"];

/** For a format that is too large to be in every bundle. */
export function installFormat(format: FileFormat): void {
  formats.set(format.name, format);
}

export function formatNamed(name: string): FileFormat {
  const key = name.toLowerCase();
  const format = formats.get(key);
  if (format !== undefined) return format;
  if (key === "parquet") throw unsupported("Parquet, in this bundle,", 'Switch it on with `import "mullion/parquet"`.');
  const advice = "The formats are csv, json, parquet and text.";
  if (UNSERVED.includes(key)) throw unsupported(`The format ${name}`, advice);
  throw new MullionError("DATA_SOURCE_NOT_FOUND", `There is no format "${name}". ${advice}`);
}
