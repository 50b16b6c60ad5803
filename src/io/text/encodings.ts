import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes } from "../../types/bytes.js";

export const UTF8 = "utf-8";

/** The encoding that a byte order mark names. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return UTF8;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** The standard name of the encoding that the options ask for. Plain `utf-16` leaves the byte order to the file. */
export function encodingOption(options: FormatOptions): string | undefined {
  const label = options.text("encoding", "charset")?.toLowerCase();
  if (label === undefined || label === "utf-16") return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw options.invalid("encoding", "an encoding such as UTF-8, UTF-16 or windows-1252", "INVALID_PARAMETER_VALUE");
  }
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeBelow(limit: number, label: string, text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    if (character.charCodeAt(0) < limit) return character.charCodeAt(0);
    throw new MullionError("MALFORMED_CHARACTER_CODING", `The encoding ${label} has no "${character}". Write UTF-8.`);
  });
}

/** How to write the encoding that the options ask for, and the mark that starts a file in it. */
export function textEncoding(options: FormatOptions): { mark: string; encode: (text: string) => Uint8Array } {
  const label = (options.text("encoding", "charset") ?? UTF8).toLowerCase();
  switch (label) {
    case UTF8:
    case "utf8":
      return { mark: "", encode: utf8Bytes };
    case "utf-16":
    case "utf-16be":
    case "utf-16le":
      return { mark: label === "utf-16" ? "\ufeff" : "", encode: (text) => encodeUtf16(text, label === "utf-16le") };
    case "us-ascii":
    case "iso-8859-1":
      return { mark: "", encode: (text) => encodeBelow(label === "us-ascii" ? 0x80 : 0x100, label, text) };
    default:
      throw options.invalid(
        "encoding",
        "UTF-8, UTF-16, UTF-16BE, UTF-16LE, ISO-8859-1 or US-ASCII",
        "INVALID_PARAMETER_VALUE",
      );
  }
}
