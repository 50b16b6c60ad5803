import { checkLimit } from "../errors/limits.js";
import type { Sample } from "../plan/plan.js";
import { SeededRandom } from "../types/random.js";
import type { Batch } from "../vector/batch.js";
import { chunksOf, takeRows } from "./batches.js";
import { PoissonDraws } from "./poisson.js";

/** Draws how many times the next row is picked. */
function samplerOf({ lowerBound, upperBound, withReplacement, seed }: Sample): () => number {
  if (withReplacement) {
    checkLimit("heldRows", upperBound - lowerBound);
    const draws = new PoissonDraws(seed);
    return () => draws.next(upperBound - lowerBound);
  }
  const random = new SeededRandom(seed);
  return () => {
    const draw = random.nextDouble();
    return Number(draw >= lowerBound && draw < upperBound);
  };
}

/** Picks the rows that Spark picks from one partition with the same seed. */
export function* runSample(plan: Sample, input: Iterable<Batch>): Generator<Batch> {
  const drawCopies = samplerOf(plan);
  for (const batch of chunksOf(input, Math.max(plan.upperBound, 1))) {
    const rows: number[] = [];
    for (let row = 0; row < batch.length; row++) for (let copies = drawCopies(); copies > 0; copies--) rows.push(row);
    yield takeRows(batch, Int32Array.from(rows));
  }
}
