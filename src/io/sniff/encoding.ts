// Works out the encoding of a text file from its bytes.
import { utf8Bytes, utf8Text } from "../../types/bytes.js";
import { concatBytes, viewOf } from "../binary/numbers.js";
import { readFailure } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { markedEncoding, UTF8 } from "../text/encodings.js";
import { firstPiece, TextFile } from "../text/text-file.js";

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

function isAscii(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  let bits = 0;
  let at = 0;
  for (const end = bytes.length - 3; at < end; at += 4) bits |= view.getInt32(at, true);
  for (; at < bytes.length; at++) bits |= bytes[at];
  return (bits & 0x80808080) === 0;
}

/** The same bytes, cut only between characters of UTF-8. */
export function* wholeCharacters(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array();
  for (const piece of pieces) {
    const bytes = rest.length === 0 ? piece : concatBytes([rest, piece]);
    const tail = bytes.subarray(-3);
    const lead = tail.findLastIndex((byte) => byte >= 0xc0);
    rest = tail.subarray(lead < 0 ? tail.length : lead);
    yield bytes.subarray(0, bytes.length - rest.length);
  }
  yield rest;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(UTF8, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function asWindows1252(bytes: Uint8Array): string {
  // Some versions of Node take this encoding for Latin-1, unless they stream it.
  return new TextDecoder(WINDOWS_1252).decode(bytes, { stream: true });
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Why bytes that are not UTF-8 are not Windows-1252 either, if they seem not to be. */
function objection(piece: Uint8Array): string | undefined {
  const shape = asWindows1252(piece);
  const high = count(shape, /[^\0-\x7f]/g);
  const inRuns = shape.match(/[^\0-\x7f]{4,}/g)?.join("").length ?? 0;
  const asUtf8 = utf8Text(piece);
  if (2 * count(asUtf8, /\ufffd/g) < high) return MIXED;
  // Western words have an accented letter here and there, where other scripts have whole runs of such bytes.
  return 2 * inRuns > high ? `It is in neither UTF-8 nor Windows-1252. ${ADVICE}` : undefined;
}

/** UTF-8 or Windows-1252, whichever the first bytes beyond ASCII are. They may come late, and the rest must agree. */
class WesternTextFile extends TextFile {
  override *pieces(): Generator<Uint8Array> {
    let encoding = markedEncoding(firstPiece(this.file));
    let offset = 0;
    for (const piece of wholeCharacters(super.pieces())) {
      const isPlain = isAscii(piece);
      if (!isPlain && encoding !== WINDOWS_1252) encoding = this.encodingOf(piece, offset, encoding === UTF8);
      yield isPlain || encoding === UTF8 ? piece : utf8Bytes(asWindows1252(piece));
      offset += piece.length;
    }
  }

  private encodingOf(piece: Uint8Array, offset: number, followsUtf8: boolean): string {
    if (isUtf8(piece)) return UTF8;
    const reason = followsUtf8 ? MIXED : objection(piece);
    if (reason === undefined) return WINDOWS_1252;
    const [valid] = utf8Text(piece).split("\ufffd", 1);
    throw new TextFile(this.file).fault(offset + utf8Bytes(valid).length, reason);
  }
}

/** The file as text, in the encoding that it seems to have. */
export function sniffText(file: InputFile): TextFile {
  const start = firstPiece(file);
  const signature = SIGNATURES.find(([bytes]) => String.fromCharCode(...start.subarray(0, 8)).startsWith(bytes));
  if (signature !== undefined) throw readFailure(file.name, `It is ${signature[1]}.`);
  const order = utf16Order(start);
  return order === undefined ? new WesternTextFile(file) : new TextFile(file, order);
}
