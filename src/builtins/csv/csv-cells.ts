// What Spark makes of the text of a cell: its value in a given type, or the type to give it.
import type { Settings } from "../../settings/settings.js";
import { utf8Bytes } from "../../types/bytes.js";
import { BIGINT, BOOLEAN, type DataType, DATE, DOUBLE, INT, STRING, TIMESTAMP } from "../../types/data-type.js";
import { parseDouble } from "../../types/float-text.js";
import { fitsIntegral } from "../../types/integral.js";
import { isIntegral } from "../../types/type-families.js";
import type { FormatOptions } from "../text-format/format-options.js";
import { parseWholeNumber, type TextParser, ValueFormats } from "../text-format/value-formats.js";
import { decimalTypeOf, widenInferred } from "../text-format/widen.js";

/** Of the words for what is not finite, Java reads only these. */
const JAVA_DOUBLE = /\d|NaN|Infinity/;
/** Inference tries the types in this order, from the column's type so far. */
const INFERRED_KINDS = ["void", "int", "bigint", "decimal", "double", "date", "timestamp", "boolean", "string"];

function parseBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === "true" ? true : word === "false" ? false : undefined;
}

export class CsvCells {
  readonly formats: ValueFormats;
  readonly nullValue: string;
  private readonly emptyValue: string;
  private readonly specialDoubles: ReadonlyMap<string, number>;
  /** For each of `INFERRED_KINDS` after void, the type that it gives a text, if any. */
  private readonly guesses: readonly ((text: string) => DataType | undefined)[];

  constructor(options: FormatOptions, settings: Settings) {
    this.formats = new ValueFormats(options, settings);
    this.nullValue = options.text("nullValue") ?? "";
    this.emptyValue = options.text("emptyValue") ?? "";
    this.specialDoubles = new Map([
      [options.text("nanValue") ?? "NaN", NaN],
      [options.text("positiveInf") ?? "Inf", Infinity],
      [options.text("negativeInf") ?? "-Inf", -Infinity],
    ]);
    const guess =
      (type: DataType, parse = this.presentParser(type)) =>
      (text: string) =>
        parse(text) === undefined ? undefined : type;
    const datePattern = this.formats.pattern("date") ?? "yyyy-MM-dd";
    this.guesses = [
      guess(INT),
      guess(BIGINT),
      (text) => (/^[+-]?\d+\.?$/.test(text) ? decimalTypeOf(text) : undefined),
      guess(DOUBLE),
      options.flag("preferDate", true) ? guess(DATE, this.formats.patternParser("date", datePattern)) : () => undefined,
      guess(TIMESTAMP),
      guess(BOOLEAN),
    ];
  }

  /** The texts that the options give a meaning of their own. */
  get reservedTexts(): string[] {
    return [this.nullValue, ...this.specialDoubles.keys()];
  }

  /** Takes the text of a cell that has something in it, if only quotes. */
  parser(type: DataType): TextParser {
    const parse = this.presentParser(type);
    return (cell) => {
      const text = cell === "" ? this.emptyValue : cell;
      return text === this.nullValue ? null : parse(text);
    };
  }

  /** The type of a column that was of the type `soFar`, once it holds this cell too. */
  widen(soFar: DataType, cell: string): DataType {
    const text = cell === "" ? this.emptyValue : cell;
    if (text === "" || text === this.nullValue) return soFar;
    for (let i = Math.max(INFERRED_KINDS.indexOf(soFar.kind) - 1, 0); i < this.guesses.length; i++) {
      const type = this.guesses[i](text);
      if (type !== undefined) return widenInferred(soFar, type);
    }
    return STRING;
  }

  private double(text: string): number | undefined {
    return this.specialDoubles.get(text) ?? (JAVA_DOUBLE.test(text) ? parseDouble(text) : undefined);
  }

  private presentParser(type: DataType): TextParser {
    if (isIntegral(type)) {
      return (text) => {
        const value = parseWholeNumber(text);
        return value !== undefined && fitsIntegral(value, type) ? value : undefined;
      };
    }
    switch (type.kind) {
      case "string":
        return (text) => text;
      case "binary":
        return utf8Bytes;
      case "boolean":
        return parseBoolean;
      case "double":
        return (text) => this.double(text);
      case "float":
        return (text) => {
          const value = this.double(text);
          return value === undefined ? undefined : Math.fround(value);
        };
      default:
        return this.formats.parser(type);
    }
  }
}
