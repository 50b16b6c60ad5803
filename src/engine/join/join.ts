import { conjunctsOf } from "../../builtins/predicates.js";
import type { Join } from "../../plan/plan.js";
import { Batch } from "../../vector/batch.js";
import { concatBatches } from "../../vector/concat.js";
import { Footprint } from "../../vector/footprint.js";
import { flaggedRows, takeIntegers } from "../../vector/select.js";
import { ConstantVector, holdsNoRow, NO_ROW } from "../../vector/vector.js";
import { chunksOf, keepRows, takeRows, typesOf } from "../batches.js";
import { JoinIndex } from "./join-index.js";
import { foundFlags, withUnmatched } from "./pairs.js";

/** With fewer rows on the right, an inner join keeps to the left's order, however few rows that has. */
const MIN_ROWS_TO_SWAP = 200_000;

/** Rows of the streamed side, and the held row that goes with each. */
type Block = [streamed: Batch, found: Int32Array];

function* blocksOf(index: JoinIndex, batch: Batch, keepsUnmatched: boolean): Generator<Block> {
  const found = index.onlyMatches(batch);
  if (found === undefined) {
    for (const matches of index.matches(batch)) {
      const pairs = keepsUnmatched ? withUnmatched(matches) : matches;
      yield [takeRows(batch, pairs.probe), pairs.build];
    }
  } else if (keepsUnmatched || !holdsNoRow(found)) yield [batch, found];
  else {
    const rows = flaggedRows(foundFlags(found));
    yield [takeRows(batch, rows), takeIntegers(found, rows)];
  }
}

/** Streams one side past the other, which is the right unless `flipped`. */
function* streamPast(plan: Join, held: Batch, stream: Iterable<Batch>, flipped: boolean): Generator<Batch, void> {
  const { type } = plan;
  const [probe, build] = flipped ? [plan.right, plan.left] : [plan.left, plan.right];
  if (held.length === 0 && (type === "inner" || type === "semi")) return;
  const index = new JoinIndex({ rows: held, output: build.output }, probe.output, conjunctsOf(plan.condition));
  const matched = new Uint8Array(type === "full" ? held.length : 0);

  for (const batch of chunksOf(stream)) {
    if (type === "semi" || type === "anti") {
      yield keepRows(batch, flaggedRows(index.hasMatch(batch), type === "semi" ? 1 : 0));
      continue;
    }
    for (const [streamed, rows] of blocksOf(index, batch, type !== "inner")) {
      if (rows.length === 0) continue;
      if (type === "full") for (const row of rows) if (row !== NO_ROW) matched[row] = 1;
      const found = held.take(rows);
      yield flipped ? found.beside(streamed.lazyColumns()) : streamed.beside(found.lazyColumns());
    }
  }

  const unmatched = flaggedRows(matched, 0);
  if (unmatched.length === 0) return;
  const nulls = probe.output.map(() => new ConstantVector(null, unmatched.length));
  yield new Batch(nulls, unmatched.length).beside(held.take(unmatched).lazyColumns());
}

/** An inner join with a large right side. If the left ends at half its size, the left is the one to index. */
function* joinBySmallerSide(plan: Join, left: Iterable<Batch>, right: Batch): Generator<Batch, void> {
  const leftBatches = left[Symbol.iterator]();
  const read: Batch[] = [];
  const footprint = new Footprint();
  try {
    while (2 * footprint.rows <= right.length) {
      const next = leftBatches.next();
      if (next.done === true)
        return yield* streamPast(plan, concatBatches(typesOf(plan.left.output), read), [right], true);
      footprint.add(next.value);
      read.push(next.value);
    }
    yield* streamPast(plan, right, resumed(read, leftBatches), false);
  } finally {
    leftBatches.return?.();
  }
}

function* resumed(read: Batch[], rest: Iterator<Batch>): Generator<Batch> {
  yield* read.splice(0);
  yield* { [Symbol.iterator]: () => rest };
}

/**
 * Holds the right side and streams the left past it, so rows come in the left's order; a right join does the reverse,
 * as does an inner join of a small left side and a large right. A full join ends with the right's unmatched rows.
 */
export function* runJoin(plan: Join, left: Iterable<Batch>, right: Iterable<Batch>): Generator<Batch, void> {
  if (plan.type === "right")
    return yield* streamPast(plan, concatBatches(typesOf(plan.left.output), left), right, true);
  const held = concatBatches(typesOf(plan.right.output), right);
  const maySwap = plan.type === "inner" && plan.condition !== undefined && held.length >= MIN_ROWS_TO_SWAP;
  yield* maySwap ? joinBySmallerSide(plan, left, held) : streamPast(plan, held, left, false);
}
