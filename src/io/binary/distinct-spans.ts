// Numbers the distinct byte strings among spans of one array, so that each is decoded only once.
import { decodeSpans } from "../../builtins/text-format/utf8.js";
import { Workspace } from "../../builtins/text-format/workspace.js";
import { NULL_CODE } from "../../vector/vector.js";
import { viewOf } from "./numbers.js";

const MULTIPLIER = 0x9e3779b1 | 0;
const [SLOTS, DISTINCT] = [new Workspace(), new Workspace()];

function hashOf(view: DataView, start: number, end: number): number {
  let hash = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), MULTIPLIER);
  for (; at < end; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getUint8(at), MULTIPLIER);
  return hash;
}

function areSame(view: DataView, left: number, right: number, size: number): boolean {
  let i = 0;
  for (; i + 4 <= size; i += 4) if (view.getInt32(left + i, true) !== view.getInt32(right + i, true)) return false;
  for (; i < size; i++) if (view.getUint8(left + i) !== view.getUint8(right + i)) return false;
  return true;
}

/** Fills in `codes`, and the first span of each code in `distinct`. Gives the number of codes. */
function assignCodes(view: DataView, spans: Int32Array, codes: Int32Array, distinct: Int32Array): number {
  // An open hash table of codes, each plus one, which is never half full.
  const shift = Math.clz32(codes.length | 1) - 1;
  const slots = SLOTS.take(2 ** (32 - shift)).fill(0);
  let count = 0;
  for (let row = 0; row < codes.length; row++) {
    const start = spans[2 * row];
    const end = spans[2 * row + 1];
    let code = NULL_CODE;
    for (let slot = hashOf(view, start, end) >>> shift; end >= start; slot = (slot + 1) & (slots.length - 1)) {
      code = slots[slot] - 1;
      if (code < 0) {
        distinct[2 * count] = start;
        distinct[2 * count + 1] = end;
        code = count;
        slots[slot] = ++count;
        break;
      }
      const known = distinct[2 * code];
      if (distinct[2 * code + 1] - known === end - start && areSame(view, known, start, end - start)) break;
    }
    codes[row] = code;
  }
  return count;
}

/** `spans` are pairs of start and end. One that ends before it starts is NULL. */
export function codeSpans(bytes: Uint8Array, spans: Int32Array): { codes: Int32Array; texts: string[] } {
  const codes = new Int32Array(spans.length / 2);
  const distinct = DISTINCT.take(spans.length);
  const count = assignCodes(viewOf(bytes), spans, codes, distinct);
  return { codes, texts: decodeSpans(bytes, distinct.subarray(0, 2 * count)) };
}
