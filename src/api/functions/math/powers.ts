import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * The base of natural logarithms.
 *
 * @example
 * ```ts
 * range(1).select(e().alias("r")).first(); // => { r: Math.E }
 * ```
 * @group Math functions
 */
export function e(): Computed<number> {
  return invoke("e");
}

/**
 * The square root. NaN for a negative number.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 9 }]).select(sqrt("x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Math functions
 */
export function sqrt<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("sqrt", value);
}

/**
 * The cube root.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -8 }]).select(cbrt("x").alias("r")).first(); // => { r: -2 }
 * ```
 * @group Math functions
 */
export function cbrt<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("cbrt", value);
}

/**
 * `e` to the power of the value.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(exp("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function exp<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("exp", value);
}

/**
 * `exp(value) - 1`, without losing digits near zero.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1e-20 }]).select(expm1("x").alias("r")).first(); // => { r: 1e-20 }
 * ```
 * @group Math functions
 */
export function expm1<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("expm1", value);
}

/**
 * The natural logarithm. NULL for zero or less.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(ln("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function ln<const C extends ColumnOrName>(value: C): Computed<number | null, C> {
  return invoke("ln", value);
}

/**
 * The logarithm to base 10. NULL for zero or less.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1000 }]).select(log10("x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Math functions
 */
export function log10<const C extends ColumnOrName>(value: C): Computed<number | null, C> {
  return invoke("log10", value);
}

/**
 * The logarithm to base 2. NULL for zero or less.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 8 }]).select(log2("x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Math functions
 */
export function log2<const C extends ColumnOrName>(value: C): Computed<number | null, C> {
  return invoke("log2", value);
}

/**
 * `ln(1 + value)`, without losing digits near zero. NULL for -1 or less.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1e-20 }]).select(log1p("x").alias("r")).first(); // => { r: 1e-20 }
 * ```
 * @group Math functions
 */
export function log1p<const C extends ColumnOrName>(value: C): Computed<number | null, C> {
  return invoke("log1p", value);
}

/**
 * The product of the whole numbers up to this one. NULL outside 0 to 20.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 5 }]).select(factorial("x").alias("r")).first(); // => { r: 120 }
 * ```
 * @group Math functions
 */
export function factorial<const C extends ColumnOrName>(value: C): Computed<number | null, C> {
  return invoke("factorial", value);
}

/**
 * `log(value)` is the natural logarithm, and `log(base, value)` the one to that base. NULL for zero or less.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 8 }]).select(log(2, "x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Math functions
 */
export function log<const A extends ColumnOrName | number, const B extends ColumnOrName = never>(
  valueOrBase: A,
  value?: B,
): Computed<number | null, A | B> {
  return invoke(value === undefined ? "ln" : "log", valueOrBase, value);
}

/**
 * `base` to the power of `exponent`, as a double.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 2 }]).select(pow("x", 10).alias("r")).first(); // => { r: 1024 }
 * ```
 * @group Math functions
 */
export function pow<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  base: A,
  exponent: B,
): Strict<number, A | B> {
  return invoke("power", base, exponent);
}
export { pow as power };
