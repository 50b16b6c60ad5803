import { decodeSpans, decodeUtf8 } from "../text-format/utf8.js";
import { Workspace } from "../text-format/workspace.js";

/** Stands for a cell that its record is too short to have. */
const NO_CELL = -1;
const QUOTE = 0x22;
const COLUMN_SPANS = new Workspace();

/**
 * Records as positions in bytes: no string exists until one is asked for. A cell is a position in `bounds`, which holds
 * its start and then its end. A cell with nothing in it, not even quotes, ends before it starts.
 */
export class CsvRecords {
  /**
   * @param source The bytes as they were written.
   * @param bytes The same, with escapes resolved where a cell has any.
   * @param firstCells Each record's first cell, and then the end of the last record's cells.
   * @param spans The start and end of each record in `source`.
   */
  constructor(
    readonly source: Uint8Array,
    readonly bytes: Uint8Array,
    readonly bounds: Int32Array,
    readonly firstCells: Int32Array,
    readonly spans: Int32Array,
  ) {}

  get length(): number {
    return this.firstCells.length - 1;
  }

  cellCount(record: number): number {
    return (this.firstCells[record + 1] - this.firstCells[record]) / 2;
  }

  private cell(record: number, column: number): number {
    const cell = this.firstCells[record] + 2 * column;
    return cell < this.firstCells[record + 1] ? cell : NO_CELL;
  }

  /** Null for a cell that is not there or has nothing in it. */
  cellText(record: number, column: number): string | null {
    const cell = this.cell(record, column);
    if (cell === NO_CELL || this.bounds[cell + 1] < this.bounds[cell]) return null;
    return decodeUtf8(this.bytes, this.bounds[cell], this.bounds[cell + 1]);
  }

  /** The start and end of each record's cell in a column, until the next call. A missing cell ends before it starts. */
  columnSpans(column: number): Int32Array {
    const { bounds, firstCells, length } = this;
    const spans = COLUMN_SPANS.take(2 * length);
    for (let record = 0; record < length; record++) {
      const cell = firstCells[record] + 2 * column;
      const isThere = cell < firstCells[record + 1];
      spans[2 * record] = isThere ? bounds[cell] : 0;
      spans[2 * record + 1] = isThere ? bounds[cell + 1] : -1;
    }
    return spans;
  }

  cellTexts(record: number): (string | null)[] {
    return Array.from({ length: this.cellCount(record) }, (_, column) => this.cellText(record, column));
  }

  /** How many cells a record has, less the empty ones at its end. */
  extent(record: number): number {
    const first = this.firstCells[record];
    let end = this.firstCells[record + 1];
    while (end > first && this.bounds[end - 1] <= this.bounds[end - 2]) end -= 2;
    return (end - first) / 2;
  }

  /** Whether double quotes stand around a cell. */
  isQuoted(record: number, column: number): boolean {
    const cell = this.cell(record, column);
    return cell !== NO_CELL && this.source[this.bounds[cell] - 1] === QUOTE;
  }

  /** Whether the bytes end with the record, and not with a line break. */
  reachesEnd(record: number): boolean {
    return this.spans[2 * record + 1] === this.source.length;
  }

  start(record: number): number {
    return this.spans[2 * record];
  }

  text(record: number): string {
    return decodeUtf8(this.source, this.spans[2 * record], this.spans[2 * record + 1]);
  }

  texts(): string[] {
    return decodeSpans(this.source, this.spans.subarray(0, 2 * this.length));
  }

  from(record: number): CsvRecords {
    const first = Math.min(record, this.length);
    return new CsvRecords(
      this.source,
      this.bytes,
      this.bounds,
      this.firstCells.subarray(first),
      this.spans.subarray(2 * first),
    );
  }
}
