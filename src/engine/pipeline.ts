// Runs a chain of projections and filters in one loop, so that its length costs no call stack.
import { isPureNode } from "../builtins/evaluate.js";
import { MullionError } from "../errors/mullion-error.js";
import { containsNode } from "../plan/expression-tree.js";
import { expressionsOf } from "../plan/plan-tree.js";
import type { Filter, Plan, Project } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { chunksOf } from "./batches.js";
import { compileFilter } from "./filter.js";
import { compileProjection } from "./project.js";

export type Step = Project | Filter;

export function isStep(plan: Plan): plan is Step {
  return plan.kind === "project" || plan.kind === "filter";
}

/** Each filter wraps the columns that are not made yet in one more call. */
const MAX_PENDING_FILTERS = 64;

function compileSteps(steps: readonly Step[]): (batch: Batch) => Batch {
  const compiled = steps.map((step) =>
    step.kind === "filter" ? compileFilter(step) : compileProjection(step.expressions, step.input.output),
  );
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

function isRepeatable(step: Step): boolean {
  return !expressionsOf(step).some((root) => containsNode(root, (node) => node.kind === "call" && !isPureNode(node)));
}

/**
 * Spark works row by row, so a row's error is never raised if a limit is met before it. When a batch fails, its halves
 * are tried in turn, which gives every row before the first bad one.
 */
function* applyUpToFault(apply: (batch: Batch) => Batch, batch: Batch, mayRetry: () => boolean): Generator<Batch> {
  let result: Batch;
  try {
    result = apply(batch);
  } catch (error) {
    if (!(error instanceof MullionError) || batch.length === 1 || !mayRetry()) throw error;
    const middle = batch.length >> 1;
    yield* applyUpToFault(apply, batch.slice(0, middle), () => true);
    yield* applyUpToFault(apply, batch.slice(middle, batch.length), () => true);
    return;
  }
  if (result.length > 0) yield result;
}

/** `steps` stand in the order in which rows meet them. */
export function* runPipeline(steps: readonly Step[], input: Iterable<Batch>): Generator<Batch> {
  const apply = compileSteps(steps);
  const computes = steps.some((step) => step.kind === "filter" || step.expressions.some(({ kind }) => kind !== "attribute"));
  for (const batch of computes ? chunksOf(input) : input) {
    yield* applyUpToFault(apply, batch, () => steps.every(isRepeatable));
  }
}
