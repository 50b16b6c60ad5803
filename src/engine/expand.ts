import type { Expand } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { chunksOf, typesOf } from "./batches.js";
import { compileProjection } from "./project.js";

/** Given `copies` blocks of `length` rows, the order that takes one row from each block in turn. */
function interleaving(length: number, copies: number): Int32Array {
  const rows = new Int32Array(length * copies);
  for (let row = 0, next = 0; row < length; row++) {
    for (let copy = 0; copy < copies; copy++) rows[next++] = copy * length + row;
  }
  return rows;
}

export function* runExpand(plan: Expand, input: Iterable<Batch>): Generator<Batch> {
  const projections = plan.projections.map((expressions) => compileProjection(expressions, plan.input.output));
  for (const batch of chunksOf(input, projections.length)) {
    const blocks = projections.map((project) => project(batch));
    yield concatBatches(typesOf(plan.output), blocks).take(interleaving(batch.length, blocks.length));
  }
}
