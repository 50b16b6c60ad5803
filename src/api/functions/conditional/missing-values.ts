import type { ColumnOrName, Computed, NumberLike, Strict, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * Whether the value is NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: null }], "x int").select(isnull("x").alias("r")).first(); // => { r: true }
 * ```
 * @group Conditional functions
 */
export function isnull<const C extends ColumnOrName>(value: C): Computed<boolean, C> {
  return invoke("isnull", value);
}

/**
 * Whether the value is anything but NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(isnotnull("x").alias("r")).first(); // => { r: true }
 * ```
 * @group Conditional functions
 */
export function isnotnull<const C extends ColumnOrName>(value: C): Computed<boolean, C> {
  return invoke("isnotnull", value);
}

/**
 * Whether the value is NaN. False for NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: NaN }]).select(isnan("x").alias("r")).first(); // => { r: true }
 * ```
 * @group Conditional functions
 */
export function isnan<const C extends ColumnOrName>(value: C): Computed<boolean, C> {
  return invoke("isnan", value);
}

/**
 * `value`, or `fallback` where it is NaN.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: NaN, b: 0.5 }]).select(nanvl("a", "b").alias("r")).first(); // => { r: 0.5 }
 * ```
 * @group Conditional functions
 */
export function nanvl<const A extends ColumnOrName, const B extends ColumnOrName>(
  value: A,
  fallback: B,
): Strict<number, A | B> {
  return invoke("nanvl", value, fallback);
}

/**
 * `value`, or NULL where it equals `other`.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: "n/a" }]).select(nullif("x", lit("n/a")).alias("r")).first(); // => { r: null }
 * ```
 * @group Conditional functions
 */
export function nullif<const A extends ColumnOrName, const B extends ColumnOrName>(
  value: A,
  other: B,
): Computed<ValueOf<A> | null, A | B> {
  return invoke("nullif", value, other);
}

/**
 * The value, or NULL where it is zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(nullifzero("x").alias("r")).first(); // => { r: null }
 * ```
 * @group Conditional functions
 */
export function nullifzero<const C extends ColumnOrName>(value: C): Computed<ValueOf<C> | null, C> {
  return invoke("nullifzero", value);
}

/**
 * The value, or zero where it is NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: null }], "x int").select(zeroifnull("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Conditional functions
 */
export function zeroifnull<const C extends ColumnOrName>(value: C): Computed<NumberLike<ValueOf<C>>, C> {
  return invoke("zeroifnull", value);
}

/**
 * Equality under which two NULLs are equal, and which is never NULL itself.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: null, b: null }], "a int, b int").select(equalNull("a", "b").alias("r")).first(); // => { r: true }
 * ```
 * @group Conditional functions
 */
export function equalNull<const A extends ColumnOrName, const B extends ColumnOrName>(
  left: A,
  right: B,
): Computed<boolean, A | B> {
  return invoke("equal_null", left, right);
}
export { equalNull as equal_null };
