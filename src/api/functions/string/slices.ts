import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { ColumnOrName, Strict, TextLike, ValueOf } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * Up to `len` characters or bytes from `pos`, which counts from 1, or from the end if it is negative.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: substring("s", 2, 3) }).first(); // => { r: "ind" }
 * ```
 * @group String functions
 */
export function substring<
  const C extends ColumnOrName,
  const P extends ColumnOrName | number,
  const L extends ColumnOrName | number,
>(str: C, pos: P, len: L): Strict<TextLike<ValueOf<C>>, C | P | L> {
  return invoke("substring", str, pos, len);
}

/**
 * As {@link substring}, but without `len` it runs to the end.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: substr("s", -3) }).first(); // => { r: "dow" }
 * ```
 * @group String functions
 */
export function substr<
  const C extends ColumnOrName,
  const P extends ColumnOrName | number,
  const L extends ColumnOrName | number = never,
>(str: C, pos: P, len?: L): Strict<TextLike<ValueOf<C>>, C | P | L> {
  return invoke("substr", str, pos, len);
}

/**
 * The first `len` characters or bytes.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: left("s", 3) }).first(); // => { r: "win" }
 * ```
 * @group String functions
 */
export function left<const C extends ColumnOrName, const L extends ColumnOrName | number>(
  str: C,
  len: L,
): Strict<TextLike<ValueOf<C>>, C | L> {
  return invoke("left", str, len);
}

/**
 * The last `len` characters.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: right("s", 2) }).first(); // => { r: "ow" }
 * ```
 * @group String functions
 */
export function right<const C extends ColumnOrName, const L extends ColumnOrName | number>(
  str: C,
  len: L,
): Strict<string, C | L> {
  return invoke("right", str, len);
}

/**
 * Puts `replace` in place of `len` characters from `pos`. By default it covers as many as it has itself.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window", t: "ner" }]);
 * df.select({ r: overlay("s", "t", 4) }).first(); // => { r: "winner" }
 * ```
 * @group String functions
 */
export function overlay<
  const C extends ColumnOrName,
  const R extends ColumnOrName,
  const P extends ColumnOrName | number,
  const L extends ColumnOrName | number = never,
>(src: C, replace: R, pos: P, len?: L): Strict<TextLike<ValueOf<C>>, C | R | P | L> {
  return invoke("overlay", src, replace, pos, len);
}

/**
 * What stands before the `count`th `delim`, or, for a negative `count`, after that one from the end.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a.b.c" }]);
 * df.select({ r: substringIndex("s", ".", -2) }).first(); // => { r: "b.c" }
 * ```
 * @group String functions
 */
export function substringIndex<const C extends ColumnOrName>(str: C, delim: string, count: number): Strict<string, C> {
  return invoke("substring_index", str, asLiteral(delim), asLiteral(count));
}
export { substringIndex as substring_index };

/**
 * One part of a string that is cut at each `delimiter`, which is plain text. Parts count from 1, or from the end if
 * negative; past the last, the result is empty.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a.b.c" }]);
 * df.select({ r: splitPart("s", lit("."), 2) }).first(); // => { r: "b" }
 * ```
 * @group String functions
 */
export function splitPart<
  const C extends ColumnOrName,
  const D extends ColumnOrName,
  const P extends ColumnOrName | number,
>(src: C, delimiter: D, partNum: P): Strict<string, C | D | P> {
  return invoke("split_part", src, delimiter, partNum);
}
export { splitPart as split_part };
