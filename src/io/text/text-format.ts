import { lineSeparatorOf } from "../../builtins/csv/csv-syntax.js";
import { MullionError } from "../../errors/mullion-error.js";
import { STRING, StructField, StructType } from "../../types/data-type.js";
import { Batch } from "../../vector/batch.js";
import { BoxedVector } from "../../vector/vector.js";
import type { FileFormat } from "../file-format.js";
import { encodingOption } from "./encodings.js";
import { lineWriter } from "./line-writer.js";
import { lineSyntax, TextFile } from "./text-file.js";

function checkOneColumn({ fields }: StructType): void {
  if (fields.length === 1) return;
  throw new MullionError(
    "TEXT_DATA_SOURCE_MULTIPLE_COLUMNS",
    `The format text holds one string column, not ${fields.length}. Use csv, or concat_ws.`,
  );
}

/** A row for each line, or for each file. */
export const textFormat: FileFormat = {
  name: "text",
  holds: (type) => type.kind === "string",

  open(_files, schema = new StructType([new StructField("value", STRING)]), { options }) {
    checkOneColumn(schema);
    const syntax = lineSyntax(options.flag("wholetext") ? "" : lineSeparatorOf(options));
    const encoding = encodingOption(options);
    return {
      schema,
      *read(file, { columns }) {
        for (const { records } of new TextFile(file, encoding).chunks(syntax)) {
          yield new Batch(
            columns.map(() => new BoxedVector(records.texts())),
            records.length,
          );
        }
      },
    };
  },

  writer(schema, { options }) {
    checkOneColumn(schema);
    return lineWriter({ extension: ".txt", line: ([text]) => (text ?? "") as string }, options);
  },
};
