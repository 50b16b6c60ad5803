// Bases 16, 32 and 64, which spell bytes with four, five or six bits to a character.
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Text } from "../../types/bytes.js";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const BASE_32 = `${LETTERS}234567`;
const BASE_64 = `${LETTERS}${LETTERS.toLowerCase()}0123456789+/`;
const PADDING = "=".charCodeAt(0);
const MIME_LINE = /.{76}(?!$)/g;

/** Pads the text with `=` to a multiple of `block` characters. */
function spell(bytes: Uint8Array, alphabet: string, block: number): string {
  const width = Math.log2(alphabet.length);
  const mask = alphabet.length - 1;
  const size = Math.ceil((bytes.length * 8) / width / block) * block;
  checkLimit("stringLength", size);
  const codes = new Uint8Array(size).fill(PADDING);
  let [count, buffer, held] = [0, 0, 0];
  for (const byte of bytes) {
    buffer = (buffer << 8) | byte;
    for (held += 8; held >= width; held -= width)
      codes[count++] = alphabet.charCodeAt((buffer >> (held - width)) & mask);
  }
  if (held > 0) codes[count] = alphabet.charCodeAt((buffer << (width - held)) & mask);
  return utf8Text(codes);
}

/** `digits` holds nothing but the alphabet. Bits that make no whole byte are dropped. */
function read(digits: string, alphabet: string): Uint8Array {
  const width = Math.log2(alphabet.length);
  const bytes = new Uint8Array(Math.floor((digits.length * width) / 8));
  let [count, buffer, held] = [0, 0, 0];
  for (const digit of digits) {
    buffer = (buffer << width) | alphabet.indexOf(digit);
    held += width;
    if (held >= 8) bytes[count++] = buffer >> (held -= 8);
  }
  return bytes;
}

export function toBase32(bytes: Uint8Array): string {
  return spell(bytes, BASE_32, 8);
}

/** Skips what is not a digit, and stops at the padding. */
export function fromBase32(text: string): Uint8Array {
  return read(text.replace(/=.*|[^a-z2-7]/gis, "").toUpperCase(), BASE_32);
}

export function toBase64(bytes: Uint8Array, inLines: boolean): string {
  const text = spell(bytes, BASE_64, 4);
  return inLines ? text.replace(MIME_LINE, "$&\r\n") : text;
}

/** Takes white space between the digits, and no padding or the right padding. Undefined for anything else. */
export function strictBase64(text: string): Uint8Array | undefined {
  const match = /^([A-Za-z\d+/]*)(={0,2})$/.exec(text.replace(/\s/g, ""));
  if (match === null) return undefined;
  const [, digits, padding] = match;
  const isWhole = padding === "" ? digits.length % 4 !== 1 : (digits.length + padding.length) % 4 === 0;
  return isWhole ? read(digits, BASE_64) : undefined;
}

/** Skips what is not a digit, as MIME does. */
export function fromBase64(text: string): Uint8Array {
  const bytes = strictBase64(text.replace(/[^A-Za-z\d+/=]/g, "").replace(/(?<===)=+$/, ""));
  if (bytes !== undefined) return bytes;
  const message = `"${text.slice(0, 40)}" does not end as base 64 must. try_to_binary gives NULL for such text.`;
  throw new MullionError("CONVERSION_INVALID_INPUT", message);
}

/** An odd number of digits is read as if a zero came first. Undefined for anything but digits. */
export function fromHex(text: string): Uint8Array | undefined {
  if (!/^[\da-f]*$/i.test(text)) return undefined;
  return read((text.length % 2 === 0 ? text : `0${text}`).toUpperCase(), "0123456789ABCDEF");
}
