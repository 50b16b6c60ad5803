import { excerpt } from "../../builtins/text-format/malformed.js";
import { warn } from "../../errors/warn.js";
import type { ReadRequest } from "../../plan/data-source.js";
import { StructField, StructType } from "../../types/data-type.js";
import { Batch } from "../../vector/batch.js";
import { ConstantVector, type Vector } from "../../vector/vector.js";
import { type QuickColumn, readColumn } from "../csv/read-column.js";
import { type FileReader, type FormatContext, nothingToInfer } from "../file-format.js";
import { sameName } from "../files/field-names.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import type { Witness } from "./column-guess.js";
import { ColumnPlanner, type PlannedColumn } from "./column-plan.js";
import type { CsvLayout } from "./layout.js";
import { type TableChunk, TableFile } from "./table-file.js";

/** A chunk's columns, and the plans that they were read by. */
interface KeptChunk {
  readonly batch: Batch;
  readonly columns: readonly PlannedColumn[];
}

const TOTAL = /^[\s",;|]*(grand )?totals?:?"? *[\t,;|]/i;
/** Files are read once, not twice, if their columns fit in this much memory. Smaller ones gain nothing by it. */
const KEPT_BYTES = { least: 1 << 20, most: 1 << 28 };
const CELL_BYTES = 8;

function vectorOf(
  layout: CsvLayout,
  chunk: TableChunk,
  position: number,
  column: PlannedColumn,
  begun?: QuickColumn,
): Vector {
  const { records } = chunk;
  if (position < 0) return new ConstantVector(null, records.length);
  const refuse = (record: number): never => {
    const cell = `${excerpt(records.cellText(record, position) ?? "")}, in the column "${column.name}",`;
    throw readFailure(chunk.placeOf(record)(), `${cell} is no ${column.type.simpleString()}.`);
  };
  return readColumn(records, position, { ...column, trustsQuotes: !layout.quotesAll }, refuse, begun);
}

function withoutEmptyRows(batch: Batch, { kept }: TableChunk): Batch {
  return kept === undefined ? batch : batch.take(kept);
}

function lastRowOf(chunk: TableChunk): Witness | undefined {
  const record = chunk.kept === undefined ? chunk.records.length - 1 : (chunk.kept.at(-1) ?? -1);
  return record < 0 ? undefined : { text: chunk.records.text(record), place: chunk.placeOf(record) };
}

/** Looks at every row of its files when it is made, so that no later row can break a column's type. */
export class PlainCsvReader implements FileReader {
  readonly schema: StructType;
  private readonly planner: ColumnPlanner;
  private readonly planned: readonly PlannedColumn[];
  /** By the version of a file. */
  private readonly kept = new Map<string, readonly KeptChunk[]>();
  private room = KEPT_BYTES.most;

  constructor(
    files: readonly InputFile[],
    given: StructType | undefined,
    private readonly context: FormatContext,
  ) {
    this.planner = new ColumnPlanner(given, context);
    for (const file of files) this.inspect(file);
    this.planned = this.planner.finish();
    const fields = this.planned.map(({ name, type }) => new StructField(name, type));
    const schema = fields.length > 0 ? new StructType(fields) : given;
    if (schema === undefined) throw nothingToInfer(files[0].name);
    this.schema = schema;
  }

  *read(file: InputFile, request: ReadRequest): Generator<Batch> {
    if (this.planned.length === 0) return;
    const table = new TableFile(file, this.context.options);
    const { layout } = table;
    const names = this.planner.namesIn(layout);
    const columns = request.columns.map((column) => this.planned[column]);
    const positions = columns.map(({ name }) => names.findIndex((own) => sameName(own, name, this.context.settings)));
    const kept = this.kept.get(file.version);
    if (kept?.every((chunk) => positions.every((at, i) => chunk.columns[at]?.basis === columns[i].basis))) {
      for (const { batch } of kept)
        yield new Batch(
          positions.map((at) => batch.column(at)),
          batch.length,
        );
      return;
    }
    for (const chunk of table.chunks()) {
      const vectors = columns.map((column, i) => vectorOf(layout, chunk, positions[i], column));
      yield withoutEmptyRows(new Batch(vectors, chunk.records.length), chunk);
    }
  }

  private inspect(file: InputFile): void {
    const table = new TableFile(file, this.context.options);
    const { layout } = table;
    let kept: KeptChunk[] | undefined = file.size >= KEPT_BYTES.least && 2 * file.size < this.room ? [] : undefined;
    let lastRow: Witness | undefined;
    for (const chunk of table.chunks()) {
      const drafts = this.planner.observe(layout, chunk);
      lastRow = lastRowOf(chunk) ?? lastRow;
      const { length, source } = chunk.records;
      if (kept !== undefined && (this.room -= source.length + CELL_BYTES * length * drafts.length) < 0)
        kept = undefined;
      if (kept === undefined) continue;
      const vectors = drafts.map(({ column, begun }, position) => vectorOf(layout, chunk, position, column, begun));
      const batch = withoutEmptyRows(new Batch(vectors, length), chunk);
      kept.push({ batch: new Batch(batch.vectors(), batch.length), columns: drafts.map(({ column }) => column) });
    }
    if (kept !== undefined) this.kept.set(file.version, kept);
    if (lastRow !== undefined && TOTAL.test(lastRow.text)) {
      warn(`${lastRow.place()}, seems to hold totals, but is read as a row. Filter it out.`);
    }
  }
}
