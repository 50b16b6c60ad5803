import type { ColumnOrName, Computed, NumberLike, ValueOf } from "../../column-types.js";
import { invoke, invokeAll } from "../invoke.js";
import type { Reduced } from "./result-types.js";

/**
 * Adds up the values that are not NULL. Whole numbers give a bigint, and decimals gain ten digits.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: sum("x") }).first(); // => { r: 12 }
 * ```
 * @group Aggregate functions
 */
export function sum<const C extends ColumnOrName>(col: C): Reduced<NumberLike<ValueOf<C>>, C> {
  return invoke("sum", col);
}

/**
 * Adds up the values, each once however often it occurs.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 1, 2] });
 * df.agg({ r: sumDistinct("x") }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function sumDistinct<const C extends ColumnOrName>(col: C): Reduced<NumberLike<ValueOf<C>>, C> {
  return invokeAll("sum", [col], { distinct: true });
}
export { sumDistinct as sum_distinct };

/**
 * As {@link sum}, but NULL where the total overflows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [2n ** 63n - 1n, 1n] });
 * df.agg({ r: trySum("x") }).first(); // => { r: null }
 * ```
 * @group Aggregate functions
 */
export function trySum<const C extends ColumnOrName>(col: C): Computed<NumberLike<ValueOf<C>> | null, C> {
  return invoke("try_sum", col);
}
export { trySum as try_sum };

/**
 * The mean of the values that are not NULL. Decimals gain four places.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: avg("x") }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function avg<const C extends ColumnOrName>(col: C): Reduced<NumberLike<ValueOf<C>>, C> {
  return invoke("avg", col);
}
export { avg as mean };

/**
 * As {@link avg}, but NULL where the result overflows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [null, 2, 3, null] });
 * df.agg({ r: tryAvg("x") }).first(); // => { r: 2.5 }
 * ```
 * @group Aggregate functions
 */
export function tryAvg<const C extends ColumnOrName>(col: C): Computed<NumberLike<ValueOf<C>> | null, C> {
  return invoke("try_avg", col);
}
export { tryAvg as try_avg };

/**
 * Multiplies the values that are not NULL, as doubles.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: product("x") }).first(); // => { r: 36 }
 * ```
 * @group Aggregate functions
 */
export function product<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("product", col);
}

/**
 * The bits that are set in all of the values.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [3, 6] });
 * df.agg({ r: bitAnd("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function bitAnd<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("bit_and", col);
}
export { bitAnd as bit_and };

/**
 * The bits that are set in any of the values.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [3, 6] });
 * df.agg({ r: bitOr("x") }).first(); // => { r: 7 }
 * ```
 * @group Aggregate functions
 */
export function bitOr<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("bit_or", col);
}
export { bitOr as bit_or };

/**
 * The bits that are set in an odd number of the values.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [3, 6] });
 * df.agg({ r: bitXor("x") }).first(); // => { r: 5 }
 * ```
 * @group Aggregate functions
 */
export function bitXor<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("bit_xor", col);
}
export { bitXor as bit_xor };

/**
 * Whether every value that is not NULL is true.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ ok: [true, false, true] });
 * df.agg({ r: boolAnd("ok") }).first(); // => { r: false }
 * ```
 * @group Aggregate functions
 */
export function boolAnd<const C extends ColumnOrName>(col: C): Reduced<boolean, C> {
  return invoke("bool_and", col);
}
export { boolAnd as bool_and };

/**
 * As {@link boolAnd}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ ok: [true, false, true] });
 * df.agg({ r: every("ok") }).first(); // => { r: false }
 * ```
 * @group Aggregate functions
 */
export function every<const C extends ColumnOrName>(col: C): Reduced<boolean, C> {
  return invoke("every", col);
}

/**
 * Whether any value is true.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ ok: [true, false, true] });
 * df.agg({ r: boolOr("ok") }).first(); // => { r: true }
 * ```
 * @group Aggregate functions
 */
export function boolOr<const C extends ColumnOrName>(col: C): Reduced<boolean, C> {
  return invoke("bool_or", col);
}
export { boolOr as bool_or };

/**
 * As {@link boolOr}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ ok: [true, false, true] });
 * df.agg({ r: some("ok") }).first(); // => { r: true }
 * ```
 * @group Aggregate functions
 */
export function some<const C extends ColumnOrName>(col: C): Reduced<boolean, C> {
  return invoke("some", col);
}
