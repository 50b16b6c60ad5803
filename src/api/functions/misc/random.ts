import { freshSeed } from "../../../types/random.js";
import type { AnyColumn, Computed } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * A random double from 0 up to, not including, 1. A seed gives the numbers that Spark gives in one partition.
 *
 * @example
 * ```ts
 * range(1).select(rand(42).alias("r")).first(); // => { r: 0.619189370225301 }
 * ```
 * @group Other functions
 */
export function rand(seed?: number | bigint): Computed<number> {
  return invoke("rand", seed ?? freshSeed());
}

/**
 * Another name for {@link rand}.
 *
 * @example
 * ```ts
 * range(1).select(random(42).alias("r")).first(); // => { r: 0.619189370225301 }
 * ```
 * @group Other functions
 */
export function random(seed?: number | bigint): Computed<number> {
  return rand(seed);
}

/**
 * A random double from the standard normal distribution. A seed gives the numbers that Spark gives in one partition.
 *
 * @example
 * ```ts
 * range(1).select(randn(42).alias("r")).first(); // => { r: 2.384479054241165 }
 * ```
 * @group Other functions
 */
export function randn(seed?: number | bigint): Computed<number> {
  return invoke("randn", seed ?? freshSeed());
}

/**
 * A random number between two constants: a whole one if both are whole.
 *
 * @example
 * ```ts
 * range(1).select(uniform(0, 100, 42).alias("r")).first(); // => { r: 61 }
 * ```
 * @group Other functions
 */
export function uniform(
  min: AnyColumn | number,
  max: AnyColumn | number,
  seed?: AnyColumn | number | bigint,
): Computed<number> {
  return invoke("uniform", min, max, seed ?? freshSeed());
}

/**
 * A random version 4 UUID. As in Spark, it is drawn from a 64-bit seed, so it is no secret token.
 *
 * @example
 * ```ts
 * range(1).select(length(uuid()).alias("r")).first(); // => { r: 36 }
 * ```
 * @group Other functions
 */
export function uuid(seed?: AnyColumn | number | bigint): Computed<string> {
  return invoke("uuid", seed ?? freshSeed());
}

/**
 * Numbers the rows from 0. On a cluster the numbers rise too, but leave gaps between partitions.
 *
 * @example
 * ```ts
 * range(5, 7).select(monotonicallyIncreasingId().alias("r")).collect(); // => [{ r: 0 }, { r: 1 }]
 * ```
 * @group Other functions
 */
export function monotonicallyIncreasingId(): Computed<number> {
  return invoke("monotonically_increasing_id");
}
export { monotonicallyIncreasingId as monotonically_increasing_id };

/**
 * The number of a row's partition: always 0, unless the query runs on Spark.
 *
 * @example
 * ```ts
 * range(1).select(sparkPartitionId().alias("r")).first(); // => { r: 0 }
 * ```
 * @group Other functions
 */
export function sparkPartitionId(): Computed<number> {
  return invoke("spark_partition_id");
}
export { sparkPartitionId as spark_partition_id };
