let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** A call of the runtime's codecs costs as much as a loop over about this many characters. */
const SHORT_TEXT = 64;

function asciiBytes(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x7f) return undefined;
    bytes[at] = unit;
  }
  return bytes;
}

export function utf8Bytes(text: string): Uint8Array {
  return (text.length <= SHORT_TEXT ? asciiBytes(text) : undefined) ?? (encoder ??= new TextEncoder()).encode(text);
}

/** Bytes that are not UTF-8 become U+FFFD. A byte order mark is kept. */
export function utf8Text(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0").toUpperCase());

/** Two upper-case digits a byte. */
export function hexText(bytes: Uint8Array, separator = ""): string {
  const pairs = new Array<string>(bytes.length);
  for (let at = 0; at < bytes.length; at++) pairs[at] = HEX_PAIRS[bytes[at]];
  return pairs.join(separator);
}
