// CSV files as Spark reads them.
import { CsvCells } from "../../builtins/csv/csv-cells.js";
import type { CsvRecords } from "../../builtins/csv/csv-records.js";
import { type CsvSyntax, csvSyntaxOf } from "../../builtins/csv/csv-syntax.js";
import {
  corruptColumnOf,
  describeMalformed,
  type ParseMode,
  parseModeOf,
} from "../../builtins/text-format/malformed.js";
import { type DataType, STRING, StructField, StructType, VOID } from "../../types/data-type.js";
import { isDatetime } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { buildVector } from "../../vector/build.js";
import { type FileReader, type FormatContext, nothingToInfer } from "../file-format.js";
import { sameName } from "../files/field-names.js";
import type { InputFile } from "../files/input-file.js";
import { encodingOption } from "../text/encodings.js";
import { type TextChunk, TextFile } from "../text/text-file.js";
import { columnNames } from "./column-names.js";
import type { QuickKind } from "./quick-values.js";
import { type ColumnReader, quickKindOf, readColumn, teachColumn } from "./read-column.js";

/** Among the positions of cells, stands for the column of corrupt records. */
const CORRUPT = -1;

export class SparkCsvReader {
  readonly syntax: CsvSyntax;
  private readonly cells: CsvCells;
  private readonly encoding: string | undefined;
  private readonly hasHeader: boolean;
  private readonly mode: ParseMode;

  constructor(private readonly context: FormatContext) {
    const { options, settings } = context;
    this.syntax = csvSyntaxOf(options);
    this.cells = new CsvCells(options, settings);
    this.encoding = encodingOption(options);
    this.hasHeader = options.flag("header");
    this.mode = parseModeOf(options);
  }

  inferSchema(files: readonly InputFile[]): StructType {
    const first = this.firstRecords(files);
    // As in Spark, a line that repeats the header, as in files that were joined, says nothing of the types.
    const headerLine = this.hasHeader && !this.syntax.multiLine ? first.text(0) : undefined;
    const header = first.cellTexts(0).map((name) => (this.hasHeader && name !== this.cells.nullValue ? name : null));
    const names = columnNames(header, this.context.settings);
    let types = names.map((): DataType => VOID);
    for (const file of this.context.options.flag("inferSchema") ? files : []) {
      for (const { records } of this.dataChunks(new TextFile(file, this.encoding))) {
        types = types.map((type, column) => this.widen(type, records, column, headerLine));
      }
    }
    return new StructType(
      names.map((name, column) => new StructField(name, types[column] === VOID ? STRING : types[column])),
    );
  }

  open(schema: StructType): FileReader {
    const corruptColumn = corruptColumnOf(schema, this.context.options, this.context.settings);
    const fields = schema.fields.filter((_, column) => column !== corruptColumn);
    const cellOf = (column: number): number =>
      column === corruptColumn ? CORRUPT : fields.indexOf(schema.fields[column]);
    return {
      schema,
      read: (file, { columns }) => this.batches(new TextFile(file, this.encoding), fields, columns.map(cellOf)),
    };
  }

  private *batches(text: TextFile, fields: readonly StructField[], wanted: readonly number[]): Generator<Batch> {
    const { zone } = this.cells.formats;
    const readers = fields.map(({ dataType: type }): ColumnReader => ({
      type,
      quick: this.quickKind(type),
      parse: this.cells.parser(type),
      zone,
    }));
    const cells = wanted.filter((cell) => cell !== CORRUPT);
    // As in Spark, only the cells that the query reads can make a record malformed.
    const checked = cells.length === 0 && wanted.length > 0 ? [...readers.keys()] : cells;
    const checksCount = checked.length === readers.length;
    const isLenient = this.mode === "PERMISSIVE" && cells.length === wanted.length;
    for (const { records, offset } of this.dataChunks(text, fields)) {
      const { length } = records;
      if (isLenient) {
        yield new Batch(
          cells.map((cell) => readColumn(records, cell, readers[cell], () => undefined)),
          length,
        );
        continue;
      }
      const malformed = Uint8Array.from({ length }, (_, record) =>
        Number(checksCount && records.cellCount(record) !== readers.length),
      );
      const vectors = new Map(
        checked.map((cell) => [cell, readColumn(records, cell, readers[cell], (record) => (malformed[record] = 1))]),
      );
      const corruptText = (record: number): Value => (malformed[record] === 1 ? records.text(record) : null);
      const batch = new Batch(
        wanted.map((cell) => vectors.get(cell) ?? buildVector(STRING, length, corruptText)),
        length,
      );
      const first = malformed.indexOf(1);
      if (first < 0 || this.mode === "PERMISSIVE") yield batch;
      else if (this.mode === "FAILFAST")
        throw text.fault(offset + records.start(first), describeMalformed(records.text(first)));
      else yield batch.take(Int32Array.from(malformed.keys()).filter((record) => malformed[record] === 0));
    }
  }

  private firstRecords(files: readonly InputFile[]): CsvRecords {
    for (const file of files) {
      for (const { records } of new TextFile(file, this.encoding).chunks(this.syntax)) {
        if (records.length > 0) return records;
      }
    }
    throw nothingToInfer(files[0].name);
  }

  private *dataChunks(text: TextFile, fields?: readonly StructField[]): Generator<TextChunk> {
    let awaitsHeader = this.hasHeader;
    for (const chunk of text.chunks(this.syntax)) {
      const { records, offset, strayQuote } = chunk;
      if (strayQuote !== undefined && this.syntax.strayQuote === "RAISE_ERROR") {
        throw text.fault(
          offset + strayQuote,
          'A quote stands in the middle of a quoted cell. Check the option "escape".',
        );
      }
      if (!awaitsHeader || records.length === 0) {
        yield chunk;
        continue;
      }
      awaitsHeader = false;
      if (
        fields !== undefined &&
        !this.context.options.flag("enforceSchema", true) &&
        !this.isHeaderOf(records, fields)
      ) {
        throw text.fault(
          offset + records.start(0),
          `The header differs from the schema's names: ${fields.map((field) => field.name).join(", ")}.`,
        );
      }
      yield { ...chunk, records: records.from(1) };
    }
  }

  private isHeaderOf(records: CsvRecords, fields: readonly StructField[]): boolean {
    const header = records.cellTexts(0);
    return (
      header.length === fields.length &&
      header.every((name, i) => sameName(name ?? "", fields[i].name, this.context.settings))
    );
  }

  private widen(soFar: DataType, records: CsvRecords, column: number, headerLine?: string): DataType {
    let type = soFar;
    const quickOf = (): QuickKind | undefined => (type === STRING ? undefined : this.quickKind(type));
    const learner = {
      quick: quickOf(),
      learn: (text: string, record: number) => {
        const wider = this.cells.widen(type, text);
        if (wider === type || records.text(record) === headerLine) return;
        type = wider;
        learner.quick = quickOf();
      },
    };
    teachColumn(records, column, learner);
    return type;
  }

  private quickKind(type: DataType): QuickKind {
    const { formats, reservedTexts } = this.cells;
    return isDatetime(type) && formats.pattern(type.kind) !== undefined
      ? "none"
      : quickKindOf(type, formats.zone, reservedTexts);
  }
}
