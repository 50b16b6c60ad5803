// CSV as people and spreadsheets keep it: the format of `readCsv` and `writeCsv`.
import { CsvWriter } from "../../builtins/csv/csv-writer.js";
import { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { isAtomic } from "../../types/type-families.js";
import type { FileFormat } from "../file-format.js";
import { lineWriter } from "../text/line-writer.js";
import { MissingValues } from "./missing.js";
import { PlainCsvReader } from "./plain-csv-reader.js";

const WRITING_DEFAULTS = {
  header: "true",
  escapeFormulas: "true",
  ignoreLeadingWhiteSpace: "false",
  ignoreTrailingWhiteSpace: "false",
};

export const plainCsvFormat: FileFormat = {
  name: "csv",
  holds: isAtomic,
  open: (files, schema, context) => new PlainCsvReader(files, schema, context),

  writer(schema, { options: given, settings }) {
    const options = given.over({ ...WRITING_DEFAULTS, escape: given.text("quote") ?? '"' });
    const missing = new MissingValues(undefined);
    // Quotes keep what reading would otherwise trim, take for NULL, or take for a separator.
    const keepsQuoted = (text: string): boolean => /^[\0- ]|[\0- ]$|[\t;|]/.test(text) || missing.isInText(text);
    const writer = new CsvWriter(schema, options, new ValueFormats(options, settings), keepsQuoted);
    const header = options.flag("header") ? writer.header() : undefined;
    return lineWriter({ extension: ".csv", header, line: (row) => writer.line(row) }, options);
  },
};
