import type { Generate } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { allRows } from "../vector/select.js";
import { CHUNK_ROWS, compileColumns } from "./batches.js";
import { withUnmatched } from "./join/pairs.js";

/** Rows may each make millions, so at first few are taken at a time, and then as many as seem to fill a chunk. */
const MAX_SPEEDUP = 32;

export function* runGenerate({ generator, input: child }: Generate, input: Iterable<Batch>): Generator<Batch> {
  const argsOf = compileColumns(generator.args, child.output);
  let size = 1;
  for (const whole of input) {
    for (let start = 0; start < whole.length;) {
      const batch = whole.slice(start, (start += size));
      const { rows, columns } = generator.kernel(argsOf(batch), batch.length);
      size = Math.min(size * MAX_SPEEDUP, Math.ceil(CHUNK_ROWS / Math.max(rows.length / batch.length, 4)));
      if (generator.outer) {
        const pairs = withUnmatched({ probe: rows, build: allRows(rows.length), from: 0, to: batch.length });
        yield batch.take(pairs.probe).beside(new Batch(columns, rows.length).take(pairs.build).lazyColumns());
      } else if (rows.length > 0) yield batch.take(rows).beside(columns);
    }
  }
}
