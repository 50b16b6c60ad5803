import { fileSource } from "../../io/file-source.js";
import type { FileSession } from "../../io/files/file-system.js";
import { plainCsvFormat } from "../../io/sniff/plain-csv-format.js";
import type { DataSource } from "../../plan/data-source.js";
import { checkOptions } from "../arguments.js";
import { toSchema } from "../to-type.js";
import { checkInputs, formatOptions } from "./arguments.js";

const OPTION_NAMES = [
  ...["encoding", "sep", "quote", "escape", "comment", "skipRows", "header", "decimal", "dayFirst"],
  ...["dateFormat", "timestampFormat", "timeZone", "nullValue", "inferSchema", "schema"],
];

export function csvSource(session: FileSession, source: unknown, given: unknown): DataSource {
  const { schema, ...others } = checkOptions("readCsv", OPTION_NAMES, given);
  return fileSource(session, {
    format: plainCsvFormat,
    inputs: checkInputs("readCsv", source),
    options: formatOptions(Object.entries(others)),
    schema: schema === undefined ? undefined : toSchema("The schema of readCsv", schema),
  });
}
