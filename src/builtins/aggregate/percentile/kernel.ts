// Gathers a group's values, and ranks them for a percentile function.
import { MullionError } from "../../../errors/mullion-error.js";
import type { AggregateKernel, Fold, GroupedAccumulator } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import { compareNumbers } from "../../../types/ordering.js";
import type { Exact } from "../../../types/value.js";
import { Batch } from "../../../vector/batch.js";
import { asNumbers, buildVector, vectorOf } from "../../../vector/build.js";
import { Footprint } from "../../../vector/footprint.js";
import type { NumberVector, Vector } from "../../../vector/vector.js";
import { frameQuantiles } from "../framed/quantiles.js";
import type { Quantiles, Ranked } from "./quantile.js";
import { Selection } from "./selection.js";
import { firstAbove, type Part, tally } from "./tally.js";

interface Weighted {
  readonly value: Exact;
  readonly frequency: number;
}

function rankWeighted(entries: Weighted[]): Ranked {
  entries.sort((a, b) => compareNumbers(a.value, b.value));
  let count = 0;
  const reached = entries.map(({ frequency }) => (count += frequency));
  return { count, at: (rank) => entries[firstAbove(reached, rank)].value };
}

/** How often the value of a row counts. */
export type Frequency = (args: readonly Vector[], row: number) => number;

export function percentileFold(quantiles: Quantiles, position: number, frequencyAt: Frequency): Fold<Weighted[]> {
  return {
    create: () => [],
    add(entries, args, row) {
      const value = args[position].get(row) as Exact | null;
      const frequency = value === null ? 0 : frequencyAt(args, row);
      if (frequency < 0) {
        throw new MullionError(
          "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION",
          `A percentile's frequency cannot be negative, but one is ${frequency}. Filter those rows out.`,
        );
      }
      if (value !== null && frequency > 0) entries.push({ value, frequency });
      return entries;
    },
    finish: (entries) => (entries.length === 0 ? null : quantiles(rankWeighted(entries))),
  };
}

function presentPart({ values: { values, nulls }, groups }: Part<NumberVector>): Part<Float64Array> {
  if (nulls === undefined) return { values, groups };
  const present = { values: new Float64Array(values.length), groups: new Int32Array(values.length) };
  let count = 0;
  // Without a branch: which rows are NULL is seldom predictable.
  for (let row = 0; row < values.length; row++) {
    present.values[count] = values[row];
    present.groups[count] = groups[row];
    count += 1 - nulls[row];
  }
  return { values: present.values.subarray(0, count), groups: present.groups.subarray(0, count) };
}

function countGroups(groups: Int32Array, counts: Int32Array): void {
  for (let row = 0; row < groups.length; row++) counts[groups[row]]++;
}

function deal({ values, groups }: Part<Float64Array>, next: Int32Array, sorted: Float64Array): void {
  for (let row = 0; row < groups.length; row++) sorted[next[groups[row]]++] = values[row];
}

/** A counting sort by group. Group `g` ends at `ends[g]`, and starts where the one before ends. */
function bucket(parts: readonly Part<Float64Array>[], groupCount: number): { sorted: Float64Array; ends: Int32Array } {
  const sorted = new Float64Array(parts.reduce((count, { values }) => count + values.length, 0));
  const next = new Int32Array(groupCount + 1);
  if (groupCount === 1) {
    for (const { values } of parts) {
      sorted.set(values, next[0]);
      next[0] += values.length;
    }
  } else {
    for (const { groups } of parts) countGroups(groups, next.subarray(1));
    for (let group = 0; group < groupCount; group++) next[group + 1] += next[group];
    for (const part of parts) deal(part, next, sorted);
  }
  return { sorted, ends: next };
}

function selections(parts: readonly Part<Float64Array>[], groupCount: number): (group: number) => Ranked {
  const { sorted, ends } = bucket(parts, groupCount);
  return (group) => new Selection(sorted, group === 0 ? 0 : ends[group - 1], ends[group]);
}

/** For values that each count once, at `position` among the arguments. */
export function percentileKernel(type: DataType, quantiles: Quantiles, position: number): AggregateKernel {
  const fold = percentileFold(quantiles, position, () => 1);

  function finishNumbers(parts: readonly Part<NumberVector>[], groupCount: number): Vector {
    const present = parts.map(presentPart);
    const rankedOf = tally(present, groupCount) ?? selections(present, groupCount);
    return buildVector(type, groupCount, (group) => {
      const ranked = rankedOf(group);
      return ranked.count === 0 ? null : quantiles(ranked);
    });
  }

  function finishBoxed(parts: readonly Part<Vector>[], groupCount: number): Vector {
    const states = Array.from({ length: groupCount }, () => fold.create());
    for (const { values, groups } of parts) {
      const args = new Array<Vector>(position + 1).fill(values);
      groups.forEach((group, row) => fold.add(states[group], args, row));
    }
    return vectorOf(
      type,
      states.map((state) => fold.finish(state)),
    );
  }

  function grouped(): GroupedAccumulator {
    const parts: Part<Vector>[] = [];
    const footprint = new Footprint();
    return {
      add(args, groups) {
        const values = asNumbers(args[position]) ?? args[position];
        footprint.add(new Batch([values], groups.length));
        parts.push({ values, groups });
      },
      finish: (groupCount) =>
        parts.every((part): part is Part<NumberVector> => part.values.kind === "number")
          ? finishNumbers(parts, groupCount)
          : finishBoxed(parts, groupCount),
    };
  }

  return { fold, grouped, framed: (args, frames) => frameQuantiles(args[position], frames, type, quantiles) };
}
