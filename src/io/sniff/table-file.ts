import type { CsvRecords } from "../../builtins/csv/csv-records.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { allRows } from "../../vector/select.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { encodingOption } from "../text/encodings.js";
import { TextFile } from "../text/text-file.js";
import { sniffText } from "./encoding.js";
import { type CsvLayout, sniffLayout } from "./layout.js";

/** Records of data. */
export interface TableChunk {
  readonly records: CsvRecords;
  /** The records that are not empty; undefined if none is. */
  readonly kept: Int32Array | undefined;
  /** The way to name a record's file and line, which is slow, and does not hold on to the chunk. */
  placeOf(record: number): () => string;
}

function textOf(file: InputFile, options: FormatOptions): TextFile {
  const encoding = encodingOption(options);
  return encoding === undefined ? sniffText(file) : new TextFile(file, encoding);
}

/** A file with its encoding and layout worked out. */
export class TableFile {
  readonly layout: CsvLayout;
  private readonly text: TextFile;
  private hasShortRow = false;

  constructor(file: InputFile, options: FormatOptions) {
    this.text = textOf(file, options);
    this.layout = sniffLayout(this.text, options);
  }

  /** The rows under the header. A row that is too long, a quote left open and a last row cut short are errors. */
  *chunks(): Generator<TableChunk> {
    const { text, layout } = this;
    let awaitsHeader = layout.hasHeader;
    for (const { records: all, offset, unclosedQuote } of text.chunks(layout.syntax, layout.start)) {
      if (unclosedQuote !== undefined) {
        const advice = 'If quotes mean nothing in this file, set the option "quote" to "".';
        throw text.fault(offset + unclosedQuote, `A quote is never closed, so the file may be cut short. ${advice}`);
      }
      const records = all.from(Number(awaitsHeader));
      awaitsHeader &&= all.length === 0;
      const placeOf = (record: number): (() => string) => text.place.bind(text, offset + records.start(record));
      const empty = this.emptyRecords(records, placeOf);
      const kept = empty.size === 0 ? undefined : allRows(records.length).filter((record) => !empty.has(record));
      yield { records, kept, placeOf };
    }
  }

  /** Checks the width of the others. */
  private emptyRecords(records: CsvRecords, placeOf: TableChunk["placeOf"]): Set<number> {
    const { names, quotesAll } = this.layout;
    const width = names.length;
    const empty = new Set<number>();
    for (let record = 0; record < records.length; record++) {
      const extent = records.extent(record);
      if (extent === 0 && (quotesAll || !records.isQuoted(record, 0))) {
        empty.add(record);
      } else if (extent > width) {
        const advice = `Put quotes around a cell that holds a separator, or set the option "sep" or "skipRows".`;
        throw readFailure(placeOf(record)(), `It has ${extent} cells, not ${width}. ${advice}`);
      } else if (extent < width && records.cellCount(record) < width) {
        if (!this.hasShortRow && records.reachesEnd(record)) {
          const reason = `It has ${records.cellCount(record)} of ${width} cells and no end, so the file is cut short.`;
          throw readFailure(placeOf(record)(), `${reason} If it is whole, add a line break.`);
        }
        this.hasShortRow = true;
      }
    }
    return empty;
  }
}
