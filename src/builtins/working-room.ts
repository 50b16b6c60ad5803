// The heap is measured between values, so a function must not start on one that it could not finish.
import { reserveHeap } from "../errors/heap.js";
import type { Kernel } from "../plan/kernels.js";
import type { Value } from "../types/value.js";
import type { Vector } from "../vector/vector.js";

/** As much as the hungriest functions need while they work: a short string for each character, or a map's entry. */
const BYTES_PER_CHARACTER = 64;
const BYTES_PER_ELEMENT = 128;

function roomFor(value: Value): number {
  if (typeof value === "string" || value instanceof Uint8Array) return BYTES_PER_CHARACTER * value.length;
  return Array.isArray(value) ? BYTES_PER_ELEMENT * value.length : 0;
}

function roomForLargest(values: readonly Value[]): number {
  let room = 0;
  for (const value of values) room = Math.max(room, roomFor(value));
  return room;
}

/** Many batches share one dictionary. */
const dictionaryRooms = new WeakMap<readonly string[], number>();

function roomForVector(vector: Vector): number {
  if (vector.kind === "constant") return roomFor(vector.value);
  if (vector.kind === "boxed") return roomForLargest(vector.values);
  if (vector.kind !== "dictionary") return 0;
  const room = dictionaryRooms.get(vector.dictionary) ?? roomForLargest(vector.dictionary);
  dictionaryRooms.set(vector.dictionary, room);
  return room;
}

/** Refuses a batch unless the heap has room to work on its largest value. */
export function withWorkingRoom(kernel: Kernel): Kernel {
  return (args, length) => {
    for (const arg of args) reserveHeap(roomForVector(arg));
    return kernel(args, length);
  };
}
