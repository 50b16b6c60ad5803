// Runs a chain of projections and filters in one loop, so that its length costs no call stack.
import { conjunctsOf } from "../builtins/predicates.js";
import { MullionError } from "../errors/mullion-error.js";
import { isRepeatable, type Step } from "../plan/plan-tree.js";
import type { Batch } from "../vector/batch.js";
import { chunksOf, keepRows } from "./batches.js";
import { compileCondition } from "./filter.js";
import { compileProjection } from "./project.js";

/** Each filter wraps the columns that are not made yet in one more call. */
const MAX_PENDING_FILTERS = 64;

function compileStep(step: Step): (batch: Batch) => Batch {
  if (step.kind === "project") return compileProjection(step.expressions, step.input.output);
  const passingRows = compileCondition(conjunctsOf(step.condition), step.input.output);
  return (batch) => keepRows(batch, passingRows(batch));
}

function compileSteps(steps: readonly Step[]): (batch: Batch) => Batch {
  const compiled = steps.map(compileStep);
  return (input) => {
    let batch = input;
    let filters = 0;
    for (let i = 0; i < steps.length; i++) {
      batch = compiled[i](batch);
      if (steps[i].kind === "filter" && ++filters % MAX_PENDING_FILTERS === 0) batch.vectors();
    }
    return batch;
  };
}

const PARTS_OF_FAILED_BATCH = 32;

/**
 * Spark works row by row, so a row's error is never raised if a limit is met before it. When a batch fails, its parts
 * are tried in turn. That gives every row before the first bad one, and lets large values through a few at a time.
 */
function* applyUpToFault(apply: (batch: Batch) => Batch, batch: Batch, mayRetry: () => boolean): Generator<Batch> {
  let result: Batch;
  try {
    result = apply(batch);
  } catch (error) {
    if (!(error instanceof MullionError) || batch.length === 1 || !mayRetry()) throw error;
    const size = Math.ceil(batch.length / PARTS_OF_FAILED_BATCH);
    for (let start = 0; start < batch.length; start += size) {
      yield* applyUpToFault(apply, batch.slice(start, start + size), () => true);
    }
    return;
  }
  if (result.length > 0) yield result;
}

/** `steps` stand in the order in which rows meet them. */
export function* runPipeline(steps: readonly Step[], input: Iterable<Batch>): Generator<Batch> {
  const apply = compileSteps(steps);
  const computes = steps.some(
    (step) => step.kind === "filter" || step.expressions.some(({ kind }) => kind !== "attribute"),
  );
  for (const batch of computes ? chunksOf(input) : input) {
    yield* applyUpToFault(apply, batch, () => steps.every(isRepeatable));
  }
}
