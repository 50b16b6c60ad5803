import { trimBlanks } from "../../types/blanks.js";
import type { DataType, StructType } from "../../types/data-type.js";
import type { MapValue, Value } from "../../types/value.js";
import type { FormatOptions } from "../text-format/format-options.js";
import type { ValueFormats } from "../text-format/value-formats.js";
import { type CsvSyntax, csvSyntaxOf } from "./csv-syntax.js";

type Write = (value: Value) => string;

/** What a spreadsheet would take for the start of a formula. */
const FORMULA_START = /^[\s]*[=+\-@]/;

/** Writes rows as Spark's CSV, one line each, without the line's end. */
export class CsvWriter {
  private readonly syntax: CsvSyntax;
  private readonly quotesAll: boolean;
  private readonly escapesQuotes: boolean;
  private readonly escapesFormulas: boolean;
  private readonly nullValue: string | undefined;
  private readonly emptyCell: string;
  private readonly cells: readonly Write[];

  /** `keepsQuoted` picks further text to quote. */
  constructor(
    private readonly schema: StructType,
    options: FormatOptions,
    private readonly formats: ValueFormats,
    private readonly keepsQuoted?: (text: string) => boolean,
  ) {
    this.syntax = csvSyntaxOf(options, true);
    this.quotesAll = options.flag("quoteAll");
    this.escapesQuotes = options.flag("escapeQuotes", true);
    this.escapesFormulas = options.flag("escapeFormulas");
    this.nullValue = options.text("nullValue");
    this.emptyCell = options.text("emptyValue") ?? '""';
    this.cells = schema.fields.map(({ dataType }, column) => {
      const write = this.writer(dataType);
      const nullCell = this.quoted(this.nullValue ?? "", column);
      if (dataType.kind === "string")
        return (value) => (value === null ? nullCell : this.textCell(value as string, column));
      return (value) => (value === null ? nullCell : this.quoted(write(value), column));
    });
  }

  header(): string {
    return this.schema.fields.map((field, column) => this.textCell(field.name, column)).join(this.syntax.separator);
  }

  line(row: readonly Value[]): string {
    let line = "";
    for (let column = 0; column < row.length; column++) {
      line += (column === 0 ? "" : this.syntax.separator) + this.cells[column](row[column]);
    }
    return line;
  }

  private textCell(value: string, column: number): string {
    const text = this.trimmed(value);
    if (text === "") return this.emptyCell;
    const safe = this.escapesFormulas && FORMULA_START.test(text) ? `'${text}` : text;
    return this.quoted(safe, column, this.keepsQuoted?.(safe));
  }

  private trimmed(text: string): string {
    const { trimsLeading, trimsTrailing } = this.syntax;
    const core = trimsLeading || trimsTrailing ? trimBlanks(text) : text;
    if (core === text || core === "") return core;
    const start = text.indexOf(core);
    return text.slice(trimsLeading ? start : 0, trimsTrailing ? start + core.length : text.length);
  }

  private quoted(text: string, column: number, always = false): string {
    const { separator, quote, escape, comment, lineSeparator = "\n" } = this.syntax;
    if (quote === "") return text;
    const needsQuotes =
      always ||
      this.quotesAll ||
      text.includes(separator) ||
      text.includes(lineSeparator) ||
      /[\n\r]/.test(text) ||
      (this.escapesQuotes ? text.includes(quote) : text.startsWith(quote)) ||
      (column === 0 && text.startsWith(comment || "#"));
    if (!needsQuotes) return text;
    const escaped = escape === quote || escape === "" ? text : text.split(escape).join(escape + escape);
    return (
      quote +
      escaped
        .split(quote)
        .join(escape + quote)
        .split("\n")
        .join(lineSeparator) +
      quote
    );
  }

  private writer(type: DataType): Write {
    // Inside a nested value NULL is left out, with the space before it.
    const part = (inner: DataType): ((value: Value, space: string) => string) => {
      const write = this.writer(inner);
      return (value, space) =>
        value !== null ? space + write(value) : this.nullValue === undefined ? "" : space + this.nullValue;
    };
    const space = (index: number): string => (index === 0 ? "" : " ");
    switch (type.kind) {
      case "array": {
        const element = part(type.elementType);
        return (list) => `[${(list as readonly Value[]).map((value, i) => element(value, space(i))).join()}]`;
      }
      case "struct": {
        const fields = type.fields.map((field) => part(field.dataType));
        return (row) => `{${(row as readonly Value[]).map((value, i) => fields[i](value, space(i))).join()}}`;
      }
      case "map": {
        const [key, value] = [part(type.keyType), part(type.valueType)];
        return (map) => {
          const { keys, values } = map as MapValue;
          return `{${keys.map((name, i) => `${key(name, space(i))} ->${value(values[i], " ")}`).join()}}`;
        };
      }
      default:
        return this.formats.writer(type);
    }
  }
}
