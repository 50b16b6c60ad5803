import { conjunctsOf } from "../../builtins/predicates.js";
import type { Join } from "../../plan/plan.js";
import { Batch } from "../../vector/batch.js";
import { concatBatches } from "../../vector/concat.js";
import { flaggedRows } from "../../vector/select.js";
import { ConstantVector } from "../../vector/vector.js";
import { chunksOf, keepRows, takeRows, typesOf } from "../batches.js";
import { JoinIndex } from "./join-index.js";
import { withUnmatched } from "./pairs.js";

/**
 * Holds the right side and streams the left past it, so rows come in the left's order; a right join does the reverse.
 * A full join ends with the right's unmatched rows.
 */
export function* runJoin(plan: Join, left: Iterable<Batch>, right: Iterable<Batch>): Generator<Batch> {
  const { type } = plan;
  const flipped = type === "right";
  const [probe, build] = flipped ? [plan.right, plan.left] : [plan.left, plan.right];
  const held = concatBatches(typesOf(build.output), flipped ? left : right);
  if (held.length === 0 && (type === "inner" || type === "semi")) return;
  const index = new JoinIndex({ rows: held, output: build.output }, probe.output, conjunctsOf(plan.condition));
  const matched = new Uint8Array(type === "full" ? held.length : 0);

  for (const batch of chunksOf(flipped ? right : left)) {
    if (type === "semi" || type === "anti") {
      yield keepRows(batch, flaggedRows(index.hasMatch(batch), type === "semi" ? 1 : 0));
      continue;
    }
    for (const matches of index.matches(batch)) {
      if (type === "full") for (const row of matches.build) matched[row] = 1;
      const pairs = type === "inner" ? matches : withUnmatched(matches);
      if (pairs.probe.length === 0) continue;
      const [streamed, found] = [takeRows(batch, pairs.probe), held.take(pairs.build)];
      yield flipped ? found.beside(streamed.lazyColumns()) : streamed.beside(found.lazyColumns());
    }
  }

  const unmatched = flaggedRows(matched, 0);
  if (unmatched.length === 0) return;
  const nulls = probe.output.map(() => new ConstantVector(null, unmatched.length));
  yield new Batch(nulls, unmatched.length).beside(held.take(unmatched).lazyColumns());
}
