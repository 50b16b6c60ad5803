import { hashFunctions } from "../../../builtins/hash/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { ColumnOrName, Computed, Flattened } from "../../column-types.js";
import { flatten, invokeAll } from "../invoke.js";

linkBuiltins(hashFunctions);

/**
 * Spark's 32-bit Murmur3 hash of some columns, of any type but map. NULLs are passed over.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(hash("s").alias("r")).first(); // => { r: 1322437556 }
 * ```
 * @group Hash functions
 */
export function hash<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<number, Flattened<C>> {
  return invokeAll("hash", flatten(cols));
}

/**
 * Spark's 64-bit xxHash of some columns, of any type but map. Most results pass 2^53, so collect them with `{ bigint:
 * true }`.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(xxhash64("s").cast("string").alias("r")).first();
 * // => { r: "1423657621850124518" }
 * ```
 * @group Hash functions
 */
export function xxhash64<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<number, Flattened<C>> {
  return invokeAll("xxhash64", flatten(cols));
}
