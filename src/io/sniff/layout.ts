// Works out from the start of a file how its cells are set apart, and where its table begins.
import { CsvScanner } from "../../builtins/csv/csv-scanner.js";
import { type CsvSyntax, csvSyntaxOf, separatorOf } from "../../builtins/csv/csv-syntax.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { decodeUtf8 } from "../../builtins/text-format/utf8.js";
import { concatBytes } from "../binary/numbers.js";
import type { TextFile } from "../text/text-file.js";
import { kindOf, type SampleRow, startsWithHeader, titleLength } from "./header.js";

export interface CsvLayout {
  readonly syntax: CsvSyntax;
  /** The position in the text of the table's first row. */
  readonly start: number;
  /** How many rows that are not empty stand above it. */
  readonly titleRows: number;
  readonly hasHeader: boolean;
  /** The header's cells, or empty strings without one. None if the file has no rows. */
  readonly names: readonly string[];
  /** If so, quotes say nothing of whether a cell is text. */
  readonly quotesAll: boolean;
}

/** The whole lines of a file from `offset` on, as far as they are needed. */
interface Sample {
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly isWhole: boolean;
}

interface Reading {
  readonly syntax: CsvSyntax;
  readonly rows: readonly SampleRow[];
  readonly titleRows: number;
  readonly hasStrayQuote: boolean;
  readonly quotesAll: boolean;
}

/** Of two that fit a file equally, the earlier is the rarer inside a cell. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n?|\n)/i;
const SAMPLE_LINES = 200;
const MAX_SAMPLE_SIZE = 1 << 22;
const [LF, CR] = [0x0a, 0x0d];

function sampleOf(text: TextFile, skippedLines: number): Sample {
  const pieces: Uint8Array[] = [];
  let [lines, size, offset, previous] = [0, 0, 0, 0];
  for (const piece of text.pieces()) {
    let end = 0;
    for (; end < piece.length && lines < skippedLines + SAMPLE_LINES; previous = piece[end++]) {
      if (piece[end] !== CR && piece[end] !== LF) continue;
      if (piece[end] === CR || previous !== CR) lines++;
      if (lines <= skippedLines) offset = size + end + 1;
    }
    pieces.push(piece.subarray(0, end));
    size += end;
    if (end < piece.length || (lines > skippedLines + 1 && size - offset > MAX_SAMPLE_SIZE)) {
      return { bytes: concatBytes(pieces).subarray(offset), offset, isWhole: false };
    }
  }
  return { bytes: concatBytes(pieces).subarray(lines < skippedLines ? size : offset), offset, isWhole: true };
}

function readSample({ bytes, offset, isWhole }: Sample, syntax: CsvSyntax): Reading {
  const scanner = new CsvScanner({ ...syntax, skipsBlankLines: false });
  const whole = scanner.scan(bytes, isWhole);
  const { records, strayQuote, unclosedQuote } = whole.records.length > 0 ? whole : scanner.scan(bytes, true);
  const rows: SampleRow[] = [];
  let quotesAll = true;
  for (let record = 0; record < records.length; record++) {
    const cells = records.cellTexts(record).slice(0, records.extent(record));
    if (cells.length === 0) continue;
    quotesAll &&= cells.every((_, column) => records.isQuoted(record, column));
    rows.push({
      cells: cells.map((cell) => cell?.trim() ?? ""),
      width: records.cellCount(record),
      offset: offset + records.start(record),
      followsEmptyRow: record > 0 && records.extent(record - 1) === 0,
    });
  }
  const hasStrayQuote = (strayQuote ?? unclosedQuote) !== undefined;
  return { syntax, rows, titleRows: titleLength(rows), hasStrayQuote, quotesAll };
}

/** A quote is doubled inside quotes, unless only a backslash before it, as Spark writes, makes sense of the file. */
function readWithBestEscape(sample: Sample, syntax: CsvSyntax, isGiven: boolean): Reading {
  const doubled = readSample(sample, syntax);
  if (isGiven || !doubled.hasStrayQuote) return doubled;
  const backslashed = readSample(sample, { ...syntax, escape: "\\" });
  return backslashed.hasStrayQuote ? doubled : backslashed;
}

/** Counts the rows that are as wide as the first. Cells that make sense as values break a tie. */
function fitness({ rows, titleRows, hasStrayQuote }: Reading): number {
  const table = rows.slice(titleRows);
  if (table.length === 0 || table[0].width < 2) return 0;
  const fitting = table.filter((row) => row.width === table[0].width).length;
  const { cells } = table[table.length - 1];
  const values = cells.filter((cell) => kindOf(cell) !== "text").length;
  return (hasStrayQuote ? fitting / 2 : fitting) + values / cells.length / 4;
}

/** What the options say is taken as it is. */
export function sniffLayout(text: TextFile, options: FormatOptions): CsvLayout {
  const skippedLines = options.count("skipRows");
  let sample = sampleOf(text, skippedLines ?? 0);
  const declared = SEPARATOR_LINE.exec(decodeUtf8(sample.bytes.subarray(0, 256)));
  if (declared !== null) sample = sampleOf(text, (skippedLines ?? 0) + 1);
  const separator = separatorOf(options) ?? declared?.[1];
  const given = csvSyntaxOf(options.over({ multiLine: "true", escape: options.text("quote") ?? '"' }), true);
  const read = (candidate: string): Reading => {
    const reading = readWithBestEscape(
      sample,
      { ...given, separator: candidate },
      options.text("escape") !== undefined,
    );
    return skippedLines === undefined ? reading : { ...reading, titleRows: 0 };
  };
  // With no separator at all, a line is one cell.
  const { syntax, rows, titleRows, quotesAll } = (separator === undefined ? ["", ...SEPARATORS] : [separator])
    .map(read)
    .reduce((best, other) => (fitness(other) > fitness(best) ? other : best));
  const table = rows.slice(titleRows);
  const hasHeader = table.length > 0 && options.flag("header", startsWithHeader(table));
  const width = Math.max(0, ...(hasHeader ? table.slice(0, 1) : table).map((row) => row.width));
  const names = Array.from({ length: width }, (_, column) => (hasHeader ? (table[0].cells.at(column) ?? "") : ""));
  const start = table.at(0)?.offset ?? sample.offset;
  return { syntax, start, titleRows: titleRows + Number(declared !== null), hasHeader, names, quotesAll };
}
