import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { AnyColumn, ColumnOrName, Lit, Strict, TextLike, ValueOf } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * Takes spaces, or any of the characters in `trim`, off both ends of a string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "  a b " }]);
 * df.select({ r: trim("s") }).first(); // => { r: "a b" }
 * ```
 * @group String functions
 */
export function trim<const C extends ColumnOrName, const T extends ColumnOrName = never>(
  col: C,
  trim?: T,
): Strict<string, C | T> {
  return trim === undefined ? invoke("trim", col) : invoke("trim", trim, col);
}

/**
 * Takes spaces, or any of the characters in `trim`, off the start of a string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "00120" }]);
 * df.select({ r: ltrim("s", lit("0")) }).first(); // => { r: "120" }
 * ```
 * @group String functions
 */
export function ltrim<const C extends ColumnOrName, const T extends ColumnOrName = never>(
  col: C,
  trim?: T,
): Strict<string, C | T> {
  return trim === undefined ? invoke("ltrim", col) : invoke("ltrim", trim, col);
}

/**
 * Takes spaces, or any of the characters in `trim`, off the end of a string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "done?!" }]);
 * df.select({ r: rtrim("s", lit("!?")) }).first(); // => { r: "done" }
 * ```
 * @group String functions
 */
export function rtrim<const C extends ColumnOrName, const T extends ColumnOrName = never>(
  col: C,
  trim?: T,
): Strict<string, C | T> {
  return trim === undefined ? invoke("rtrim", col) : invoke("rtrim", trim, col);
}

/**
 * Another name for `trim`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "--a-b-" }]);
 * df.select({ r: btrim("s", lit("-")) }).first(); // => { r: "a-b" }
 * ```
 * @group String functions
 */
export function btrim<const C extends ColumnOrName, const T extends ColumnOrName = never>(
  str: C,
  trim?: T,
): Strict<string, C | T> {
  return invoke("btrim", str, trim);
}

/**
 * Fills a string up to `len` characters with `pad` on the left. A longer string is cut to its first `len`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "7" }]);
 * df.select({ r: lpad("s", 3, "0") }).first(); // => { r: "007" }
 * ```
 * @group String functions
 */
export function lpad<
  const C extends ColumnOrName,
  const L extends AnyColumn | number,
  const P extends AnyColumn | string | Uint8Array,
>(col: C, len: L, pad: P): Strict<TextLike<ValueOf<C | Lit<P>>>, C | Lit<L> | Lit<P>> {
  return invoke("lpad", col, asLiteral(len), asLiteral(pad));
}

/**
 * Fills a string up to `len` characters with `pad` on the right. A longer string is cut to its first `len`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a" }]);
 * df.select({ r: rpad("s", 4, ".-") }).first(); // => { r: "a.-." }
 * ```
 * @group String functions
 */
export function rpad<
  const C extends ColumnOrName,
  const L extends AnyColumn | number,
  const P extends AnyColumn | string | Uint8Array,
>(col: C, len: L, pad: P): Strict<TextLike<ValueOf<C | Lit<P>>>, C | Lit<L> | Lit<P>> {
  return invoke("rpad", col, asLiteral(len), asLiteral(pad));
}

/**
 * A string `n` times over.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "ab" }]);
 * df.select({ r: repeat("s", 3) }).first(); // => { r: "ababab" }
 * ```
 * @group String functions
 */
export function repeat<const C extends ColumnOrName, const N extends ColumnOrName | number>(
  col: C,
  n: N,
): Strict<string, C | N> {
  return invoke("repeat", col, n);
}
