import { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes, utf8Text } from "../../types/bytes.js";
import { byteText } from "./code-points.js";

/** Each direction gives undefined for what it cannot represent or read. */
interface Charset {
  encode(text: string): Uint8Array | undefined;
  decode(bytes: Uint8Array): string | undefined;
}

const BYTE_ORDER_MARK = 0xfeff;
const LONE_SURROGATE = /\p{Cs}/u;

function singleByte(limit: number): Charset {
  return {
    encode: (text) => {
      const codes = text.split("").map((unit) => unit.charCodeAt(0));
      return codes.every((code) => code < limit) ? Uint8Array.from(codes) : undefined;
    },
    decode: (bytes) => (bytes.every((byte) => byte < limit) ? byteText(bytes) : undefined),
  };
}

/** UTF-16 or UTF-32. With no `order` it reads a byte order mark if there is one, and UTF-16 also writes one. */
function wide(width: 2 | 4, order?: "big" | "little"): Charset {
  const [get, set] = width === 2 ? (["getUint16", "setUint16"] as const) : (["getUint32", "setUint32"] as const);
  return {
    encode: (text) => {
      const marked = order === undefined && width === 2 && text !== "" ? `\ufeff${text}` : text;
      const units = width === 2 ? marked.split("") : Array.from(marked);
      const view = new DataView(new ArrayBuffer(units.length * width));
      units.forEach((unit, index) => {
        view[set](index * width, unit.codePointAt(0) ?? 0, order === "little");
      });
      return new Uint8Array(view.buffer);
    },
    decode: (bytes) => {
      if (bytes.length % width !== 0) return undefined;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const isMarked = (little: boolean): boolean =>
        order === undefined && bytes.length > 0 && view[get](0, little) === BYTE_ORDER_MARK;
      const isLittle = order === "little" || isMarked(true);
      let text = "";
      for (let offset = isMarked(isLittle) ? width : 0; offset < bytes.length; offset += width) {
        const code = view[get](offset, isLittle);
        if (code > 0x10ffff) return undefined;
        text += String.fromCodePoint(code);
      }
      return LONE_SURROGATE.test(text) ? undefined : text;
    },
  };
}

function strictUtf8Text(bytes: Uint8Array): string | undefined {
  const text = utf8Text(bytes);
  const wasRepaired = text.includes("\ufffd") && byteText(utf8Bytes(text)) !== byteText(bytes);
  return wasRepaired ? undefined : text;
}

const CHARSETS = new Map<string, Charset>([
  ["utf-8", { encode: utf8Bytes, decode: strictUtf8Text }],
  ["us-ascii", singleByte(0x80)],
  ["iso-8859-1", singleByte(0x100)],
  ["utf-16", wide(2)],
  ["utf-16be", wide(2, "big")],
  ["utf-16le", wide(2, "little")],
  ["utf-32", wide(4)],
]);

function charsetNamed(name: string): Charset {
  const charset = CHARSETS.get(name.toLowerCase());
  if (charset !== undefined) return charset;
  const message = `"${name}" is not a character set. Use one of: ${[...CHARSETS.keys()].join(", ")}.`;
  throw new MullionError("INVALID_PARAMETER_VALUE", message);
}

function malformed(message: string): never {
  throw new MullionError("MALFORMED_CHARACTER_CODING", message);
}

export function encodeText(text: string, charset: string): Uint8Array {
  return charsetNamed(charset).encode(text) ?? malformed(`${charset} lacks a character of this text. Use utf-8.`);
}

export function decodeBytes(bytes: Uint8Array, charset: string): string {
  return charsetNamed(charset).decode(bytes) ?? malformed(`These bytes are not ${charset}. Check the character set.`);
}
