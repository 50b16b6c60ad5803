import { bindOuter, correlatedColumns } from "../plan/correlation.js";
import { literal } from "../plan/expression.js";
import type { Apply } from "../plan/plan.js";
import { valueKey, type ValueKey } from "../types/value-key.js";
import type { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { chunksOf, compileColumns, type RunPlan, typesOf } from "./batches.js";
import { runJoin } from "./join/join.js";
import { answerFrom } from "./join/subquery-join.js";

/** How many results of a correlated subquery are kept for outer rows that come again. */
const MAX_REMEMBERED = 10_000;

/** Gives rows on the left together with what they make of the subquery's rows. */
type Attach = (batch: Batch) => Iterable<Batch>;

function attachTo(plan: Apply, subquery: Iterable<Batch>): Attach {
  const { use, left, right, condition, output } = plan;
  const rows = concatBatches(typesOf(right.output), subquery);
  if (use.kind === "lateral") {
    const type = use.outer ? "left" : "inner";
    return (batch) => runJoin({ kind: "join", type, left, right, condition, output }, [batch], [rows]);
  }
  const answer = answerFrom(plan, rows);
  return (batch) => [batch.beside([answer(batch)])];
}

/** The slow way, for what the optimizer cannot turn into a join: one run for each distinct outer row. */
function attachRowByRow(plan: Apply, run: RunPlan): Attach {
  const columns = correlatedColumns(plan);
  const valuesOf = compileColumns(columns, plan.left.output);
  const remembered = new Map<ValueKey, Attach>();
  function* attachEach(batch: Batch): Generator<Batch> {
    const vectors = valuesOf(batch);
    for (let row = 0; row < batch.length; row++) {
      const values = vectors.map((vector) => vector.get(row));
      const key = valueKey(values);
      let attach = remembered.get(key);
      if (attach === undefined) {
        const literals = new Map(columns.map(({ id, type }, index) => [id, literal(values[index], type)]));
        attach = attachTo(plan, run(bindOuter(plan.right, literals)));
        if (remembered.size < MAX_REMEMBERED) remembered.set(key, attach);
      }
      yield* attach(batch.slice(row, row + 1));
    }
  }
  return (batch) => [concatBatches(typesOf(plan.output), attachEach(batch))];
}

export function* runApply(plan: Apply, left: Iterable<Batch>, run: RunPlan): Generator<Batch> {
  let attach = correlatedColumns(plan).length > 0 ? attachRowByRow(plan, run) : undefined;
  for (const batch of chunksOf(left)) {
    attach ??= attachTo(plan, run(plan.right));
    yield* attach(batch);
  }
}
