import { checkLimit } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import { memorySource, schemaOf } from "../plan/leaves.js";
import { transformPlan } from "../plan/plan-tree.js";
import type { Plan, Recursion } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import type { RunPlan } from "./batches.js";

/** The recursive step, reading `rows` in place of its input. */
function stepOver({ id, right }: Recursion, rows: () => readonly Batch[]): Plan {
  return transformPlan(right, (plan) => {
    if (plan.kind !== "recursionInput" || plan.id !== id) return plan;
    const { output } = plan;
    return { kind: "scan", source: memorySource(schemaOf(output), rows), columns: output.map((_, i) => i), output };
  });
}

function tooManyLevels({ maxLevels }: Recursion): MullionError {
  return new MullionError(
    "RECURSION_LEVEL_LIMIT_EXCEEDED",
    `A recursive query passes the limit of ${maxLevels} levels. Check that its recursive step comes to an end, or ` +
      'raise the limit with MAX RECURSION LEVEL or the setting "spark.sql.cteRecursionLevelLimit".',
  );
}

export function* runRecursion(plan: Recursion, anchor: Iterable<Batch>, run: RunPlan): Generator<Batch> {
  let lastRound: Batch[] = [];
  const step = stepOver(plan, () => lastRound);
  let rows = 0;
  for (let level = 1; level === 1 || lastRound.length > 0; level++) {
    const round: Batch[] = [];
    for (const batch of level === 1 ? anchor : run(step)) {
      if (batch.length === 0) continue;
      if (level > plan.maxLevels) throw tooManyLevels(plan);
      checkLimit("recursionRows", (rows += batch.length));
      batch.vectors(); // or each round's columns would wait on those of the round before
      round.push(batch);
      yield batch;
    }
    lastRound = round;
  }
}
