import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * A whole number in binary digits. A negative one has all 64.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 5 }]).select(bin("x").alias("r")).first(); // => { r: "101" }
 * ```
 * @group Math functions
 */
export function bin<const C extends ColumnOrName>(value: C): Strict<string, C> {
  return invoke("bin", value);
}

/**
 * A whole number, or the bytes of a string or binary, in hexadecimal digits.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 255 }]).select(hex("x").alias("r")).first(); // => { r: "FF" }
 * ```
 * @group Math functions
 */
export function hex<const C extends ColumnOrName>(value: C): Strict<string, C> {
  return invoke("hex", value);
}

/**
 * The bytes that hexadecimal digits stand for. NULL if the text holds anything else.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: "0AFF" }]).select(unhex("x").alias("r")).first(); // => { r: new Uint8Array([10, 255]) }
 * ```
 * @group Math functions
 */
export function unhex<const C extends ColumnOrName>(value: C): Computed<Uint8Array | null, C> {
  return invoke("unhex", value);
}

/**
 * Rewrites a number of up to 64 bits from one base to another, each from 2 to 36. The result is unsigned, unless
 * `toBase` is given negative.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: "ff" }]).select(conv("x", 16, 2).alias("r")).first(); // => { r: "11111111" }
 * ```
 * @group Math functions
 */
export function conv<const C extends ColumnOrName>(
  digits: C,
  fromBase: number,
  toBase: number,
): Computed<string | null, C> {
  return invoke("conv", digits, fromBase, toBase);
}
