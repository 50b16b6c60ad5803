// The interpreter: wires each operator to its inputs. Nothing runs until the result is iterated.
import { internalError } from "../errors/common.js";
import { iterateWithinLimits, type Limits } from "../errors/limits.js";
import { optimize } from "../optimizer/optimize.js";
import { correlatedColumns } from "../plan/correlation.js";
import { foldTree } from "../plan/descent.js";
import { inputsOf, isRepeatable, isStep, sharedOperatorsOf, type Step } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { withFixedClock } from "../types/datetime/clock.js";
import type { Batch } from "../vector/batch.js";
import { runAggregate } from "./aggregate.js";
import { runApply } from "./apply.js";
import { runDistinct } from "./distinct.js";
import { runExpand } from "./expand.js";
import { runGenerate } from "./generate.js";
import { runJoin } from "./join/join.js";
import { runLimit } from "./limit.js";
import { runPipeline } from "./pipeline.js";
import { runRange } from "./range.js";
import { runRecursion } from "./recursion.js";
import { Replay } from "./replay.js";
import { runSample } from "./sample.js";
import { runScan } from "./scan.js";
import { runSetOperation } from "./set-operation.js";
import { runSort } from "./sort.js";
import { runTail } from "./tail.js";
import { runTop } from "./top.js";
import { runUnion } from "./union.js";
import { runWindow } from "./window/window.js";

/** Operators call their inputs, so a taller plan is run in stages of this height, from the bottom. */
const MAX_STAGE_HEIGHT = 100;

function isCorrelated(plan: Plan): boolean {
  return plan.kind === "apply" && correlatedColumns(plan).length > 0;
}

/** The inputs that can run as they stand: not a subquery that waits for an outer row, nor a recursive step. */
function readyInputsOf(plan: Plan): readonly Plan[] {
  return inputsOf(plan).slice(0, plan.kind === "recursion" || isCorrelated(plan) ? 1 : undefined);
}

/** One run of one plan. */
class Execution {
  /** The operators whose rows are kept for later readers, with their streams once begun. */
  private readonly kept = new Map<Plan, Replay | undefined>();
  private readonly stages: Plan[] = [];

  constructor(private readonly root: Plan) {
    const shared = sharedOperatorsOf(root);
    foldTree<Plan, { height: number; isScan: boolean }>(root, readyInputsOf, (plan, shapeOf) => {
      const inputs = readyInputsOf(plan).map(shapeOf);
      // Reading a source again costs less than holding it.
      const isScan = inputs.length === 0 || (shared.size > 0 && isStep(plan) && inputs[0].isScan && isRepeatable(plan));
      if (shared.has(plan) && !isScan) this.kept.set(plan, undefined);
      const below = inputs.reduce((tallest, input) => Math.max(tallest, input.height), 0);
      const height = below + Number(!isStep(plan) || this.kept.has(plan));
      if (height < MAX_STAGE_HEIGHT) return { height, isScan };
      this.kept.set(plan, undefined);
      this.stages.push(plan);
      return { height: 0, isScan: false };
    });
  }

  *batches(): Generator<Batch> {
    try {
      for (const stage of this.stages) for (const batch of this.run(stage)) batch.vectors();
      for (const batch of this.run(this.root)) if (batch.length > 0) yield batch;
    } finally {
      for (const replay of this.kept.values()) replay?.close();
    }
  }

  private readonly run = (plan: Plan): Iterable<Batch> => {
    if (!this.kept.has(plan)) return this.start(plan);
    const replay = this.kept.get(plan) ?? new Replay(this.start(plan));
    this.kept.set(plan, replay);
    return replay;
  };

  private start(plan: Plan): Iterable<Batch> {
    const { run } = this;
    switch (plan.kind) {
      case "scan":
        return runScan(plan);
      case "range":
        return runRange(plan);
      case "project":
      case "filter":
        return this.startPipeline(plan);
      case "sort":
        return plan.limit === undefined ? runSort(plan, run(plan.input)) : runTop(plan, run(plan.input), plan.limit);
      case "limit":
        return runLimit(plan, run(plan.input));
      case "tail":
        return runTail(plan, run(plan.input));
      case "sample":
        return runSample(plan, run(plan.input));
      case "aggregate":
        return runAggregate(plan, run(plan.input));
      case "expand":
        return runExpand(plan, run(plan.input));
      case "distinct":
        return runDistinct(plan, run(plan.input));
      case "window":
        return runWindow(plan, run(plan.input));
      case "generate":
        return runGenerate(plan, run(plan.input));
      case "join":
        return runJoin(plan, run(plan.left), run(plan.right));
      case "apply":
        return runApply(plan, run(plan.left), isCorrelated(plan) ? runAnew : run);
      case "union":
        return runUnion(plan, run);
      case "setOperation":
        return runSetOperation(plan, run(plan.left), run(plan.right));
      case "recursion":
        return runRecursion(plan, run(plan.left), runAnew);
      case "recursionInput":
        throw internalError("A recursive query's input stands outside it.");
    }
  }

  private startPipeline(last: Step): Iterable<Batch> {
    const steps = [last];
    let { input } = last;
    for (; isStep(input) && !this.kept.has(input); input = input.input) steps.push(input);
    return runPipeline(steps.reverse(), this.run(input));
  }
}

function runAnew(plan: Plan): Iterable<Batch> {
  return new Execution(plan).batches();
}

/** Runs a plan as it is. No batch of the result is empty. */
export function execute(plan: Plan): Iterable<Batch> {
  return iterateWithinLimits(() => runAnew(plan));
}

/** Optimizes a plan and runs it, under a session's limits or under those of the work around it. */
export function runQuery(plan: Plan, limits?: Limits): Iterable<Batch> {
  return iterateWithinLimits(() => runAnew(withFixedClock(() => optimize(plan))), limits);
}
