import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes } from "../../types/bytes.js";
import { STRING, StructField, StructType, VOID } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import { sqlTypeName } from "../../types/type-text.js";
import type { Value } from "../../types/value.js";
import { type CallSite, scalar } from "../definition.js";
import {
  failsFast,
  labelOfFirst,
  optionsArgument,
  sampleArgument,
  schemaArgument,
} from "../text-format/call-arguments.js";
import type { FormatOptions } from "../text-format/format-options.js";
import { corruptColumnOf, malformedRecord } from "../text-format/malformed.js";
import { asNullable } from "../text-format/nullable.js";
import { ValueFormats } from "../text-format/value-formats.js";
import { CsvCells } from "./csv-cells.js";
import { CsvScanner } from "./csv-scanner.js";
import { csvSyntaxOf } from "./csv-syntax.js";
import { CsvWriter } from "./csv-writer.js";

/** Cuts a text into cells. It is one record, whatever line breaks it holds. */
function cellSplitter(options: FormatOptions): (text: string) => (string | null)[] {
  const syntax = csvSyntaxOf(options);
  const scanner = new CsvScanner({ ...syntax, lineSeparator: "", skipsBlankLines: false });
  return (text) => {
    const { records, strayQuote } = scanner.scan(utf8Bytes(text), true);
    if (strayQuote !== undefined && syntax.strayQuote === "RAISE_ERROR") throw malformedRecord(text);
    return records.length === 0 ? [null] : records.cellTexts(0);
  };
}

function flatSchema(call: CallSite): StructType {
  const schema = schemaArgument(call);
  if (schema.kind !== "struct") {
    throw new MullionError("INVALID_SCHEMA", `The schema of from_csv must list fields, as in 'a int, b string'.`);
  }
  const nested = schema.fields.find((field) => partsOf(field.dataType).length > 0);
  if (nested !== undefined) {
    throw new MullionError(
      "UNSUPPORTED_DATATYPE",
      `CSV cannot hold the nested field "${nested.name}". Read it as a string.`,
    );
  }
  return asNullable(schema);
}

export const fromCsv = scalar({
  name: "from_csv",
  parameters: ["any", "any", "any"],
  required: 2,
  label: labelOfFirst("from_csv"),
  bind(call) {
    const [type, options] = [flatSchema(call), optionsArgument(call, 2)];
    const { kind } = call.args[0].type;
    if (kind !== "string" && kind !== "void") throw typeMismatch(`from_csv reads a string, not ${kind}.`);
    const [split, failFast] = [cellSplitter(options), failsFast(call, options)];
    const corruptColumn = corruptColumnOf(type, options, call.settings);
    const cells = new CsvCells(options, call.settings);
    const parsers = type.fields.filter((_, i) => i !== corruptColumn).map((field) => cells.parser(field.dataType));
    const row = (text: string): Value => {
      const texts = split(text);
      const parsed = parsers.map((parse, i) => {
        const cell = texts.at(i) ?? null;
        return cell === null ? null : parse(cell);
      });
      const isMalformed = texts.length !== parsers.length || parsed.includes(undefined);
      if (isMalformed && failFast) throw malformedRecord(text);
      const values = parsed.map((value) => value ?? null);
      return corruptColumn < 0 ? values : values.toSpliced(corruptColumn, 0, isMalformed ? text : null);
    };
    return { type, row };
  },
});

export const toCsv = scalar({
  name: "to_csv",
  parameters: ["any", "any"],
  required: 1,
  label: labelOfFirst("to_csv"),
  bind(call) {
    const { type } = call.args[0];
    if (type.kind !== "struct")
      throw typeMismatch(`to_csv takes a struct, not ${type.simpleString()}. Wrap the value in struct().`);
    const options = optionsArgument(call, 1);
    const writer = new CsvWriter(type, options, new ValueFormats(options, call.settings));
    return { type: STRING, nullable: true, row: (row: readonly Value[]) => writer.line(row) || null };
  },
});

export const schemaOfCsv = scalar({
  name: "schema_of_csv",
  parameters: ["any", "any"],
  required: 1,
  label: labelOfFirst("schema_of_csv"),
  bind(call) {
    const [text, options] = [sampleArgument(call), optionsArgument(call, 1)];
    const cells = new CsvCells(options, call.settings);
    const types = cellSplitter(options)(text).map((cell) => (cell === null ? VOID : cells.widen(VOID, cell)));
    const name = sqlTypeName(
      new StructType(types.map((type, i) => new StructField(`_c${i}`, type === VOID ? STRING : type))),
    );
    return { type: STRING, nullable: false, row: () => name };
  },
});
