import type { AnyColumn, ColumnOrName, Computed, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";
import type { Reduced } from "./result-types.js";

/**
 * The greatest value. NaN is above every number.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: max("x") }).first(); // => { r: 6 }
 * ```
 * @group Aggregate functions
 */
export function max<const C extends ColumnOrName>(col: C): Reduced<ValueOf<C>, C> {
  return invoke("max", col);
}

/**
 * The least value that is not NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: min("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function min<const C extends ColumnOrName>(col: C): Reduced<ValueOf<C>, C> {
  return invoke("min", col);
}

/**
 * The value of `col` in the row where `ord` is greatest. With `k`, an array of the values in the `k` such rows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ name: ["a", "b", "c"], x: [1, 9, 5] });
 * df.agg({ r: maxBy("name", "x") }).first(); // => { r: "b" }
 * ```
 * @group Aggregate functions
 */
export function maxBy<const C extends ColumnOrName, const O extends ColumnOrName, const J extends number = never>(
  col: C,
  ord: O,
  k?: J,
): Computed<([J] extends [never] ? ValueOf<C> : ValueOf<C>[]) | null, C | O> {
  return invoke("max_by", col, ord, k);
}
export { maxBy as max_by };

/**
 * The value of `col` in the row where `ord` is least. With `k`, an array of the values in the `k` such rows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ name: ["a", "b", "c"], x: [1, 9, 5] });
 * df.agg({ r: minBy("name", "x") }).first(); // => { r: "a" }
 * ```
 * @group Aggregate functions
 */
export function minBy<const C extends ColumnOrName, const O extends ColumnOrName, const J extends number = never>(
  col: C,
  ord: O,
  k?: J,
): Computed<([J] extends [never] ? ValueOf<C> : ValueOf<C>[]) | null, C | O> {
  return invoke("min_by", col, ord, k);
}
export { minBy as min_by };

/**
 * The value in the first row, or with `ignoreNulls` the first that is not NULL. Over a window it reads the frame's
 * first row.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: first("x", true) }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function first<const C extends ColumnOrName>(col: C, ignoreNulls?: boolean | AnyColumn): Reduced<ValueOf<C>, C> {
  return invoke("first", col, ignoreNulls);
}

/**
 * As {@link first}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: firstValue("x", true) }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function firstValue<const C extends ColumnOrName>(
  col: C,
  ignoreNulls?: boolean | AnyColumn,
): Reduced<ValueOf<C>, C> {
  return invoke("first_value", col, ignoreNulls);
}
export { firstValue as first_value };

/**
 * The value in the last row, or with `ignoreNulls` the last that is not NULL, which over an ordered window fills gaps
 * forward.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: last("x", true) }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function last<const C extends ColumnOrName>(col: C, ignoreNulls?: boolean | AnyColumn): Reduced<ValueOf<C>, C> {
  return invoke("last", col, ignoreNulls);
}

/**
 * As {@link last}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: lastValue("x", true) }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function lastValue<const C extends ColumnOrName>(
  col: C,
  ignoreNulls?: boolean | AnyColumn,
): Reduced<ValueOf<C>, C> {
  return invoke("last_value", col, ignoreNulls);
}
export { lastValue as last_value };

/**
 * One of the values: use it for a column that is the same throughout a group.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: anyValue("x", true) }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function anyValue<const C extends ColumnOrName>(
  col: C,
  ignoreNulls?: boolean | AnyColumn,
): Reduced<ValueOf<C>, C> {
  return invoke("any_value", col, ignoreNulls);
}
export { anyValue as any_value };

/**
 * The most frequent value. Of several, the first to appear, or with `deterministic` the least.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [5, 1, 5, 1, 2] });
 * df.agg({ r: mode("x", true) }).first(); // => { r: 1 }
 * ```
 * @group Aggregate functions
 */
export function mode<const C extends ColumnOrName>(col: C, deterministic?: boolean): Reduced<ValueOf<C>, C> {
  return invoke("mode", col, deterministic);
}
