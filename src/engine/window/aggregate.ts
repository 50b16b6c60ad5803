// Chooses how an aggregate runs over a window.
import { countsBefore, restrictFrames } from "../../builtins/aggregate/framed/kept-rows.js";
import { compileExpression } from "../../builtins/evaluate.js";
import type { AggregateCall, Attribute, WindowExpression } from "../../plan/expression.js";
import type { AggregateKernel, WindowLayout } from "../../plan/kernels.js";
import { coversPartition } from "../../plan/window-frame.js";
import { takeIntegers, trueRows } from "../../vector/select.js";
import type { Vector } from "../../vector/vector.js";
import { compileColumns } from "../batches.js";
import { foldFrames } from "./fold-frames.js";
import type { SortedChunk } from "./sorted-chunk.js";

/** Where every frame is its whole partition, each partition is a group. `kept` are the rows that `args` hold. */
function aggregatePartitions(
  kernel: AggregateKernel,
  args: readonly Vector[],
  { length, partitionStarts }: WindowLayout,
  kept: Int32Array | undefined,
): Vector {
  const groupCount = partitionStarts.length - 1;
  const groups = new Int32Array(length);
  for (let group = 1, row = partitionStarts[1]; group < groupCount; group++) {
    for (; row < partitionStarts[group + 1]; row++) groups[row] = group;
  }
  const accumulator = kernel.grouped();
  accumulator.add(args, kept === undefined ? groups : takeIntegers(groups, kept), groupCount);
  return accumulator.finish(groupCount).take(groups);
}

export function compileWindowAggregate(
  { args, withinGroup, filter, kernel, type }: AggregateCall,
  window: WindowExpression,
  input: readonly Attribute[],
): (chunk: SortedChunk) => Vector {
  const computeArguments = compileColumns([...args, ...withinGroup.map(({ expression }) => expression)], input);
  const evaluateFilter = filter && compileExpression(filter, input);
  return (chunk) => {
    const layout = chunk.layoutFor(window);
    const kept = evaluateFilter && trueRows(evaluateFilter(chunk.batch));
    const vectors = computeArguments(kept === undefined ? chunk.batch : chunk.batch.take(kept));
    if (coversPartition(window.frame)) return aggregatePartitions(kernel, vectors, layout, kept);
    const frames = kept ? restrictFrames(layout.frames(), countsBefore(kept, layout.length)) : layout.frames();
    return kernel.framed?.(vectors, frames) ?? foldFrames(kernel.fold, type, vectors, frames);
  };
}
