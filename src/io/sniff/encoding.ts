// Works out the encoding of a text file from its bytes.
import { utf8Bytes } from "../../types/bytes.js";
import { viewOf } from "../binary/numbers.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { markedEncoding, UTF8 } from "../text/encodings.js";
import { contentPieces, firstPiece, TextFile } from "../text/text-file.js";

const WINDOWS_1252 = "windows-1252";
const ADVICE = 'Name its encoding in the option "encoding", such as windows-1251, gbk or shift_jis.';
const MIXED = 'It mixes UTF-8 with another encoding. Mend this line, or set the option "encoding".';
const SAMPLE_SIZE = 4096;
/** How the files start that are most often taken for CSV. */
const SIGNATURES = [
  ["PK\x03\x04", "a workbook or a zip archive. Save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "a workbook. Save the sheet as CSV"],
  ["PAR1\x15", "Parquet. Read it with read.parquet"],
  ["\xff\xfe\0\0", "UTF-32. Save it as UTF-8"],
];

/** By its mark or, without one, by the zero in every other byte that ASCII has in UTF-16. */
export function utf16Order(start: Uint8Array): string | undefined {
  const marked = markedEncoding(start);
  if (marked !== undefined) return marked === UTF8 ? undefined : marked;
  const sample = start.subarray(0, SAMPLE_SIZE);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return undefined;
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

interface NonUtf8 {
  readonly piece: Uint8Array;
  readonly offset: number;
  /** Whether the pieces before it held more than ASCII. */
  readonly followsUtf8: boolean;
}

function isAscii(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  let bits = 0;
  let at = 0;
  for (const end = bytes.length - 3; at < end; at += 4) bits |= view.getInt32(at, true);
  for (; at < bytes.length; at++) bits |= bytes[at];
  return (bits & 0x80808080) === 0;
}

/** The first of a text's pieces that is not UTF-8. */
export function firstNonUtf8(pieces: Iterable<Uint8Array>): NonUtf8 | undefined {
  const decoder = new TextDecoder(UTF8, { fatal: true });
  let [offset, followsUtf8, isAmidCharacter] = [0, false, false];
  for (const piece of pieces) {
    try {
      if (isAmidCharacter || !isAscii(piece)) {
        followsUtf8 = /[^\0-\x7f]/.test(decoder.decode(piece, { stream: true })) || followsUtf8;
      }
    } catch {
      return { piece, offset, followsUtf8 };
    }
    isAmidCharacter = piece[piece.length - 1] >= 0x80;
    offset += piece.length;
  }
  return undefined;
}

/** One more byte shows up a character that the last piece leaves open. */
function* withLineBreak(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  yield* pieces;
  yield utf8Bytes("\n");
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Why bytes that are not UTF-8 are not Windows-1252 either, if they seem not to be. */
function objection(piece: Uint8Array): string | undefined {
  const shape = new TextDecoder(WINDOWS_1252).decode(piece);
  const high = count(shape, /[^\0-\x7f]/g);
  const inRuns = shape.match(/[^\0-\x7f]{4,}/g)?.join("").length ?? 0;
  const asUtf8 = new TextDecoder().decode(piece);
  if (2 * count(asUtf8, /\ufffd/g) < high) return MIXED;
  // Western words have an accented letter here and there, where other scripts have whole runs of such bytes.
  return 2 * inRuns > high ? `It is in neither UTF-8 nor Windows-1252. ${ADVICE}` : undefined;
}

/** UTF-16 if it looks like it, UTF-8 if all of it is, and otherwise Windows-1252 if that is plausible. */
export function sniffEncoding(file: InputFile): string {
  const start = firstPiece(file);
  const signature = SIGNATURES.find(([bytes]) => String.fromCharCode(...start.subarray(0, 8)).startsWith(bytes));
  if (signature !== undefined) throw readFailure(file.name, `It is ${signature[1]}.`);
  const order = utf16Order(start);
  if (order !== undefined) return order;
  const fault = firstNonUtf8(withLineBreak(contentPieces(file)));
  if (fault === undefined) return UTF8;
  const { piece, offset, followsUtf8 } = fault;
  const reason = followsUtf8 || markedEncoding(start) === UTF8 ? MIXED : objection(piece);
  if (reason === undefined) return WINDOWS_1252;
  const valid = new TextDecoder().decode(piece).split("\ufffd", 1)[0];
  throw new TextFile(file).fault(offset + utf8Bytes(valid).length, reason);
}
