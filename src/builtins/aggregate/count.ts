import { MullionError } from "../../errors/mullion-error.js";
import type { Fold, GroupedAccumulator } from "../../plan/kernels.js";
import { BIGINT, BOOLEAN } from "../../types/data-type.js";
import { asBooleans, nullMaskOf } from "../../vector/build.js";
import { withLength } from "../../vector/grow.js";
import { type NullMask, NumberVector, type Vector } from "../../vector/vector.js";
import { aggregate, type AggregateBinding } from "../definition.js";
import { frameCounts } from "./framed/count.js";

/** Marks the rows at which any of the vectors is NULL. */
function anyNull(vectors: readonly Vector[]): NullMask {
  const masks = vectors
    .filter((vector) => vector.kind !== "constant" || vector.value === null)
    .map(nullMaskOf)
    .filter((mask) => mask !== undefined);
  return masks.length === 0 ? undefined : masks.reduce((a, b) => a.map((isNull, row) => isNull | b[row]));
}

function notTrue([condition]: readonly Vector[]): NullMask {
  const { values, nulls } = asBooleans(condition);
  return values.map((value, row) => (value ^ 1) | (nulls === undefined ? 0 : nulls[row]));
}

function groupedCount(skippedRows: (args: readonly Vector[]) => NullMask): GroupedAccumulator {
  let counts: Float64Array = new Float64Array(0);
  return {
    add(args, groups, groupCount) {
      const totals = (counts = withLength(counts, groupCount));
      const skipped = skippedRows(args);
      if (skipped === undefined && groupCount === 1) totals[0] += groups.length;
      else if (skipped === undefined) for (let row = 0; row < groups.length; row++) totals[groups[row]]++;
      else for (let row = 0; row < groups.length; row++) totals[groups[row]] += 1 - skipped[row];
    },
    finish: (groupCount) => new NumberVector(withLength(counts, groupCount).subarray(0, groupCount)),
  };
}

function countFold(counts: (args: readonly Vector[], row: number) => boolean): Fold<number> {
  return {
    create: () => 0,
    add: (total, args, row) => (counts(args, row) ? total + 1 : total),
    merge: (earlier, later) => earlier + later,
    finish: (total) => total,
  };
}

const completeRows: AggregateBinding = {
  type: BIGINT,
  nullable: false,
  fold: countFold((args, row) => args.every((arg) => !arg.isNull(row))),
  grouped: () => groupedCount(anyNull),
  framed: (args, frames) => frameCounts(frames, anyNull(args)),
};

export const counts = [
  aggregate({
    name: "count",
    parameters: [],
    rest: "any",
    bind({ args }) {
      if (args.length > 0) return completeRows;
      throw new MullionError("WRONG_NUM_ARGS", "count needs an argument. To count rows, write count(*).");
    },
  }),
  aggregate({ name: "regr_count", parameters: ["numeric", "numeric"], bind: () => completeRows }),
  aggregate({
    name: "count_if",
    parameters: [BOOLEAN],
    bind: () => ({
      type: BIGINT,
      nullable: false,
      fold: countFold(([condition], row) => condition.get(row) === true),
      grouped: () => groupedCount(notTrue),
      framed: (args, frames) => frameCounts(frames, notTrue(args)),
    }),
  }),
];
