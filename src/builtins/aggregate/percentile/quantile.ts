// Spark's arithmetic for picking a percentile out of sorted values, kept step for step so that the last digit agrees.
import type { Exact, Value } from "../../../types/value.js";

/** At least one value, in ascending order, however they are really held. */
export interface Ranked {
  readonly count: number;
  /** `rank` counts from 0. */
  at(rank: number): Exact;
}

/** A percentile function's whole result, for one group or frame. */
export type Quantiles = (values: Ranked) => Value;

export function descending(values: Ranked): Ranked {
  return { count: values.count, at: (rank) => values.at(values.count - 1 - rank) };
}

/** Interpolates between the two values around the fraction's position. */
export function continuousQuantile(values: Ranked, fraction: number, toDouble: (value: Exact) => number): number {
  const position = (values.count - 1) * fraction;
  const [lower, higher] = [Math.floor(position), Math.ceil(position)];
  const below = values.at(lower);
  const above = higher === lower ? below : values.at(higher);
  if (below === above) return toDouble(below);
  return toDouble(below) + (position - lower) * (toDouble(above) - toDouble(below));
}

/** The first value whose cumulative share reaches the fraction. */
export function discreteQuantile(values: Ranked, fraction: number): Exact {
  return values.at(Math.max(Math.ceil(values.count * fraction) - 1, 0));
}

/** The lower of the two values around the fraction's position, which older Sparks gave for `percentile_disc`. */
export function lowerQuantile(values: Ranked, fraction: number): Exact {
  return values.at(Math.floor((values.count - 1) * fraction));
}

/**
 * What Spark's sketch answers while it still holds every value. It takes the ends for fractions within its error of
 * them, and past half its accuracy it settles for one rank lower. Beyond its accuracy we stay exact.
 */
export function sketchQuantile(values: Ranked, fraction: number, accuracy: number): Exact {
  const { count } = values;
  if (count > accuracy) return discreteQuantile(values, fraction);
  const error = 1 / accuracy;
  if (fraction <= error) return values.at(0);
  if (fraction >= 1 - error) return values.at(count - 1);
  const slack = count > 2 && 2 * error * (count - 1) >= 1 ? 1 : 0;
  return values.at(Math.max(Math.ceil(count * fraction) - 1 - slack, 0));
}
