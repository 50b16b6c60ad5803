import { reserveHeap } from "../../errors/heap.js";
import { utf8Text } from "../../types/bytes.js";

/** Below this, a loop beats the fixed cost of a call to the decoder. */
const SHORT_TEXT = 12;
const STRING_OVERHEAD = 32;

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start <= SHORT_TEXT) {
    let text = "";
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at >= end) return text;
  }
  return utf8Text(bytes.subarray(start, end));
}

/** Decodes many short spans, given as pairs of start and end, with one call to the decoder if all are ASCII. */
export function decodeSpans(bytes: Uint8Array, spans: Int32Array): string[] {
  let size = 0;
  for (let i = 0; i < spans.length; i += 2) size += spans[i + 1] - spans[i];
  reserveHeap(size + STRING_OVERHEAD * (spans.length / 2));
  const packed = new Uint8Array(size);
  let highBits = 0;
  for (let i = 0, to = 0; i < spans.length; i += 2) {
    for (let at = spans[i], end = spans[i + 1]; at < end; at++) highBits |= packed[to++] = bytes[at];
  }
  const ascii = highBits < 0x80 ? utf8Text(packed) : undefined;
  const texts = new Array<string>(spans.length / 2);
  for (let i = 0, start = 0; i < spans.length; i += 2) {
    const end = start + spans[i + 1] - spans[i];
    texts[i / 2] = ascii === undefined ? decodeUtf8(packed, start, end) : ascii.slice(start, end);
    start = end;
  }
  return texts;
}
