import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { ColumnOrName, Computed, NullIf, Strict, ValueOf } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * The number of characters (code points) in a string, or of bytes in a binary value.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a😀" }]);
 * df.select({ r: length("s") }).first(); // => { r: 2 }
 * ```
 * @group String functions
 */
export function length<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("length", col);
}

/**
 * Another name for {@link length}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "café" }]);
 * df.select({ r: charLength("s") }).first(); // => { r: 4 }
 * ```
 * @group String functions
 */
export function charLength<const C extends ColumnOrName>(str: C): Strict<number, C> {
  return invoke("char_length", str);
}
export { charLength as char_length };

/**
 * Another name for {@link length}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "tea " }]);
 * df.select({ r: characterLength("s") }).first(); // => { r: 4 }
 * ```
 * @group String functions
 */
export function characterLength<const C extends ColumnOrName>(str: C): Strict<number, C> {
  return invoke("character_length", str);
}
export { characterLength as character_length };

/**
 * The number of bytes that a string takes in UTF-8.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "café" }]);
 * df.select({ r: octetLength("s") }).first(); // => { r: 5 }
 * ```
 * @group String functions
 */
export function octetLength<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("octet_length", col);
}
export { octetLength as octet_length };

/**
 * The number of bits that a string takes in UTF-8.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "café" }]);
 * df.select({ r: bitLength("s") }).first(); // => { r: 40 }
 * ```
 * @group String functions
 */
export function bitLength<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("bit_length", col);
}
export { bitLength as bit_length };

/**
 * A string in upper case, whatever the locale.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Straße" }]);
 * df.select({ r: upper("s") }).first(); // => { r: "STRASSE" }
 * ```
 * @group String functions
 */
export function upper<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("upper", col);
}

/**
 * Another name for {@link upper}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ada" }]);
 * df.select({ r: ucase("s") }).first(); // => { r: "ADA" }
 * ```
 * @group String functions
 */
export function ucase<const C extends ColumnOrName>(str: C): Strict<string, C> {
  return invoke("ucase", str);
}

/**
 * A string in lower case, whatever the locale.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "ÉCOLE" }]);
 * df.select({ r: lower("s") }).first(); // => { r: "école" }
 * ```
 * @group String functions
 */
export function lower<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("lower", col);
}

/**
 * Another name for {@link lower}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ada" }]);
 * df.select({ r: lcase("s") }).first(); // => { r: "ada" }
 * ```
 * @group String functions
 */
export function lcase<const C extends ColumnOrName>(str: C): Strict<string, C> {
  return invoke("lcase", str);
}

/**
 * Capitalises each word, and puts its other letters in lower case. Only a space ends a word.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "nEW york-style" }]);
 * df.select({ r: initcap("s") }).first(); // => { r: "New York-style" }
 * ```
 * @group String functions
 */
export function initcap<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("initcap", col);
}

/**
 * The code point of a string's first character, or 0 for the empty string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ada" }]);
 * df.select({ r: ascii("s") }).first(); // => { r: 65 }
 * ```
 * @group String functions
 */
export function ascii<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("ascii", col);
}

/**
 * The character whose code is a number modulo 256, or the empty string for a negative number.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ n: 65 }]);
 * df.select({ r: char("n") }).first(); // => { r: "A" }
 * ```
 * @group String functions
 */
export function char<const C extends ColumnOrName | number>(col: C): Strict<string, C> {
  return invoke("char", col);
}

/**
 * Another name for {@link char}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ n: 122 }]);
 * df.select({ r: chr("n") }).first(); // => { r: "z" }
 * ```
 * @group String functions
 */
export function chr<const C extends ColumnOrName | number>(n: C): Strict<string, C> {
  return invoke("chr", n);
}

/**
 * Swaps each character of `matching` for the one at the same place in `replace`, or removes it if there is none.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "1.234,5" }]);
 * df.select({ r: translate("s", ",.", ".") }).first(); // => { r: "1234.5" }
 * ```
 * @group String functions
 */
export function translate<const C extends ColumnOrName>(
  srcCol: C,
  matching: string,
  replace: string,
): Strict<string, C> {
  return invoke("translate", srcCol, asLiteral(matching), asLiteral(replace));
}

/**
 * Hides upper-case letters as `X`, lower-case ones as `x` and digits as `n`, and keeps the rest. Each further argument
 * is a constant that replaces one of these four choices; NULL keeps such characters.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ab-12" }]);
 * df.select({ r: mask("s") }).first(); // => { r: "Xx-nn" }
 * ```
 * @group String functions
 */
export function mask<
  const C extends ColumnOrName,
  const U extends ColumnOrName = never,
  const L extends ColumnOrName = never,
  const D extends ColumnOrName = never,
  const O extends ColumnOrName = never,
>(
  col: C,
  upperChar?: U,
  lowerChar?: L,
  digitChar?: D,
  otherChar?: O,
): Computed<string | NullIf<ValueOf<C>>, C | U | L | D | O> {
  return invoke(
    "mask",
    col,
    upperChar ?? asLiteral("X"),
    lowerChar ?? asLiteral("x"),
    digitChar ?? asLiteral("n"),
    otherChar,
  );
}

/**
 * Puts single quotes around a string, and a backslash before each one inside it.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ada" }]);
 * df.select({ r: quote("s") }).first(); // => { r: "'Ada'" }
 * ```
 * @group String functions
 */
export function quote<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("quote", col);
}
