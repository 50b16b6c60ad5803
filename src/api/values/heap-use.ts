import { reserveHeap } from "../../errors/heap.js";

const OBJECT_BYTES = 64;
/** A slot, and a boxed number or a short string in it. */
const MEMBER_BYTES = 32;

/** Announces `count` arrays or objects of `members` values each, and throws if the heap has no room for them. */
export function reserveObjects(members: number, count = 1): void {
  reserveHeap(count * (OBJECT_BYTES + MEMBER_BYTES * members));
}
