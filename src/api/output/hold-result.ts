import { checkLimit } from "../../errors/limits.js";
import type { Batch } from "../../vector/batch.js";
import { holdBatches } from "../../vector/footprint.js";

/** What a row's object costs beside its values, counted in values. */
const ROW_OVERHEAD = 4;

/** Runs a query to its end, refusing a result too large for JavaScript's heap before any of it is converted. */
export function holdResult(batches: Iterable<Batch>, shape: "rows" | "columns"): { batches: Batch[]; length: number } {
  let length = 0;
  function* counted(): Generator<Batch> {
    for (const batch of batches) {
      length += batch.length;
      checkLimit("resultValues", length * (batch.width + (shape === "rows" ? ROW_OVERHEAD : 0)));
      yield batch;
    }
  }
  const held = holdBatches(counted());
  return { batches: held, length };
}
