import type { Union } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { type RunPlan, typesOf } from "./batches.js";

/** Batches with fewer rows are put together: a union of thousands of tiny frames would slow every step after it. */
const MIN_ROWS = 1024;

export function* runUnion(plan: Union, run: RunPlan): Generator<Batch> {
  const types = typesOf(plan.output);
  const small: Batch[] = [];
  let rows = 0;
  // What is held back grows with what has been given, so that a limit stops the union before it runs far ahead.
  let given = 0;
  for (const input of plan.inputs) {
    for (const batch of run(input)) {
      if (batch.length >= MIN_ROWS) {
        if (small.length > 0) yield concatBatches(types, small.splice(0));
        yield batch;
      } else {
        small.push(batch);
        if ((rows += batch.length) <= Math.min(given, MIN_ROWS)) continue;
        yield concatBatches(types, small.splice(0));
      }
      given += rows;
      rows = 0;
    }
  }
  if (small.length > 0) yield concatBatches(types, small);
}
