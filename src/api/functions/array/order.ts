import type { AnyColumn, ColumnOrName, Computed, Strict, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";
import type { Concatenated } from "./result-types.js";

/**
 * The array in ascending order with NULLs first, or if `asc` is false in the opposite order.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: sortArray("xs", false) }).first(); // => { r: [3, 2, 1] }
 * ```
 * @group Array functions
 */
export function sortArray<const C extends ColumnOrName>(col: C, asc?: boolean): Computed<ValueOf<C>, C> {
  return invoke("sort_array", col, asc);
}
export { sortArray as sort_array };

/**
 * An array's elements, a string's code points or a binary's bytes, last first.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: reverse("xs") }).first(); // => { r: [2, 1, 3] }
 * ```
 * @group Array functions
 */
export function reverse<const C extends ColumnOrName>(col: C): Strict<Concatenated<C>, C> {
  return invoke("reverse", col);
}

/**
 * The array in a random order, which a seed repeats.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: sortArray(shuffle("xs", 7)) }).first(); // => { r: [1, 2, 3] }
 * ```
 * @group Array functions
 */
export function shuffle<const C extends ColumnOrName>(col: C, seed?: number | AnyColumn): Computed<ValueOf<C>, C> {
  return invoke("shuffle", col, seed);
}
