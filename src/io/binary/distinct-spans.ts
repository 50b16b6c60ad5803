import { decodeSpans } from "../../builtins/text-format/utf8.js";

/** Numbers the distinct byte strings among spans of one array, so that each is decoded only once. */
export class DistinctSpans {
  private readonly spans: Int32Array;
  /** An open hash table of codes, each plus one. */
  private readonly slots: Int32Array;
  private size = 0;

  /** `capacity` is the most spans that will be looked up. */
  constructor(
    private readonly bytes: Uint8Array,
    capacity: number,
  ) {
    this.spans = new Int32Array(2 * capacity);
    this.slots = new Int32Array(4 << (31 - Math.clz32(capacity | 1)));
  }

  codeOf(start: number, end: number): number {
    const { bytes, slots, spans } = this;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193) + 1;
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const code = slots[slot] - 1;
      if (code < 0) {
        spans[2 * this.size] = start;
        spans[2 * this.size + 1] = end;
        slots[slot] = ++this.size;
        return this.size - 1;
      }
      let known = spans[2 * code];
      if (spans[2 * code + 1] - known !== end - start) continue;
      let at = start;
      while (at < end && bytes[at] === bytes[known++]) at++;
      if (at === end) return code;
    }
  }

  /** The text of each code. */
  texts(): string[] {
    return decodeSpans(this.bytes, this.spans.subarray(0, 2 * this.size));
  }
}
