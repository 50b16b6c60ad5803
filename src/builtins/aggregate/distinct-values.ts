import { reserveHeap } from "../../errors/heap.js";
import type { ValueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";

const BYTES_PER_ENTRY = 56;

/** Adds a key that the map lacks. A full map doubles its table in one step, for which the heap must have room. */
export function addEntry<Entry>(entries: Map<ValueKey, Entry>, key: ValueKey, entry: Entry): void {
  const { size } = entries;
  if ((size & (size - 1)) === 0) reserveHeap(BYTES_PER_ENTRY * size);
  entries.set(key, entry);
}

/** -0.0 and 0.0 are one value, which Spark gives as 0.0. */
export function withPlainZero(value: Value): Value {
  return value === 0 ? 0 : value;
}
