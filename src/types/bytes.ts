let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

export function utf8Bytes(text: string): Uint8Array {
  return (encoder ??= new TextEncoder()).encode(text);
}

/** Bytes that are not UTF-8 become U+FFFD. A byte order mark is kept. */
export function utf8Text(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

/** Two upper-case digits a byte. */
export function hexText(bytes: Uint8Array, separator = ""): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join(separator)
    .toUpperCase();
}
