import { CsvWriter } from "../../builtins/csv/csv-writer.js";
import { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { isAtomic } from "../../types/type-families.js";
import type { FileFormat } from "../file-format.js";
import { warnOfMisreading } from "../sniff/misreading.js";
import { lineWriter } from "../text/line-writer.js";
import { SparkCsvReader } from "./spark-reader.js";

/** CSV as Spark reads and writes it. */
export const csvFormat: FileFormat = {
  name: "csv",
  holds: isAtomic,

  open(files, schema, context) {
    const reader = new SparkCsvReader(context);
    if (files.length > 0) warnOfMisreading(files[0], context.options);
    return reader.open(schema ?? reader.inferSchema(files));
  },

  writer(schema, { options, settings }) {
    const writer = new CsvWriter(schema, options, new ValueFormats(options, settings));
    const header = options.flag("header") ? writer.header() : undefined;
    // Spark leaves out a line with nothing on it, which is what a lone NULL comes to.
    return lineWriter({ extension: ".csv", header, line: (row) => writer.line(row) || undefined }, options);
  },
};
