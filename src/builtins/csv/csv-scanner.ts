// Finds the records and cells in UTF-8 bytes.
import { utf8Bytes } from "../../types/bytes.js";
import { CsvRecords } from "./csv-records.js";
import type { CsvSyntax } from "./csv-syntax.js";

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
/** Equals no byte. */
const NONE = -1;
const EACH_BYTE = 0x01010101;
const AFTER_CR = 0x0e0e0e0e;
const TOP_BITS = 0x80808080 | 0;

function byteOf(character: string): number {
  return character === "" ? NONE : character.charCodeAt(0);
}

/**
 * Looks at four bytes at a time for one that is a control character up to CR, or that `separators` holds four of. A
 * subtraction borrows from the top bit of just such a byte.
 */
function skipPlainWords(words: DataView, start: number, end: number, separators: number): number {
  let at = start;
  for (; at < end; at += 4) {
    const word = words.getInt32(at, true);
    const other = word ^ separators;
    const found = ((((other - EACH_BYTE) | 0) & ~other) | (((word - AFTER_CR) | 0) & ~word)) & TOP_BITS;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
  return at;
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

function ifBefore(end: number, position: number | undefined): number | undefined {
  return position !== undefined && position < end ? position : undefined;
}

export interface CsvScan {
  readonly records: CsvRecords;
  /** Where the first record starts that the bytes do not hold whole. */
  readonly end: number;
  /** The position of the first quote that is never closed, if there is one. */
  readonly unclosedQuote: number | undefined;
  /** The position of the first quote in the middle of a quoted cell, if there is one. */
  readonly strayQuote: number | undefined;
}

export class CsvScanner {
  private readonly separator: Uint8Array;
  private readonly lineSeparator: Uint8Array | undefined;
  private readonly quote: number;
  private readonly escape: number;
  /** 1 for each byte that may end a cell. */
  private readonly stops = new Uint8Array(256);
  private source: Uint8Array = new Uint8Array();
  private resolved: Uint8Array | undefined;
  private unclosedQuote: number | undefined;
  private strayQuote: number | undefined;
  /** The length of the first line break, if that is CR or CR LF. Inside quotes, its like is read as LF. */
  private crBreak: number | undefined;
  /** The bounds of the cell that `cell` read last. */
  private cellStart = 0;
  private cellEnd = 0;
  private bounds: Int32Array = new Int32Array(16);
  private firstCells: Int32Array = new Int32Array(8);
  private spans: Int32Array = new Int32Array(16);

  constructor(private readonly syntax: CsvSyntax) {
    this.separator = utf8Bytes(syntax.separator);
    this.lineSeparator = syntax.lineSeparator === undefined ? undefined : utf8Bytes(syntax.lineSeparator);
    this.quote = byteOf(syntax.quote);
    this.escape = byteOf(syntax.escape);
    for (const byte of this.lineSeparator?.subarray(0, 1) ?? [LF, CR]) this.stops[byte] = 1;
    for (const byte of this.separator.subarray(0, 1)) this.stops[byte] = 1;
  }

  /**
   * Unless these bytes are the `last`, a record that reaches their end is left for the next scan. That scan writes over
   * the records of this one.
   */
  scan(source: Uint8Array, last: boolean): CsvScan {
    this.source = source;
    this.resolved = this.unclosedQuote = this.strayQuote = undefined;
    this.crBreak ??= this.firstCrBreak();
    const { stops, quote, syntax } = this;
    const size = source.length;
    const comment = byteOf(syntax.comment);
    const separator = this.separator.length === 1 ? this.separator[0] : NONE;
    const endsAtLineBreaks = this.lineSeparator === undefined;
    const words = new DataView(source.buffer, source.byteOffset, size);
    const wordsEnd = endsAtLineBreaks ? size - 3 : 0;
    const separators = Math.imul(this.separator.at(0) ?? LF, EACH_BYTE);
    // Up to this byte, one at either end of a cell may be space to trim.
    const trimmed = syntax.trimsLeading || syntax.trimsTrailing ? SPACE : NONE;
    let { bounds, firstCells, spans } = this;
    let count = 0;
    let records = 0;
    let recordStart = 0;

    while (recordStart < size) {
      let at = recordStart;
      const first = source[at];
      const isSkipped = first === comment || (first <= SPACE && syntax.skipsBlankLines && this.isBlankLine(at));
      if (isSkipped) {
        while (at < size && this.lineBreakAt(at) === 0) at++;
      } else {
        for (;;) {
          if (count === bounds.length) this.bounds = bounds = grown(bounds);
          const start = at;
          at = skipPlainWords(words, at, wordsEnd, separators);
          while (at < size && stops[source[at]] === 0) at++;
          const stop = at < size ? source[at] : NONE;
          const isPlain =
            start === at || (source[start] !== quote && source[start] > trimmed && source[at - 1] > trimmed);
          if (isPlain && stop !== NONE && (stop === separator || (endsAtLineBreaks && (stop === LF || stop === CR)))) {
            bounds[count++] = start;
            bounds[count++] = start === at ? at - 1 : at;
            if (stop !== separator) break;
            at++;
          } else {
            at = this.cell(start);
            bounds[count++] = this.cellStart;
            bounds[count++] = this.cellEnd;
            if (!this.isAt(this.separator, at)) break;
            at += this.separator.length;
          }
        }
      }
      const next = at + this.lineBreakAt(at);
      if (!last && next >= size) break;
      if (!isSkipped) {
        if (records + 1 === firstCells.length) {
          this.firstCells = firstCells = grown(firstCells);
          this.spans = spans = grown(spans);
        }
        spans[2 * records] = recordStart;
        spans[2 * records + 1] = at;
        firstCells[++records] = count;
      }
      recordStart = next;
    }
    return {
      records: new CsvRecords(source, this.resolved ?? source, bounds, firstCells.subarray(0, records + 1), spans),
      end: recordStart,
      unclosedQuote: ifBefore(recordStart, this.unclosedQuote),
      strayQuote: ifBefore(recordStart, this.strayQuote),
    };
  }

  /** Reads a cell of any form, and gives the position of what ends it. */
  private cell(position: number): number {
    const start = this.syntax.trimsLeading ? this.skipSpace(position) : position;
    return start < this.source.length && this.source[start] === this.quote
      ? this.quotedCell(start)
      : this.bareCell(start, start);
  }

  /** Reads on from `position` to the end of a cell in which quotes mean nothing. */
  private bareCell(start: number, position: number): number {
    let at = position;
    while (!this.endsCell(at)) at++;
    let end = at;
    while (this.syntax.trimsTrailing && end > start && this.source[end - 1] <= SPACE) end--;
    this.cellStart = start;
    this.cellEnd = end === start ? start - 1 : end;
    return at;
  }

  private quotedCell(open: number): number {
    const { source, quote, escape, stops } = this;
    const { multiLine, strayQuote } = this.syntax;
    let at = open + 1;
    // Resolving an escape shortens the cell, whose later bytes then move up to `end`.
    let end = at;
    for (; ; at++) {
      if (at >= source.length || (stops[source[at]] === 1 && !multiLine && this.lineBreakAt(at) > 0)) {
        this.unclosedQuote ??= open;
        if (at === open + 1) return this.bareCell(open, at);
        break;
      }
      let byte = source[at];
      if (byte === CR && multiLine && this.lineBreakAt(at) === this.crBreak) {
        at += this.lineBreakAt(at) - 1;
        this.writable()[end++] = LF;
        continue;
      }
      if (byte === quote || byte === escape) {
        const next = at + 1 < source.length ? source[at + 1] : NONE;
        if (byte === escape && (next === quote || next === escape)) {
          byte = source[++at];
        } else if (byte === quote && next !== quote) {
          const after = this.skipSpace(at + 1);
          if (this.endsCell(after)) {
            at = after;
            break;
          }
          this.strayQuote ??= at;
          // Lines later, such a quote more likely opens another cell than closes this one.
          if (multiLine && source.subarray(open, at).includes(LF)) this.unclosedQuote ??= open;
          if (strayQuote !== "STOP_AT_CLOSING_QUOTE") return this.strayCell(open, at, end);
        }
      }
      if (end !== at) this.writable()[end] = byte;
      end++;
    }
    this.cellStart = open + 1;
    this.cellEnd = end;
    return at;
  }

  /** Ends a quoted cell whose closing quote has text after it. Its content so far ends at `end`. */
  private strayCell(open: number, stray: number, end: number): number {
    const at = this.bareCell(open, stray);
    if (this.syntax.strayQuote === "SKIP_VALUE") {
      this.cellEnd = open - 1;
    } else if (end !== stray) {
      this.writable().set(this.source.subarray(stray, at), end);
      this.cellEnd -= stray - end;
    }
    return at;
  }

  private writable(): Uint8Array {
    return (this.resolved ??= this.source.slice());
  }

  private isAt(sequence: Uint8Array, at: number): boolean {
    if (sequence.length === 0 || at + sequence.length > this.source.length) return false;
    for (let i = 0; i < sequence.length; i++) if (this.source[at + i] !== sequence[i]) return false;
    return true;
  }

  /** The length of the line break here, or 0. */
  private lineBreakAt(at: number): number {
    const { source, lineSeparator } = this;
    if (lineSeparator !== undefined) return this.isAt(lineSeparator, at) ? lineSeparator.length : 0;
    if (at >= source.length) return 0;
    if (source[at] === CR) return at + 1 < source.length && source[at + 1] === LF ? 2 : 1;
    return source[at] === LF ? 1 : 0;
  }

  private firstCrBreak(): number {
    const { source, quote, escape } = this;
    let isQuoted = false;
    for (let at = 0; at < source.length && this.lineSeparator === undefined; at++) {
      if (source[at] === quote) isQuoted = !isQuoted;
      else if (isQuoted) at += Number(source[at] === escape);
      else if (this.lineBreakAt(at) > 0) return source[at] === CR ? this.lineBreakAt(at) : NONE;
    }
    return NONE;
  }

  private endsCell(at: number): boolean {
    if (at >= this.source.length) return true;
    return this.stops[this.source[at]] === 1 && (this.isAt(this.separator, at) || this.lineBreakAt(at) > 0);
  }

  private skipSpace(position: number): number {
    let at = position;
    while (!this.endsCell(at) && this.source[at] <= SPACE) at++;
    return at;
  }

  private isBlankLine(position: number): boolean {
    if (this.syntax.multiLine) return this.lineBreakAt(position) > 0;
    let at = position;
    for (; at < this.source.length && this.lineBreakAt(at) === 0; at++) if (this.source[at] > SPACE) return false;
    return true;
  }
}
