// A JavaScript heap that fills up ends the process, with no error to catch. So work is refused a little before that.
import { limitExceeded, limitOf } from "./limits.js";

/** What a runtime tells of its heap, in bytes. */
export interface HeapGauge {
  /** `used` includes garbage. */
  measure(): { readonly used: number; readonly capacity: number };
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

function percentUsed(heap: HeapGauge, moreBytes: number): number {
  const { used, capacity } = heap.measure();
  return (100 * (used + moreBytes)) / capacity;
}

function checkRoomFor(bytes: number): void {
  unmeasuredBytes = 0;
  if (gauge === undefined || percentUsed(gauge, bytes) <= limitOf("heapPercent") + GARBAGE_PERCENT) return;
  gauge.collectGarbage();
  if (percentUsed(gauge, bytes) > limitOf("heapPercent")) throw limitExceeded("heapPercent");
}

/**
 * Announces roughly how many bytes of strings, arrays or objects are about to be made, and throws if the heap has no
 * room for them. Typed arrays lie outside the heap. It is cheap enough to call for each value.
 */
export function reserveHeap(bytes: number): void {
  if ((unmeasuredBytes += bytes) > BYTES_BETWEEN_MEASUREMENTS) checkRoomFor(bytes);
}
