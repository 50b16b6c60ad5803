import type { Computed } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

/**
 * Numbers the rows of each partition from 1. Rows that tie are numbered in the order they came in.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: rowNumber().over(windowOrderBy("x")) }).toColumns();
 * // => { r: [1, 2, 3, 4] }
 * ```
 * @group Window functions
 */
export function rowNumber(): Computed<number> {
  return invoke("row_number");
}
export { rowNumber as row_number };

/**
 * One more than the number of rows that come before this one. Rows that tie share a rank, and leave a gap after it.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: rank().over(windowOrderBy("x")) }).toColumns();
 * // => { r: [1, 2, 2, 4] }
 * ```
 * @group Window functions
 */
export function rank(): Computed<number> {
  return invoke("rank");
}

/**
 * Like {@link rank}, without the gaps: counts the distinct order keys up to this row's.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: denseRank().over(windowOrderBy("x")) }).toColumns();
 * // => { r: [1, 2, 2, 3] }
 * ```
 * @group Window functions
 */
export function denseRank(): Computed<number> {
  return invoke("dense_rank");
}
export { denseRank as dense_rank };

/**
 * The rank on a scale from 0 to 1: `(rank - 1) / (rows - 1)`, or 0 for a lone row. Without an order, all rows tie.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: percentRank().over(windowOrderBy("x")) }).toColumns();
 * // => { r: [0, 1 / 3, 1 / 3, 1] }
 * ```
 * @group Window functions
 */
export function percentRank(): Computed<number> {
  return invoke("percent_rank");
}
export { percentRank as percent_rank };

/**
 * The share of the partition's rows that come before this one or tie with it. Without an order, all rows tie.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: cumeDist().over(windowOrderBy("x")) }).toColumns();
 * // => { r: [0.25, 0.75, 0.75, 1] }
 * ```
 * @group Window functions
 */
export function cumeDist(): Computed<number> {
  return invoke("cume_dist");
}
export { cumeDist as cume_dist };

/**
 * Deals each partition, in order, into `n` buckets numbered from 1. The first buckets take the rows left over.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [10, 20, 20, 30] }).select({ r: ntile(3).over(windowOrderBy("x")) }).toColumns();
 * // => { r: [1, 1, 2, 3] }
 * ```
 * @group Window functions
 */
export function ntile(n: number): Computed<number> {
  return invoke("ntile", asLiteral(n));
}
