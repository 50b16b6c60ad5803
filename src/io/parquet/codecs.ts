import { decompress as decompressZstd } from "fzstd";
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { gunzipPieces } from "../binary/gzip.js";
import { concatBytes } from "../binary/numbers.js";
import { bytesFile } from "../files/input-file.js";
import { Codec } from "./format-codes.js";

/** Writers aim far lower, so only damage or a value too long for a string makes a page this large. */
const MAX_PAGE_SIZE = 2 ** 29;

function inflate(codec: number, input: Uint8Array, size: number): Uint8Array {
  switch (codec) {
    case Codec.none:
      return input;
    case Codec.snappy: {
      const output = new Uint8Array(size);
      snappyUncompress(input, output);
      return output;
    }
    case Codec.gzip:
      return concatBytes([...gunzipPieces(bytesFile(input))]);
    case Codec.brotli:
      return decompressBrotli(input, size);
    case Codec.lz4:
      return decompressLz4(input, size);
    case Codec.lz4Raw:
      return decompressLz4Raw(input, size);
    case Codec.zstd:
      return decompressZstd(input);
    default:
      throw new Error("Its codec is none of Snappy, gzip, Zstandard, Brotli and LZ4.");
  }
}

export function decompress(codec: number, input: Uint8Array, size: number): Uint8Array {
  if (size > MAX_PAGE_SIZE) throw new Error(`A page has ${size} bytes, and at most ${MAX_PAGE_SIZE} can be read.`);
  const output = size === 0 ? new Uint8Array() : inflate(codec, input, size);
  if (output.length !== size) throw new Error("A page is not of the size that its header gives.");
  return output;
}
