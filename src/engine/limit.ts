import type { Limit } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";

export function* runLimit(
  { count, offset }: Pick<Limit, "count" | "offset">,
  input: Iterable<Batch>,
): Generator<Batch, void> {
  if (count === 0) return;
  let seen = 0;
  for (const batch of input) {
    const start = Math.max(offset - seen, 0);
    const end = Math.min(offset + count - seen, batch.length);
    if (start < end) yield batch.slice(start, end);
    seen += batch.length;
    if (seen >= offset + count) return;
  }
}
