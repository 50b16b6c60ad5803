// Hive's delimited text: no quotes, `\N` for NULL, and a delimiter for each level of nesting.
import { valueCaster } from "../../builtins/cast/cast.js";
import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { excerpt } from "../../builtins/text-format/malformed.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type DataType, STRING } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import { MapValue, type Value } from "../../types/value.js";
import { type FileFormat, type FormatContext, nothingToInfer } from "../file-format.js";
import { lineWriter } from "./line-writer.js";
import { batchOfRows } from "./row-batch.js";
import { lineSyntax, TextFile } from "./text-file.js";

const LINE_BREAK_ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r" };

class DelimitedText {
  private readonly delimiters: readonly string[];
  private readonly escape: string;
  private readonly nullText: string;
  private readonly timeZone: string;

  constructor({ options, settings }: FormatContext) {
    const named = ["field.delim", "collection.delim", "mapkey.delim"].map((name) => options.text(name)?.charAt(0));
    this.delimiters = Array.from("\x01\x02\x03\x04\x05\x06\x07\x08", (fallback, level) => named[level] || fallback);
    this.escape = options.character("escape.delim", "");
    this.nullText = options.text("serialization.null.format") ?? "\\N";
    this.timeZone = settings.timeZone;
  }

  /** What is missing or does not fit its type is NULL. */
  parser(type: DataType, level: number): (text: string | undefined) => Value {
    const parse = this.presentParser(type, level);
    return (text) => (text === undefined || text === this.nullText ? null : parse(text));
  }

  writer(type: DataType, level: number): (value: Value) => string {
    const write = this.presentWriter(type, level) as (value: Value) => string;
    return (value) => (value === null ? this.nullText : write(value));
  }

  split(text: string, level: number): string[] {
    const delimiter = this.delimiters[level];
    if (this.escape === "") return text.split(delimiter);
    const parts: string[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at += text[at] === this.escape ? 2 : 1) {
      if (text[at] !== delimiter) continue;
      parts.push(text.slice(start, at));
      start = at + 1;
    }
    return [...parts, text.slice(start)];
  }

  private presentParser(type: DataType, level: number): (text: string) => Value {
    const inner = partsOf(type).map((part) => this.parser(part.type, level + (type.kind === "map" ? 2 : 1)));
    const items = (text: string): string[] => (text === "" ? [] : this.split(text, level));
    switch (type.kind) {
      case "array":
        return (text) => items(text).map(inner[0]);
      case "struct":
        return (text) => {
          const parts = this.split(text, level);
          return inner.map((parse, index) => parse(parts.at(index)));
        };
      case "map":
        return (text) => {
          const entries = new Map<Value, Value>();
          for (const parts of items(text).map((entry) => this.split(entry, level + 1))) {
            const key = inner[0](parts[0]);
            if (key !== null && !entries.has(key)) entries.set(key, inner[1](parts.at(1)));
          }
          return new MapValue([...entries.keys()], [...entries.values()]);
        };
      default: {
        const cast = valueCaster(STRING, type, "legacy", this.timeZone);
        return (text) => cast(this.unescaped(text));
      }
    }
  }

  private presentWriter(type: DataType, level: number): (value: never) => string {
    const inner = partsOf(type).map((part) => this.writer(part.type, level + (type.kind === "map" ? 2 : 1)));
    const [delimiter, keyDelimiter] = this.delimiters.slice(level);
    switch (type.kind) {
      case "array":
      case "struct":
        return (values: readonly Value[]) => values.map((value, i) => inner[i % inner.length](value)).join(delimiter);
      case "map":
        return ({ keys, values }: MapValue) =>
          keys.map((key, i) => inner[0](key) + keyDelimiter + inner[1](values[i])).join(delimiter);
      default: {
        const write = textOf(type, this.timeZone, "cast");
        const special = [...this.delimiters.slice(0, level), "\n", "\r", ...this.escape];
        return (value: Value) => this.escaped(write(value), special);
      }
    }
  }

  private unescaped(text: string): string {
    if (this.escape === "" || !text.includes(this.escape)) return text;
    let result = "";
    for (let at = 0; at < text.length; at++) {
      result +=
        text[at] === this.escape && at + 1 < text.length ? (LINE_BREAK_ESCAPES[text[++at]] ?? text[at]) : text[at];
    }
    return result;
  }

  private escaped(text: string, special: readonly string[]): string {
    if (!special.some((character) => text.includes(character))) return text;
    if (this.escape === "") {
      const message = `The value ${excerpt(text)} holds a delimiter or a line break of its table. Add ESCAPED BY, or store the table as Parquet.`;
      throw new MullionError("TASK_WRITE_FAILED", message);
    }
    const letter = (character: string): string => (character === "\n" ? "n" : character === "\r" ? "r" : character);
    return text.replace(/[^]/g, (character) =>
      special.includes(character) ? this.escape + letter(character) : character,
    );
  }
}

/** There are delimiters for eight levels, the row's included. */
function holds(type: DataType, levelsLeft = 7): boolean {
  const left = levelsLeft - (type.kind === "map" ? 2 : 1);
  return (
    type.kind !== "binary" &&
    type.kind !== "interval" &&
    partsOf(type).every((part) => left >= 0 && holds(part.type, left))
  );
}

export const hiveFormat: FileFormat = {
  name: "hive",
  holds,

  open(files, schema, context) {
    if (schema === undefined) throw nothingToInfer(files[0].name);
    const text = new DelimitedText(context);
    const headerLines = context.options.count("skip.header.line.count") ?? 0;
    return {
      schema,
      *read(file, { columns }) {
        const fields = columns.map((column) => schema.fields[column]);
        const parsers = fields.map((field) => text.parser(field.dataType, 1));
        let skipped = headerLines;
        for (const { records } of new TextFile(file).chunks(lineSyntax(undefined))) {
          const rows = records
            .from(skipped)
            .texts()
            .map((line) => {
              const cells = text.split(line, 0);
              return parsers.map((parse, i) => parse(cells.at(columns[i])));
            });
          skipped = Math.max(skipped - records.length, 0);
          yield batchOfRows(fields, rows);
        }
      },
    };
  },

  writer(schema, context) {
    const text = new DelimitedText(context);
    // A table that skips a header must find one in the files that it is given.
    const headerLines = context.options.count("skip.header.line.count") ?? 0;
    const names = text.writer(schema, 0)(schema.fields.map(() => null));
    const header = headerLines === 0 ? undefined : Array.from({ length: headerLines }, () => names).join("\n");
    return lineWriter({ extension: ".txt", header, line: text.writer(schema, 0) }, new FormatOptions());
  },
};
