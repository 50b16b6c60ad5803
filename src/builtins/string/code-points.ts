// Spark counts code points, where JavaScript counts UTF-16 units. The two agree on text without surrogates.
import { joinBytes, joinTexts } from "../array/concat.js";

/** Text or bytes: several functions take either, and give the same back. */
export type Sequence = string | Uint8Array;

const SURROGATE = /[\ud800-\udfff]/;

function unitsAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function lengthOf(sequence: Sequence): number {
  if (typeof sequence !== "string" || !SURROGATE.test(sequence)) return sequence.length;
  let count = 0;
  for (let offset = 0; offset < sequence.length; offset += unitsAt(sequence, offset)) count++;
  return count;
}

/** Where the text's first `count` code points end, which is never past its end. */
export function offsetOf(text: string, count: number): number {
  if (count >= text.length || !SURROGATE.test(text)) return Math.min(count, text.length);
  let offset = 0;
  for (let passed = 0; passed < count && offset < text.length; passed++) offset += unitsAt(text, offset);
  return offset;
}

/** The position from 1 of the code point at `offset`; 0 for the -1 of a search that failed. */
export function positionAt(text: string, offset: number): number {
  return offset < 0 ? 0 : lengthOf(text.slice(0, offset)) + 1;
}

/** Neither bound is negative. */
export function sliceOf(sequence: Sequence, start: number, end: number): Sequence {
  if (typeof sequence !== "string") return sequence.subarray(start, end);
  return sequence.slice(offsetOf(sequence, start), offsetOf(sequence, end));
}

/** The parts are all text or all bytes. */
export function joinSequences(...parts: Sequence[]): Sequence {
  return typeof parts[0] === "string" ? joinTexts(parts as string[]) : joinBytes(parts as Uint8Array[]);
}

/** One character for each byte, as in ISO-8859-1. */
export function byteText(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
