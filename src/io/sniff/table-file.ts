import type { CsvRecords } from "../../builtins/csv/csv-records.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import type { InputFile } from "../files/input-file.js";
import { encodingOption } from "../text/encodings.js";
import { TextFile } from "../text/text-file.js";
import { sniffEncoding } from "./encoding.js";
import { type CsvLayout, sniffLayout } from "./layout.js";

/** Records of data. */
export interface TableChunk {
  readonly records: CsvRecords;
  /** The records that are not empty; undefined if none is. */
  readonly kept: Int32Array | undefined;
  /** The way to name a record's file and line, which is slow, and does not hold on to the chunk. */
  placeOf(record: number): () => string;
}

/** All that was worked out about a file, which holds for as long as the file stays the same. */
export interface TableForm extends CsvLayout {
  readonly encoding: string;
}

export function sniffTable(file: InputFile, options: FormatOptions): TableForm {
  const encoding = encodingOption(options) ?? sniffEncoding(file);
  return { ...sniffLayout(new TextFile(file, encoding), options), encoding };
}

/** The rows under the header. A row that is too long, a quote left open and a last row cut short are errors. */
export function* tableChunks(file: InputFile, form: TableForm): Generator<TableChunk> {
  const { syntax, start, names, quotesAll } = form;
  const text = new TextFile(file, form.encoding);
  let awaitsHeader = form.hasHeader;
  let shortRows = 0;
  for (const { offset, unclosedQuote, ...scan } of text.chunks(syntax, start)) {
    if (unclosedQuote !== undefined) {
      const advice = 'If quotes mean nothing in this file, set the option "quote" to "".';
      throw text.fault(offset + unclosedQuote, `A quote is never closed, so the file may be cut short. ${advice}`);
    }
    const records = scan.records.from(Number(awaitsHeader));
    awaitsHeader &&= scan.records.length === 0;
    const kept = new Int32Array(records.length);
    let count = 0;
    for (let record = 0; record < records.length; record++) {
      const extent = records.extent(record);
      if (extent === 0 && (quotesAll || !records.isQuoted(record, 0))) continue;
      kept[count++] = record;
      if (extent > names.length) {
        const advice = `Put quotes around a cell that holds a separator, or set the option "sep" or "skipRows".`;
        throw text.fault(offset + records.start(record), `It has ${extent} cells, not ${names.length}. ${advice}`);
      }
      if (records.cellCount(record) < names.length && shortRows++ === 0 && records.reachesEnd(record)) {
        const reason = `It has only ${records.cellCount(record)} of ${names.length} cells and no end, so the file is cut short.`;
        throw text.fault(offset + records.start(record), `${reason} If it is whole, add a line break.`);
      }
    }
    const placeOf = (record: number): (() => string) => text.place.bind(text, offset + records.start(record));
    yield { records, kept: count === records.length ? undefined : kept.subarray(0, count), placeOf };
  }
}
