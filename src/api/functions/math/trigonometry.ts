import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * The sine of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(sin("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function sin<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("sin", value);
}

/**
 * The cosine of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(cos("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function cos<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("cos", value);
}

/**
 * The tangent of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(tan("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function tan<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("tan", value);
}

/**
 * One over the tangent of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(cot("x").alias("r")).first(); // => { r: Infinity }
 * ```
 * @group Math functions
 */
export function cot<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("cot", value);
}

/**
 * One over the cosine of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(sec("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function sec<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("sec", value);
}

/**
 * One over the sine of an angle in radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: Math.PI / 2 }]).select(csc("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function csc<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("csc", value);
}

/**
 * The angle in radians that has this sine. NaN outside -1 to 1.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(asin("x").alias("r")).first(); // => { r: Math.PI / 2 }
 * ```
 * @group Math functions
 */
export function asin<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("asin", value);
}

/**
 * The angle in radians that has this cosine. NaN outside -1 to 1.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -1 }]).select(acos("x").alias("r")).first(); // => { r: Math.PI }
 * ```
 * @group Math functions
 */
export function acos<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("acos", value);
}

/**
 * The angle in radians that has this tangent.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(atan("x").alias("r")).first(); // => { r: Math.PI / 4 }
 * ```
 * @group Math functions
 */
export function atan<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("atan", value);
}

/**
 * The hyperbolic sine.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(sinh("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function sinh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("sinh", value);
}

/**
 * The hyperbolic cosine.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(cosh("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function cosh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("cosh", value);
}

/**
 * The hyperbolic tangent.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 100 }]).select(tanh("x").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Math functions
 */
export function tanh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("tanh", value);
}

/**
 * The inverse of the hyperbolic sine.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 0 }]).select(asinh("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function asinh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("asinh", value);
}

/**
 * The inverse of the hyperbolic cosine. NaN below 1.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(acosh("x").alias("r")).first(); // => { r: 0 }
 * ```
 * @group Math functions
 */
export function acosh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("acosh", value);
}

/**
 * The inverse of the hyperbolic tangent. NaN outside -1 to 1.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(atanh("x").alias("r")).first(); // => { r: Infinity }
 * ```
 * @group Math functions
 */
export function atanh<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("atanh", value);
}

/**
 * An angle in radians, turned into degrees.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: Math.PI }]).select(degrees("x").alias("r")).first(); // => { r: 180 }
 * ```
 * @group Math functions
 */
export function degrees<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("degrees", value);
}
export { degrees as toDegrees };

/**
 * An angle in degrees, turned into radians.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 180 }]).select(radians("x").alias("r")).first(); // => { r: Math.PI }
 * ```
 * @group Math functions
 */
export function radians<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("radians", value);
}
export { radians as toRadians };

/**
 * The angle in radians, from -π to π, of the point (`x`, `y`).
 *
 * @example
 * ```ts
 * createDataFrame([{ y: 1, x: 0 }]).select(atan2("y", "x").alias("r")).first(); // => { r: Math.PI / 2 }
 * ```
 * @group Math functions
 */
export function atan2<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  y: A,
  x: B,
): Strict<number, A | B> {
  return invoke("atan2", y, x);
}

/**
 * The distance of the point (`x`, `y`) from the origin.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 3, y: 4 }]).select(hypot("x", "y").alias("r")).first(); // => { r: 5 }
 * ```
 * @group Math functions
 */
export function hypot<const A extends ColumnOrName | number, const B extends ColumnOrName | number>(
  x: A,
  y: B,
): Strict<number, A | B> {
  return invoke("hypot", x, y);
}

/**
 * The constant π.
 *
 * @example
 * ```ts
 * range(1).select(pi().alias("r")).first(); // => { r: Math.PI }
 * ```
 * @group Math functions
 */
export function pi(): Computed<number> {
  return invoke("pi");
}
