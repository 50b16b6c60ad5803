// Ranks whole numbers of a narrow range by counting them, which moves no value.
import type { Ranked } from "./quantile.js";

/** Some rows' values, and the group of each. */
export interface Part<Values> {
  readonly values: Values;
  readonly groups: Int32Array;
}

/** Counting pays while there are this many values for each counter. */
const VALUES_PER_COUNTER = 2;

/** Widens `bounds` to hold the values. Gives up at one that is no 32-bit integer, or is -0. */
function widen(bounds: Int32Array, values: Float64Array): boolean {
  let [min, max] = bounds;
  for (let row = 0; row < values.length; row++) {
    const whole = values[row] | 0;
    if (whole !== values[row] || (whole === 0 && 1 / values[row] < 0)) return false;
    if (whole < min) min = whole;
    if (whole > max) max = whole;
  }
  bounds.set([min, max]);
  return true;
}

function count(counters: Int32Array, { values, groups }: Part<Float64Array>, min: number, width: number): void {
  for (let row = 0; row < values.length; row++) counters[groups[row] * width + ((values[row] | 0) - min)]++;
}

/** Turns one group's counters into running totals, and finds a rank among them. */
function rankCounted(counters: Int32Array, min: number): Ranked {
  for (let i = 1; i < counters.length; i++) counters[i] += counters[i - 1];
  return { count: counters[counters.length - 1], at: (rank) => min + firstAbove(counters, rank) };
}

/** The position of the first of some running totals that is above `rank`. */
export function firstAbove(totals: ArrayLike<number>, rank: number): number {
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (totals[middle] > rank) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Gives each group's values, once, or else `undefined` if they are not of a kind to be counted. */
export function tally(
  parts: readonly Part<Float64Array>[],
  groupCount: number,
): ((group: number) => Ranked) | undefined {
  const valueCount = parts.reduce((sum, { values }) => sum + values.length, 0);
  const bounds = Int32Array.of(2 ** 31 - 1, -(2 ** 31));
  const widthOf = (): number => bounds[1] - bounds[0] + 1;
  const isNarrow = (): boolean => widthOf() * groupCount * VALUES_PER_COUNTER <= valueCount;
  if (valueCount === 0 || !parts.every(({ values }) => widen(bounds, values) && isNarrow())) return undefined;
  const [min, width] = [bounds[0], widthOf()];
  const counters = new Int32Array(width * groupCount);
  for (const part of parts) count(counters, part, min, width);
  return (group) => rankCounted(counters.subarray(group * width, (group + 1) * width), min);
}
