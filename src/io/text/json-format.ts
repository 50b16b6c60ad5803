import { lineSeparatorOf } from "../../builtins/csv/csv-syntax.js";
import { isReadableFromJson } from "../../builtins/json/conversion.js";
import { JsonReader } from "../../builtins/json/json-reader.js";
import { jsonInferenceOf, JsonShape } from "../../builtins/json/json-shape.js";
import { jsonWriter } from "../../builtins/json/json-writer.js";
import {
  isJsonArray,
  isJsonObject,
  type JsonNode,
  JsonParser,
  type JsonSyntax,
  jsonSyntaxOf,
} from "../../builtins/json/parse-json.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import {
  corruptColumnName,
  corruptColumnOf,
  describeMalformed,
  parseModeOf,
} from "../../builtins/text-format/malformed.js";
import { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import { utf8Bytes } from "../../types/bytes.js";
import { StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import type { Batch } from "../../vector/batch.js";
import { checkHeld, type FileFormat, type FormatContext, nothingToInfer } from "../file-format.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { encodingOption, markedEncoding } from "./encodings.js";
import { lineWriter } from "./line-writer.js";
import { batchOfRows } from "./row-batch.js";
import { firstPiece, lineSyntax, type TextChunk, TextFile } from "./text-file.js";

/** A line, or a whole file. */
interface JsonDocument {
  readonly text: string;
  /** Its one object, or those of its array; undefined if it is anything else. */
  readonly objects: readonly JsonNode[] | undefined;
  /** Whether text follows its first value. */
  readonly hasMore: boolean;
  /** Its position in the file's text, and that of the fault in its own. */
  readonly offset: number;
  readonly faultAt: number;
  readonly file: TextFile;
}

function placeOf({ file, text, offset, faultAt }: JsonDocument): string {
  return file.place(offset + utf8Bytes(text.slice(0, faultAt)).length);
}

function* documentsOf(file: TextFile, { records, offset }: TextChunk, syntax: JsonSyntax): Generator<JsonDocument> {
  const texts = records.texts();
  for (let record = 0; record < texts.length; record++) {
    const text = texts[record];
    const parser = new JsonParser(text, syntax);
    if (parser.atEnd()) continue;
    const root = parser.value();
    const faultAt = root === undefined ? parser.offset : 0;
    const nodes = isJsonArray(root) ? root.values : [root];
    const objects = nodes.every(isJsonObject) ? nodes : undefined;
    yield { text, objects, hasMore: !parser.atEnd(), offset: offset + records.start(record), faultAt, file };
  }
}

/** A batch at a time. */
function* documentsIn(file: InputFile, options: FormatOptions): Generator<Iterable<JsonDocument>> {
  const text = new TextFile(file, encodingOption(options) ?? markedEncoding(firstPiece(file)));
  const lines = lineSyntax(options.flag("multiLine") ? "" : lineSeparatorOf(options));
  for (const chunk of text.chunks(lines)) yield documentsOf(text, chunk, jsonSyntaxOf(options));
}

function inferSchema(files: readonly InputFile[], { options, settings }: FormatContext): StructType {
  const mode = parseModeOf(options);
  const shape = new JsonShape(jsonInferenceOf(options, new ValueFormats(options, settings)));
  let malformed: JsonDocument | undefined;
  let overlong: JsonDocument | undefined;
  let hasRows = false;
  for (const file of files) {
    for (const documents of documentsIn(file, options)) {
      for (const document of documents) {
        if (document.objects === undefined) malformed ??= document;
        else if (document.hasMore) overlong ??= document;
        for (const object of document.objects ?? []) shape.add(object);
        hasRows ||= document.objects !== undefined;
      }
    }
  }
  if (malformed !== undefined) {
    if (mode === "FAILFAST")
      throw new MullionError(
        "MALFORMED_RECORD_IN_PARSING",
        `${placeOf(malformed)}: ${describeMalformed(malformed.text)}`,
      );
    if (!hasRows) {
      const advice = options.flag("multiLine") ? "" : ' If an object spans several lines, set the option "multiLine".';
      throw readFailure(placeOf(malformed), `This is no whole JSON object, and the file holds none.${advice}`);
    }
    if (mode === "PERMISSIVE") shape.field(corruptColumnName(options, settings)).add(malformed.text);
  }
  if (!hasRows) throw nothingToInfer(files[0].name);
  if (overlong !== undefined) {
    warn(
      `${placeOf(overlong)}: what follows the first JSON value is not read. Give each object a line, and leave "multiLine" off.`,
    );
  }
  const type = shape.type();
  return type?.kind === "struct" ? type : new StructType();
}

function* readRows(
  file: InputFile,
  schema: StructType,
  columns: readonly number[],
  { options, settings }: FormatContext,
): Generator<Batch> {
  const mode = parseModeOf(options);
  const fields = columns.map((column) => schema.fields[column]);
  const corruptColumn = columns.indexOf(corruptColumnOf(schema, options, settings));
  // Asked only which records are corrupt, it must look at all their fields.
  const parsed = corruptColumn >= 0 && columns.length === 1 ? [...fields, ...schema.fields] : fields;
  const reader = new JsonReader(new ValueFormats(options, settings), true);
  const convert = reader.converter(new StructType(parsed));
  for (const documents of documentsIn(file, options)) {
    const rows: Value[][] = [];
    for (const document of documents) {
      reader.isPartial = false;
      const found = (document.objects?.map(convert) ?? [fields.map(() => null)]) as Value[][];
      if (document.objects === undefined || reader.isPartial) {
        if (mode === "FAILFAST") throw readFailure(placeOf(document), describeMalformed(document.text));
        if (mode === "DROPMALFORMED") continue;
        for (const row of corruptColumn < 0 ? [] : found) row[corruptColumn] = document.text;
      }
      for (const row of found) rows.push(row);
    }
    yield batchOfRows(fields, rows);
  }
}

/** An object on each line or, with the option `multiLine`, one object or array in each file. */
export const jsonFormat: FileFormat = {
  name: "json",
  holds: () => true,

  open(files, given, context) {
    const schema = given ?? inferSchema(files, context);
    checkHeld({ ...jsonFormat, holds: isReadableFromJson }, schema);
    corruptColumnOf(schema, context.options, context.settings);
    return { schema, read: (file, { columns }) => readRows(file, schema, columns, context) };
  },

  writer(schema, { options, settings }) {
    return lineWriter(
      { extension: ".json", line: jsonWriter(schema, options, new ValueFormats(options, settings)) },
      options,
    );
  },
};
