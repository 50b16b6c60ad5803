// A text file as a stream of records, whatever its compression and encoding.
import { type CsvScan, CsvScanner } from "../../builtins/csv/csv-scanner.js";
import type { CsvSyntax } from "../../builtins/csv/csv-syntax.js";
import { unsupported } from "../../errors/common.js";
import { limitOf } from "../../errors/limits.js";
import type { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes } from "../../types/bytes.js";
import { gunzipPieces, isGzip } from "../binary/gzip.js";
import { asReadFailure, readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { markedEncoding, UTF8 } from "./encodings.js";

/** The bytes of one batch: few enough to stay in the processor's cache while each column is read from them. */
const CHUNK_SIZE = 1 << 20;
const UTF8_MARK_SIZE = 3;
const LF = 0x0a;
const CR = 0x0d;

/** Records, and the position in the whole text of the bytes that they were found in. */
export interface TextChunk extends CsvScan {
  readonly offset: number;
}

function* rawPieces(file: InputFile): Generator<Uint8Array> {
  for (let position = 0; position < file.size; position += CHUNK_SIZE) {
    yield file.read(position, Math.min(CHUNK_SIZE, file.size - position));
  }
}

/** The file's bytes, inflated if they are gzip. */
function* contentPieces(file: InputFile): Generator<Uint8Array> {
  const codec = /\.(bz2|deflate|lz4|snappy|zst|zstd|xz|zip)$/i.exec(file.name);
  if (codec !== null) throw unsupported(`The compression of ${file.name}`, "Unpack it, or pack it with gzip.");
  try {
    const pieces = isGzip(file.read(0, Math.min(2, file.size))) ? gunzipPieces(file) : rawPieces(file);
    for (const piece of pieces) if (piece.length > 0) yield piece;
  } catch (error) {
    throw asReadFailure(file.name, error);
  }
}

export function firstPiece(file: InputFile): Uint8Array {
  for (const piece of contentPieces(file)) return piece;
  return new Uint8Array();
}

/** The syntax in which each line is a record of one cell. */
export function lineSyntax(lineSeparator: string | undefined): CsvSyntax {
  const none = { separator: "", quote: "", escape: "", comment: "", strayQuote: "STOP_AT_DELIMITER" } as const;
  return {
    ...none,
    lineSeparator,
    multiLine: false,
    trimsLeading: false,
    trimsTrailing: false,
    skipsBlankLines: false,
  };
}

export class TextFile {
  constructor(
    readonly file: InputFile,
    private readonly encoding = UTF8,
  ) {}

  /** The text in UTF-8, without a byte order mark. */
  *pieces(): Generator<Uint8Array> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let isFirst = true;
    for (const piece of contentPieces(this.file)) {
      const mark = isFirst ? markedEncoding(piece) : undefined;
      isFirst = false;
      if (this.encoding === UTF8) {
        yield mark === UTF8 ? piece.subarray(UTF8_MARK_SIZE) : piece;
      } else {
        decoder ??= new TextDecoder(this.encoding === "utf-16" ? (mark ?? "utf-16be") : this.encoding);
        yield utf8Bytes(decoder.decode(piece, { stream: true }));
      }
    }
    if (decoder !== undefined) yield utf8Bytes(decoder.decode());
  }

  /** The records from `start`, a position in the text, on. Each chunk's memory is used again for the next. */
  *chunks(syntax: CsvSyntax, start = 0): Generator<TextChunk> {
    const scanner = new CsvScanner(syntax);
    const longest = limitOf("stringLength");
    let buffer = new Uint8Array();
    let [size, skipped, offset, wanted] = [0, 0, start, CHUNK_SIZE / 2];
    for (const whole of this.pieces()) {
      const piece = whole.subarray(start - skipped);
      skipped += whole.length - piece.length;
      if (size + piece.length > buffer.length) {
        const held = buffer.subarray(0, size);
        (buffer = new Uint8Array(2 * size + piece.length)).set(held);
      }
      buffer.set(piece, size);
      if ((size += piece.length) < wanted) continue;
      const scan = scanner.scan(buffer.subarray(0, size), false);
      yield { ...scan, offset };
      buffer.copyWithin(0, scan.end, size);
      size -= scan.end;
      offset += scan.end;
      // Doubling keeps a record that spans many pieces from being scanned once for each.
      wanted = Math.min(Math.max(CHUNK_SIZE / 2, 2 * size), longest + CHUNK_SIZE);
      if (size > longest)
        throw this.fault(offset, `A record passes the limit of ${longest} bytes. Is a quote left open?`);
    }
    yield { ...scanner.scan(buffer.subarray(0, size), true), offset };
  }

  /** Names the file and the line of a position. Lines are counted only now, so that reading need not. */
  place(offset: number): string {
    let line = 1;
    let left = offset;
    let previous = 0;
    for (const piece of this.pieces()) {
      for (const byte of piece.subarray(0, left)) {
        if (byte === CR || (byte === LF && previous !== CR)) line++;
        previous = byte;
      }
      if ((left -= piece.length) <= 0) break;
    }
    return `${this.file.name}, line ${line}`;
  }

  fault(offset: number, reason: string): MullionError {
    return readFailure(this.place(offset), reason);
  }
}
