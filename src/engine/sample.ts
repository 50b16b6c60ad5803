import type { Sample } from "../plan/plan.js";
import { SeededRandom } from "../types/random.js";
import type { Batch } from "../vector/batch.js";
import { CHUNK_ROWS, chunksOf } from "./batches.js";

/** A Poisson draw: how many arrivals, at exponential gaps, come before `mean`. */
function poisson(random: SeededRandom, mean: number): number {
  let count = 0;
  for (let time = -Math.log1p(-random.nextDouble()); time < mean; time -= Math.log1p(-random.nextDouble())) count++;
  return count;
}

/** Without replacement, the rows are those that Spark picks from one partition with the same seed. */
export function* runSample(plan: Sample, input: Iterable<Batch>): Generator<Batch> {
  const { lowerBound, upperBound } = plan;
  const random = new SeededRandom(plan.seed);
  const drawCopies = (): number => {
    if (plan.withReplacement) return poisson(random, upperBound - lowerBound);
    const draw = random.nextDouble();
    return Number(draw >= lowerBound && draw < upperBound);
  };
  for (const batch of chunksOf(input)) {
    const rows: number[] = [];
    for (let row = 0; row < batch.length; row++) {
      for (let copies = drawCopies(); copies > 0; copies--) rows.push(row);
      if (rows.length >= CHUNK_ROWS || row === batch.length - 1) yield batch.take(Int32Array.from(rows.splice(0)));
    }
  }
}
