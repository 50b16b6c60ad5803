import { Gzip } from "fflate";
import { lineSeparatorOf } from "../../builtins/csv/csv-syntax.js";
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Value } from "../../types/value.js";
import type { ByteSink, FileEncoder, FileWriter } from "../file-format.js";
import { textEncoding } from "./encodings.js";

/** How many characters are gathered before they are encoded. */
const BUFFER_LENGTH = 1 << 16;

export interface LineFormat {
  readonly extension: string;
  readonly header?: string;
  /** Undefined leaves the row out. */
  readonly line: (row: readonly Value[]) => string | undefined;
}

/** The codec that the option `compression` names, of those that a format can write. */
export function codecOption<const Codec extends string>(
  options: FormatOptions,
  codecs: readonly Codec[],
  fallback: string,
): Codec | undefined {
  const name = (options.text("compression", "codec") ?? fallback).toLowerCase();
  const codec = codecs.find((candidate) => candidate === name);
  if (codec !== undefined || name === "none" || name === "uncompressed") return codec;
  throw new MullionError(
    "CODEC_NOT_AVAILABLE",
    `Cannot compress this format with "${name}". Use ${codecs.join(", ")} or none.`,
  );
}

/** Writes a format that has a line of text for each row. */
export function lineWriter({ extension, header, line }: LineFormat, options: FormatOptions): FileWriter {
  const lineEnd = lineSeparatorOf(options) ?? "\n";
  const { mark, encode } = textEncoding(options);
  const compresses = codecOption(options, ["gzip"], "none") !== undefined;

  const start = (sink: ByteSink): FileEncoder => {
    const gzip = compresses ? new Gzip({ mtime: 0 }, sink) : undefined;
    let buffer = mark + (header === undefined ? "" : header + lineEnd);
    const flush = (last = false): void => {
      if (gzip === undefined) sink(encode(buffer));
      else gzip.push(encode(buffer), last);
      buffer = "";
    };
    return {
      write(batch) {
        const columns = batch.vectors();
        const values = new Array<Value>(columns.length);
        for (let row = 0; row < batch.length; row++) {
          for (let column = 0; column < columns.length; column++) values[column] = columns[column].get(row);
          const text = line(values);
          if (text !== undefined) buffer += text + lineEnd;
          if (buffer.length >= BUFFER_LENGTH) flush();
        }
      },
      flush,
      end: () => flush(true),
    };
  };
  return { extension: compresses ? `${extension}.gz` : extension, start };
}
