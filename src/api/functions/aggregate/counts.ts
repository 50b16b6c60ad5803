import type { ColumnOrName, Computed, Flattened } from "../../column-types.js";
import { flatten, invoke, invokeAll } from "../invoke.js";

/**
 * Counts the values that are not NULL. `count("*")` counts rows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: count("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function count<const C extends ColumnOrName>(col: C): Computed<number, C> {
  return invoke("count", col);
}
export { count as n };

/**
 * Counts the different values, or combinations of values, that hold no NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 1, 2, null] });
 * df.agg({ r: countDistinct("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function countDistinct<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<number, Flattened<C>> {
  return invokeAll("count", flatten(cols), { distinct: true });
}
export { countDistinct as count_distinct, countDistinct as nDistinct, countDistinct as n_distinct };

/**
 * Counts the rows in which a condition is true.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: countIf(col("x").gt(2)) }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function countIf<const C extends ColumnOrName>(col: C): Computed<number, C> {
  return invoke("count_if", col);
}
export { countIf as count_if };

/**
 * Estimates the number of different values in a fixed amount of memory. `rsd` is the relative standard deviation
 * allowed, 0.05 unless given.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 1, 2, 3] });
 * df.agg({ r: approxCountDistinct("x") }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function approxCountDistinct<const C extends ColumnOrName>(col: C, rsd?: number): Computed<number, C> {
  return invoke("approx_count_distinct", col, rsd);
}
export { approxCountDistinct as approx_count_distinct };

/**
 * In a rollup or a cube, 1 in the rows that total over this key and 0 in the others.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [7] });
 * df.rollup("x").agg({ r: grouping("x") }).orderBy("r").toColumns(); // => { x: [7, null], r: [0, 1] }
 * ```
 * @group Aggregate functions
 */
export function grouping<const C extends ColumnOrName>(col: C): Computed<number, C> {
  return invoke("grouping", col);
}

/**
 * The results of `grouping` for all the keys as the bits of one number, the first key highest.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [7], y: [8] });
 * df.rollup("x", "y").agg({ r: groupingId() }).orderBy("r").toColumns().r; // => [0, 1, 3]
 * ```
 * @group Aggregate functions
 */
export function groupingId<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<number, Flattened<C>> {
  return invokeAll("grouping_id", flatten(cols));
}
export { groupingId as grouping_id };
