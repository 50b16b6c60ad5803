import type { Scan } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";

export function* runScan({ source, columns, bounds = [] }: Scan): Generator<Batch> {
  yield* source.read({ columns, bounds });
}
