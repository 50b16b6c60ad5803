import { Gunzip } from "fflate";
import { crc32 } from "../../builtins/hash/crc32.js";
import type { InputFile } from "../files/input-file.js";
import { viewOf } from "./numbers.js";

/** Small, because each piece may inflate a thousandfold. */
const PIECE_SIZE = 1 << 16;
const TRAILER_SIZE = 8;

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** Inflates gzip piece by piece, and checks each member's checksum, which the library does not. */
export function* gunzipPieces(file: Pick<InputFile, "size" | "read">): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let checksum = 0;
  let size = 0;
  const endMember = (end: number): void => {
    const trailer = viewOf(file.read(end - TRAILER_SIZE, TRAILER_SIZE));
    if (trailer.getUint32(0, true) !== checksum || trailer.getUint32(4, true) !== size % 2 ** 32) {
      throw new Error("Its gzip checksum is wrong, so it is cut short or damaged.");
    }
    checksum = size = 0;
  };
  const inflater = new Gunzip((piece) => {
    checksum = crc32(piece, checksum);
    size += piece.length;
    pieces.push(piece);
  });
  inflater.onmember = endMember;
  for (let position = 0; position < file.size; position += PIECE_SIZE) {
    inflater.push(file.read(position, Math.min(PIECE_SIZE, file.size - position)));
    if (position + PIECE_SIZE >= file.size) endMember(file.size);
    yield* pieces.splice(0);
  }
}
