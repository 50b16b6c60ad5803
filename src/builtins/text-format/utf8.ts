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

function isAscending(numbers: Int32Array): boolean {
  for (let i = 1; i < numbers.length; i++) if (numbers[i] < numbers[i - 1]) return false;
  return true;
}

function packed(bytes: Uint8Array, spans: Int32Array, size: number): Uint8Array {
  const joined = new Uint8Array(size);
  for (let i = 0, to = 0; i < spans.length; i += 2) {
    for (let at = spans[i], end = spans[i + 1]; at < end; at++) joined[to++] = bytes[at];
  }
  return joined;
}

/** Decodes many short spans, given as pairs of start and end, with one call to the decoder if all are ASCII. */
export function decodeSpans(bytes: Uint8Array, spans: Int32Array): string[] {
  let size = 0;
  for (let i = 0; i < spans.length; i += 2) size += spans[i + 1] - spans[i];
  reserveHeap(size + STRING_OVERHEAD * (spans.length / 2));
  const first = spans.at(0) ?? 0;
  // Spans that lie close together and in order, as lines do, are decoded where they are.
  const isDense = isAscending(spans) && 2 * size > (spans.at(-1) ?? 0) - first;
  const whole = isDense ? bytes.subarray(first, spans.at(-1)) : packed(bytes, spans, size);
  const text = utf8Text(whole);
  const isAscii = text.length === whole.length && !text.includes("\ufffd");
  const texts = new Array<string>(spans.length / 2);
  for (let i = 0, end = 0; i < spans.length; i += 2) {
    const start = isDense ? spans[i] - first : end;
    end = start + spans[i + 1] - spans[i];
    texts[i / 2] = isAscii ? text.slice(start, end) : decodeUtf8(whole, start, end);
  }
  return texts;
}
