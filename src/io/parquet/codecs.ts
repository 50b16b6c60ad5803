import { decompress as decompressZstd } from "fzstd";
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { checkLimit } from "../../errors/limits.js";
import { gunzipPieces } from "../binary/gzip.js";
import { concatBytes } from "../binary/numbers.js";
import { bytesFile } from "../files/input-file.js";
import { Codec } from "./format-codes.js";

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
  // Only a value past the limit makes a page this large.
  checkLimit("stringLength", size);
  const output = size === 0 ? new Uint8Array() : inflate(codec, input, size);
  if (output.length !== size) throw new Error("A page is not of the size that its header gives.");
  return output;
}
