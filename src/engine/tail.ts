import { checkLimit } from "../errors/limits.js";
import type { Tail } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";

export function* runTail({ count }: Tail, input: Iterable<Batch>): Generator<Batch> {
  const held: Batch[] = [];
  let rows = 0;
  for (const batch of input) {
    held.push(batch);
    rows += batch.length;
    while (held.length > 0 && rows - held[0].length >= count) rows -= held.splice(0, 1)[0].length;
    checkLimit("heldRows", rows);
  }
  if (rows > count) held[0] = held[0].slice(rows - count, held[0].length);
  yield* held;
}
