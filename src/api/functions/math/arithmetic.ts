import type { Arithmetic, ColumnOrName, Computed, NumberLike, Strict, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * A number or an interval without its sign.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -3 }]).select(abs("x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Math functions
 */
export function abs<const C extends ColumnOrName>(value: C): Strict<NumberLike<ValueOf<C>>, C> {
  return invoke("abs", value);
}

/**
 * A number or an interval with the opposite sign.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 3 }]).select(negative("x").alias("r")).first(); // => { r: -3 }
 * ```
 * @group Math functions
 */
export function negative<const C extends ColumnOrName>(value: C): Strict<NumberLike<ValueOf<C>>, C> {
  return invoke("negative", value);
}
export { negative as negate };

/**
 * The number or interval itself: SQL's unary plus.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -3 }]).select(positive("x").alias("r")).first(); // => { r: -3 }
 * ```
 * @group Math functions
 */
export function positive<const C extends ColumnOrName>(value: C): Strict<NumberLike<ValueOf<C>>, C> {
  return invoke("positive", value);
}

/**
 * -1, 0 or 1, as the value is negative, zero or positive.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -3 }]).select(signum("x").alias("r")).first(); // => { r: -1 }
 * ```
 * @group Math functions
 */
export function signum<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("signum", value);
}

/**
 * The same as {@link signum}, under its own generated column name.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 3 }]).select(sign("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function sign<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("sign", value);
}

/**
 * The remainder of a division, which is never negative for a positive divisor.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -7 }]).select(pmod("x", 3).alias("r")).first(); // => { r: 2 }
 * ```
 * @group Math functions
 */
export function pmod<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  dividend: A,
  divisor: B,
): Strict<Arithmetic<"%", ValueOf<A>, ValueOf<B>>, A | B> {
  return invoke("pmod", dividend, divisor);
}

/**
 * Adds, giving NULL on overflow.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 2n ** 62n, b: 2n ** 62n }]).select(tryAdd("a", "b").alias("r")).first(); // => { r: null }
 * ```
 * @group Math functions
 */
export function tryAdd<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  left: A,
  right: B,
): Computed<Arithmetic<"+", ValueOf<A>, ValueOf<B>> | null, A | B> {
  return invoke("try_add", left, right);
}
export { tryAdd as try_add };

/**
 * Subtracts, giving NULL on overflow.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 5, b: 7 }]).select(trySubtract("a", "b").alias("r")).first(); // => { r: -2 }
 * ```
 * @group Math functions
 */
export function trySubtract<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  left: A,
  right: B,
): Computed<Arithmetic<"-", ValueOf<A>, ValueOf<B>> | null, A | B> {
  return invoke("try_subtract", left, right);
}
export { trySubtract as try_subtract };

/**
 * Multiplies, giving NULL on overflow.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 2 ** 40, b: 2 ** 40 }]).select(tryMultiply("a", "b").alias("r")).first(); // => { r: null }
 * ```
 * @group Math functions
 */
export function tryMultiply<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  left: A,
  right: B,
): Computed<Arithmetic<"*", ValueOf<A>, ValueOf<B>> | null, A | B> {
  return invoke("try_multiply", left, right);
}
export { tryMultiply as try_multiply };

/**
 * Divides, giving NULL for a divisor of zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: 0 }]).select(tryDivide("a", "b").alias("r")).first(); // => { r: null }
 * ```
 * @group Math functions
 */
export function tryDivide<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  left: A,
  right: B,
): Computed<Arithmetic<"/", ValueOf<A>, ValueOf<B>> | null, A | B> {
  return invoke("try_divide", left, right);
}
export { tryDivide as try_divide };

/**
 * The remainder of a division, or NULL for a divisor of zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 7, b: 0 }]).select(tryMod("a", "b").alias("r")).first(); // => { r: null }
 * ```
 * @group Math functions
 */
export function tryMod<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  left: A,
  right: B,
): Computed<Arithmetic<"%", ValueOf<A>, ValueOf<B>> | null, A | B> {
  return invoke("try_mod", left, right);
}
export { tryMod as try_mod };
