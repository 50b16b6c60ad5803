import type { ColumnOrName, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * A whole number with every bit flipped.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 5 }]).select(bitwiseNot("x").alias("r")).first(); // => { r: -6 }
 * ```
 * @group Bitwise functions
 */
export function bitwiseNot<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("~", value);
}
export { bitwiseNot as bitwise_not, bitwiseNot as bitwiseNOT };

/**
 * How many bits are set, with the value read as 64 bits.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 7 }]).select(bitCount("x").alias("r")).first(); // => { r: 3 }
 * ```
 * @group Bitwise functions
 */
export function bitCount<const C extends ColumnOrName>(value: C): Strict<number, C> {
  return invoke("bit_count", value);
}
export { bitCount as bit_count };

/**
 * The bit at `position`, counted from 0 at the lowest.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 4 }]).select(bitGet("x", 2).alias("r")).first(); // => { r: 1 }
 * ```
 * @group Bitwise functions
 */
export function bitGet<const A extends ColumnOrName, const B extends ColumnOrName | number>(
  value: A,
  position: B,
): Strict<number, A | B> {
  return invoke("bit_get", value, position);
}
export { bitGet as bit_get };

/**
 * The same as {@link bitGet}, under its own generated column name.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 4 }]).select(getbit("x", 0).alias("r")).first(); // => { r: 0 }
 * ```
 * @group Bitwise functions
 */
export function getbit<const A extends ColumnOrName, const B extends ColumnOrName | number>(
  value: A,
  position: B,
): Strict<number, A | B> {
  return invoke("getbit", value, position);
}

/**
 * Moves the bits of a whole number up by `count` places.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 3 }]).select(shiftleft("x", 2).alias("r")).first(); // => { r: 12 }
 * ```
 * @group Bitwise functions
 */
export function shiftleft<const C extends ColumnOrName>(value: C, count: number): Strict<number, C> {
  return invoke("shiftleft", value, count);
}
export { shiftleft as shiftLeft };

/**
 * Moves the bits of a whole number down by `count` places, keeping its sign.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: -12 }]).select(shiftright("x", 2).alias("r")).first(); // => { r: -3 }
 * ```
 * @group Bitwise functions
 */
export function shiftright<const C extends ColumnOrName>(value: C, count: number): Strict<number, C> {
  return invoke("shiftright", value, count);
}
export { shiftright as shiftRight };

/**
 * Moves the bits of a whole number down by `count` places, filling with zeros.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 12 }]).select(shiftrightunsigned("x", 2).alias("r")).first(); // => { r: 3 }
 * ```
 * @group Bitwise functions
 */
export function shiftrightunsigned<const C extends ColumnOrName>(value: C, count: number): Strict<number, C> {
  return invoke("shiftrightunsigned", value, count);
}
export { shiftrightunsigned as shiftRightUnsigned };
