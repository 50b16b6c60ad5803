import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * The bytes of a string in US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE or UTF-32. A character that the set
 * lacks is an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "é" }]);
 * df.select({ r: encode("s", "UTF-8") }).first(); // => { r: new Uint8Array([0xc3, 0xa9]) }
 * ```
 * @group String functions
 */
export function encode<const C extends ColumnOrName>(col: C, charset: string): Strict<Uint8Array, C> {
  return invoke("encode", col, asLiteral(charset));
}

/**
 * Reads bytes as a string, in one of the character sets of {@link encode}. Malformed bytes are an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ b: new Uint8Array([0xe9]) }]);
 * df.select({ r: decode("b", "ISO-8859-1") }).first(); // => { r: "é" }
 * ```
 * @group String functions
 */
export function decode<const C extends ColumnOrName>(col: C, charset: string): Strict<string, C> {
  return invoke("decode", col, asLiteral(charset));
}

/**
 * Bytes, or a string in UTF-8, as base 64 in lines of 76 characters.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "hi" }]);
 * df.select({ r: base64("s") }).first(); // => { r: "aGk=" }
 * ```
 * @group String functions
 */
export function base64<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("base64", col);
}

/**
 * The bytes that base 64 text stands for. Characters outside its alphabet are skipped.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "aGk=" }]);
 * df.select({ r: unbase64("s") }).first(); // => { r: new Uint8Array([104, 105]) }
 * ```
 * @group String functions
 */
export function unbase64<const C extends ColumnOrName>(col: C): Strict<Uint8Array, C> {
  return invoke("unbase64", col);
}

/**
 * Bytes, or a string in UTF-8, as base 32.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "hi" }]);
 * df.select({ r: toBase32("s") }).first(); // => { r: "NBUQ====" }
 * ```
 * @group String functions
 */
export function toBase32<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("to_base32", col);
}
export { toBase32 as to_base32 };

/**
 * The bytes that base 32 text stands for. Characters outside its alphabet are skipped.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "NBUQ====" }]);
 * df.select({ r: fromBase32("s") }).first(); // => { r: new Uint8Array([104, 105]) }
 * ```
 * @group String functions
 */
export function fromBase32<const C extends ColumnOrName>(col: C): Strict<Uint8Array, C> {
  return invoke("from_base32", col);
}
export { fromBase32 as from_base32 };

/**
 * The bytes that a string spells. `format` is a constant: `hex`, which is the default, `base64` or `utf-8`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "0aff" }]);
 * df.select({ r: toBinary("s") }).first(); // => { r: new Uint8Array([10, 255]) }
 * ```
 * @group String functions
 */
export function toBinary<const C extends ColumnOrName, const F extends ColumnOrName = never>(
  col: C,
  format?: F,
): Strict<Uint8Array, C | F> {
  return invoke("to_binary", col, format);
}
export { toBinary as to_binary };

/**
 * As {@link toBinary}, with NULL for a string that is not in the format.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "zz" }]);
 * df.select({ r: tryToBinary("s", lit("hex")) }).first(); // => { r: null }
 * ```
 * @group String functions
 */
export function tryToBinary<const C extends ColumnOrName, const F extends ColumnOrName = never>(
  col: C,
  format?: F,
): Computed<Uint8Array | null, C | F> {
  return invoke("try_to_binary", col, format);
}
export { tryToBinary as try_to_binary };
