// CSV as people and spreadsheets keep it: the format of `readCsv` and `writeCsv`.
import { CsvWriter } from "../../builtins/csv/csv-writer.js";
import { excerpt } from "../../builtins/text-format/malformed.js";
import { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { warn } from "../../errors/warn.js";
import { StructField, StructType } from "../../types/data-type.js";
import { isAtomic } from "../../types/type-families.js";
import { Batch, type LazyVector } from "../../vector/batch.js";
import { ConstantVector } from "../../vector/vector.js";
import { readColumn } from "../csv/read-column.js";
import { type FileFormat, type FileReader, type FormatContext, nothingToInfer } from "../file-format.js";
import { sameName } from "../files/field-names.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { lineWriter } from "../text/line-writer.js";
import { ColumnPlanner, type PlannedColumn } from "./column-plan.js";
import { MissingValues } from "./missing.js";
import { sniffTable, type TableChunk, tableChunks, type TableForm } from "./table-file.js";

const TOTAL = /^[\s",;|]*(grand )?totals?\b/i;

/** Passes the chunks on, and then warns if their last row is a spreadsheet's sum of the others. */
function* mindingTotals(chunks: Iterable<TableChunk>): Generator<TableChunk> {
  let last: { text: string; place: () => string } | undefined;
  for (const chunk of chunks) {
    yield chunk;
    const record = chunk.kept === undefined ? chunk.records.length - 1 : (chunk.kept.at(-1) ?? -1);
    if (record >= 0) last = { text: chunk.records.text(record), place: () => chunk.place(record) };
  }
  if (last !== undefined && TOTAL.test(last.text)) warn(`${last.place()}, seems to hold totals, but is read as a row.`);
}

function lazyColumn(chunk: TableChunk, position: number, column: PlannedColumn, trustsQuotes: boolean): LazyVector {
  const { records } = chunk;
  if (position < 0) return new ConstantVector(null, records.length);
  return () =>
    readColumn(records, position, { ...column, trustsQuotes }, (record) => {
      const cell = excerpt(records.cellText(record, position) ?? "");
      throw readFailure(
        chunk.place(record),
        `${cell}, in the column "${column.name}", is no ${column.type.simpleString()}.`,
      );
    });
}

function open(files: readonly InputFile[], given: StructType | undefined, context: FormatContext): FileReader {
  const forms = new Map<string, TableForm>();
  const formOf = (file: InputFile): TableForm => {
    const form = forms.get(file.version) ?? sniffTable(file, context.options);
    forms.set(file.version, form);
    return form;
  };
  const planner = new ColumnPlanner(given, context);
  for (const file of files) planner.observe(formOf(file), mindingTotals(tableChunks(file, formOf(file))));
  const planned = planner.finish();
  const fields = planned.map(({ name, type }) => new StructField(name, type));
  const schema = planned.length > 0 ? new StructType(fields) : given;
  if (schema === undefined) throw nothingToInfer(files[0].name);
  return {
    schema,
    *read(file, { columns }) {
      const form = formOf(file);
      const names = planner.namesIn(form);
      const positions = columns.map((column) =>
        names.findIndex((name) => planned.length > 0 && sameName(name, planned[column].name, context.settings)),
      );
      for (const chunk of tableChunks(file, form)) {
        const vectors = columns.map((column, i) => lazyColumn(chunk, positions[i], planned[column], !form.quotesAll));
        const batch = new Batch(vectors, chunk.records.length);
        yield chunk.kept === undefined ? batch : batch.take(chunk.kept);
      }
    },
  };
}

const WRITING_DEFAULTS = {
  header: "true",
  escapeFormulas: "true",
  ignoreLeadingWhiteSpace: "false",
  ignoreTrailingWhiteSpace: "false",
  timestampFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
  timestampNTZFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
};

export const plainCsvFormat: FileFormat = {
  name: "csv",
  holds: isAtomic,
  open,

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
