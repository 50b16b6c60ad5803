// Spots the files that Spark's way of reading CSV probably gets wrong.
import { CsvScanner } from "../../builtins/csv/csv-scanner.js";
import { csvSyntaxOf } from "../../builtins/csv/csv-syntax.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { decodeUtf8 } from "../../builtins/text-format/utf8.js";
import { warn } from "../../errors/warn.js";
import type { InputFile } from "../files/input-file.js";
import { encodingOption } from "../text/encodings.js";
import { firstPiece, TextFile } from "../text/text-file.js";
import { isUtf8, utf16Order, wholeCharacters } from "./encoding.js";
import { sniffLayout } from "./layout.js";

const SAMPLE_SIZE = 1 << 16;

function misreading(file: InputFile, options: FormatOptions): string | undefined {
  const encoding = encodingOption(options);
  const [start] = wholeCharacters([firstPiece(file).subarray(0, SAMPLE_SIZE)]);
  const order = utf16Order(start);
  if (encoding === undefined && order !== undefined) return `is in UTF-16. Set the option "encoding" to "${order}"`;
  if (encoding === undefined && !isUtf8(start)) return 'is not in UTF-8. Set the option "encoding"';

  const text = new TextFile(file, encoding);
  const syntax = csvSyntaxOf(options);
  const layout = sniffLayout(text, options.without("sep", "delimiter", "escape", "skipRows"));
  const [sample = start] = text.pieces();
  const { records, unclosedQuote } = new CsvScanner(syntax).scan(
    sample.subarray(0, SAMPLE_SIZE),
    sample.length < SAMPLE_SIZE,
  );
  const { separator, escape } = layout.syntax;
  const isOneColumn = records.length > 0 && records.cellCount(0) === 1 && layout.names.length > 1;
  if (isOneColumn && separator !== syntax.separator && options.text("sep", "delimiter") === undefined) {
    return `has ${JSON.stringify(separator)} between its cells. Set the option "sep"`;
  }
  if (layout.titleRows > 0 && separator === syntax.separator) {
    return 'has a title above its header. If a sign starts the title, set the option "comment"';
  }
  if (unclosedQuote !== undefined && !syntax.multiLine) {
    return 'has a line break inside quotes. Set the option "multiLine"';
  }
  const doubles = escape === syntax.quote && /[^",;\t|\\\n]""[^"]*""/.test(decodeUtf8(sample.subarray(0, SAMPLE_SIZE)));
  return doubles && options.text("escape") === undefined
    ? `doubles its quotes. Set the option "escape" to '"'`
    : undefined;
}

export function warnOfMisreading(file: InputFile, options: FormatOptions): void {
  const advice = misreading(file, options);
  if (advice !== undefined) warn(`The CSV in ${file.name} is probably misread, as it ${advice}, or use readCsv.`);
}
