import type { Generate } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { allRows } from "../vector/select.js";
import { chunksOf, compileColumns } from "./batches.js";
import { withUnmatched } from "./join/pairs.js";

/** A guess at the rows that each row makes, to keep a batch's output in bounds. */
const EXPECTED_GROWTH = 16;

export function* runGenerate({ generator, input: child }: Generate, input: Iterable<Batch>): Generator<Batch> {
  const argsOf = compileColumns(generator.args, child.output);
  for (const batch of chunksOf(input, EXPECTED_GROWTH)) {
    const { rows, columns } = generator.kernel(argsOf(batch), batch.length);
    if (generator.outer) {
      const pairs = withUnmatched({ probe: rows, build: allRows(rows.length), from: 0, to: batch.length });
      yield batch.take(pairs.probe).beside(new Batch(columns, rows.length).take(pairs.build).lazyColumns());
    } else if (rows.length > 0) yield batch.take(rows).beside(columns);
  }
}
