import type { Range } from "../plan/plan.js";
import { BIGINT } from "../types/data-type.js";
import { toExact } from "../types/value.js";
import { Batch } from "../vector/batch.js";
import { buildVector } from "../vector/build.js";
import { NumberVector, type Vector } from "../vector/vector.js";
import { CHUNK_ROWS } from "./batches.js";

/** A short first batch, as the first few rows are often all that is wanted. */
const FIRST_ROWS = 1024;

function progression(first: bigint, step: bigint, length: number): Vector {
  const span = step * BigInt(length);
  if ([first, span, first + span].some((value) => typeof toExact(value) === "bigint")) {
    return buildVector(BIGINT, length, (row) => toExact(first + step * BigInt(row)));
  }
  const values = new Float64Array(length);
  const start = Number(first);
  const stride = Number(step);
  for (let row = 0; row < length; row++) values[row] = start + stride * row;
  return new NumberVector(values);
}

export function* runRange({ start, end, step, output }: Range): Generator<Batch> {
  const count = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  for (let done = 0n, most = FIRST_ROWS; done < count; done += BigInt(most), most = CHUNK_ROWS) {
    const length = Math.min(most, Number(count - done));
    const first = start + step * done;
    yield new Batch(
      output.map(() => () => progression(first, step, length)),
      length,
    );
  }
}
