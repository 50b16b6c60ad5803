import { noteBuffers } from "../errors/heap.js";
import { checkLimit } from "../errors/limits.js";

export type Numbers = Float64Array | Int32Array | Uint16Array | Uint8Array;

/** `array`, or a longer copy of it if it cannot hold `length` elements. New elements are zero. */
export function withLength<Kind extends Numbers>(array: Kind, length: number): Kind {
  if (length <= array.length) return array;
  checkLimit("heldBytes", length * array.BYTES_PER_ELEMENT);
  noteBuffers(length * array.BYTES_PER_ELEMENT);
  const grown = new (array.constructor as new (length: number) => Kind)(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}
