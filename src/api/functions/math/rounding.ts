import type { AnyColumn, ColumnOrName, Computed, Decimal, NumberLike, Strict, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * Rounds to `scale` decimal places (none by default; tens for -1), a half going away from zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1.005 }]).select(round("x", 2).alias("r")).first(); // => { r: 1.01 }
 * ```
 * @group Math functions
 */
export function round<const C extends ColumnOrName>(
  value: C,
  scale?: number | AnyColumn,
): Strict<NumberLike<ValueOf<C>>, C> {
  return invoke("round", value, scale);
}

/**
 * Rounds as {@link round} does, but a half goes to the even neighbour.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 2.5 }]).select(bround("x").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Math functions
 */
export function bround<const C extends ColumnOrName>(
  value: C,
  scale?: number | AnyColumn,
): Strict<NumberLike<ValueOf<C>>, C> {
  return invoke("bround", value, scale);
}

/**
 * Rounds down to a whole number or, given a `scale`, to a decimal with that many places.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -1.5 }]).select(floor("x").alias("r")).first(); // => { r: -2 }
 * ```
 * @group Math functions
 */
export function floor<const C extends ColumnOrName, Scale extends number | AnyColumn | undefined = undefined>(
  value: C,
  scale?: Scale,
): Strict<Scale extends undefined ? NumberLike<ValueOf<C>> : Decimal, C> {
  return invoke("floor", value, scale);
}

/**
 * Rounds up to a whole number or, given a `scale`, to a decimal with that many places.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1.21 }]).select(ceil("x", 1).alias("r")).first(); // => { r: "1.3" }
 * ```
 * @group Math functions
 */
export function ceil<const C extends ColumnOrName, Scale extends number | AnyColumn | undefined = undefined>(
  value: C,
  scale?: Scale,
): Strict<Scale extends undefined ? NumberLike<ValueOf<C>> : Decimal, C> {
  return invoke("ceil", value, scale);
}

/**
 * The same as {@link ceil}, under its own generated column name.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1.2 }]).select(ceiling("x").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Math functions
 */
export function ceiling<const C extends ColumnOrName, Scale extends number | AnyColumn | undefined = undefined>(
  value: C,
  scale?: Scale,
): Strict<Scale extends undefined ? NumberLike<ValueOf<C>> : Decimal, C> {
  return invoke("ceiling", value, scale);
}

/**
 * The nearest whole number, as a double. A half goes to the even neighbour.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 3.5 }]).select(rint("x").alias("r")).first(); // => { r: 4 }
 * ```
 * @group Math functions
 */
export function rint<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("rint", value);
}

/**
 * Which of `count` equal buckets between `min` and `max` holds the value, from 1. It is 0 before the first bucket and
 * `count + 1` after the last, and NULL if the buckets make no sense.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 35 }]).select(widthBucket("x", lit(0), lit(100), 10).alias("r")).first(); // => { r: 4 }
 * ```
 * @group Math functions
 */
export function widthBucket<
  const V extends ColumnOrName,
  const Min extends ColumnOrName | number,
  const Max extends ColumnOrName | number,
  const Count extends ColumnOrName | number,
>(value: V, min: Min, max: Max, count: Count): Computed<number | null, V | Min | Max | Count> {
  return invoke("width_bucket", value, min, max, count);
}
export { widthBucket as width_bucket };
