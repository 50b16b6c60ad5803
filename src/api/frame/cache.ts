// What `cache()` keeps. Plans are never changed for it: the kept rows stand in for a plan when a query runs.
import { runQuery } from "../../engine/execute.js";
import { memorySource, schemaOf } from "../../plan/leaves.js";
import { mapInputs, operatorsOf } from "../../plan/plan-tree.js";
import type { Plan, Scan } from "../../plan/plan.js";
import { Batch } from "../../vector/batch.js";
import { holdBatches } from "../../vector/footprint.js";

const caches = new WeakMap<Plan, Scan>();
let isAnyCached = false;

/** `root` with each cached plan in it replaced by its rows. */
export function withCaches(root: Plan): Plan {
  if (!isAnyCached) return root;
  const replaced = new Map<Plan, Plan>();
  for (const plan of operatorsOf(root)) {
    replaced.set(plan, caches.get(plan) ?? mapInputs(plan, (input) => replaced.get(input) ?? input));
  }
  return replaced.get(root) ?? root;
}

function* computed(plan: Plan): Generator<Batch> {
  for (const batch of runQuery(mapInputs(plan, withCaches))) yield new Batch(batch.vectors(), batch.length);
}

/** A leaf with the columns of `plan`, which runs it when it is first read and then keeps the rows. */
export function keptRows(plan: Plan): Scan {
  let batches: readonly Batch[] | undefined;
  const source = memorySource(schemaOf(plan.output), () => (batches ??= holdBatches(computed(plan))), "cached rows");
  return {
    kind: "scan",
    source: { ...source, origin: { kind: "cache", plan } },
    output: plan.output,
    columns: plan.output.map((_, index) => index),
  };
}

export function cachePlan(plan: Plan): void {
  isAnyCached = true;
  if (!caches.has(plan)) caches.set(plan, keptRows(plan));
}

export function uncachePlan(plan: Plan): void {
  caches.delete(plan);
}

export function isCached(plan: Plan): boolean {
  return caches.has(plan);
}
