// A JavaScript heap that fills up ends the process, with no error to catch. So work is refused a little before that.
import { limitExceeded, limitOf } from "./limits.js";

/** What a runtime tells of its memory. */
export interface HeapGauge {
  /** How full the heap would be with so many more bytes, or the machine's memory if that is fuller. Garbage counts. */
  percentUsed(moreBytes: number): number;
  collectGarbage(): void;
}

const BYTES_BETWEEN_MEASUREMENTS = 2 ** 22;
/** Garbage may pile up this far past the limit, or a heap just under it would be collected over and over. */
const GARBAGE_PERCENT = 5;

let gauge: HeapGauge | undefined;
let unmeasuredBytes = 0;

export function installHeapGauge(installed: HeapGauge | undefined): void {
  gauge = installed;
}

function checkRoomFor(bytes: number): void {
  if (gauge !== undefined && gauge.percentUsed(bytes) > limitOf("memoryPercent") + GARBAGE_PERCENT) {
    gauge.collectGarbage();
    if (gauge.percentUsed(bytes) > limitOf("memoryPercent")) throw limitExceeded("memoryPercent");
  }
  // Only now: after a refusal, even the smallest request must be measured, or smaller steps would creep past it.
  unmeasuredBytes = 0;
}

/**
 * Announces roughly how many bytes of strings, arrays or objects are about to be made, and throws if the heap has no
 * room for them. It is cheap enough to call for each value.
 */
export function reserveHeap(bytes: number): void {
  if ((unmeasuredBytes += bytes) > BYTES_BETWEEN_MEASUREMENTS) checkRoomFor(bytes);
}

/** Tells of bytes that are kept in typed arrays, which lie outside the heap. */
export function noteBuffers(bytes: number): void {
  if ((unmeasuredBytes += bytes) > BYTES_BETWEEN_MEASUREMENTS) checkRoomFor(0);
}
