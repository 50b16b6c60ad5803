import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { AnyColumn, ColumnOrName, Lit, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * Whether `left` holds `right`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: contains("s", lit("ind")) }).first(); // => { r: true }
 * ```
 * @group String functions
 */
export function contains<const C extends ColumnOrName, const R extends ColumnOrName>(
  left: C,
  right: R,
): Strict<boolean, C | R> {
  return invoke("contains", left, right);
}

/**
 * Whether a string begins with `prefix`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: startswith("s", lit("win")) }).first(); // => { r: true }
 * ```
 * @group String functions
 */
export function startswith<const C extends ColumnOrName, const P extends ColumnOrName>(
  str: C,
  prefix: P,
): Strict<boolean, C | P> {
  return invoke("startswith", str, prefix);
}

/**
 * Whether a string ends with `suffix`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: endswith("s", lit("win")) }).first(); // => { r: false }
 * ```
 * @group String functions
 */
export function endswith<const C extends ColumnOrName, const S extends ColumnOrName>(
  str: C,
  suffix: S,
): Strict<boolean, C | S> {
  return invoke("endswith", str, suffix);
}

/**
 * The position of `substr`, from 1, or 0 if it is absent. The search begins at `start`, runs backwards if that is
 * negative, and stops at the `occurrence`th find.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "banana" }]);
 * df.select({ r: instr("s", "an") }).first(); // => { r: 2 }
 * ```
 * @group String functions
 */
export function instr<
  const C extends ColumnOrName,
  const S extends AnyColumn | string,
  const T extends AnyColumn | number = never,
  const O extends AnyColumn | number = never,
>(str: C, substr: S, start?: T, occurrence?: O): Strict<number, C | Lit<S> | Lit<T> | Lit<O>> {
  return invoke(
    "instr",
    str,
    asLiteral(substr),
    asLiteral(occurrence === undefined ? start : (start ?? 1)),
    asLiteral(occurrence),
  );
}

/**
 * The first position of `substr` from `pos` on, or 0 if it is absent. Positions count from 1.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "banana" }]);
 * df.select({ r: locate("an", "s", 3) }).first(); // => { r: 4 }
 * ```
 * @group String functions
 */
export function locate<const C extends ColumnOrName>(substr: string, str: C, pos?: number): Strict<number, C> {
  return invoke("locate", asLiteral(substr), str, asLiteral(pos));
}

/**
 * As {@link locate}, with a column to look for.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "banana", t: "na" }]);
 * df.select({ r: position("t", "s") }).first(); // => { r: 3 }
 * ```
 * @group String functions
 */
export function position<
  const C extends ColumnOrName,
  const S extends ColumnOrName,
  const T extends ColumnOrName | number = never,
>(substr: C, str: S, start?: T): Strict<number, C | S | T> {
  return invoke("position", substr, str, start);
}

/**
 * The place of a string in a list with commas between its items, from 1, or 0 if it is no item.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "b", list: "a,b,c" }]);
 * df.select({ r: findInSet("s", "list") }).first(); // => { r: 2 }
 * ```
 * @group String functions
 */
export function findInSet<const C extends ColumnOrName, const S extends ColumnOrName>(
  str: C,
  strArray: S,
): Strict<number, C | S> {
  return invoke("find_in_set", str, strArray);
}
export { findInSet as find_in_set };

/**
 * Replaces every `search`, which is plain text. Without `replace` it removes them.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a.b.c" }]);
 * df.select({ r: replace("s", lit("."), lit("/")) }).first(); // => { r: "a/b/c" }
 * ```
 * @group String functions
 */
export function replace<
  const C extends ColumnOrName,
  const S extends ColumnOrName,
  const R extends ColumnOrName = never,
>(src: C, search: S, replace?: R): Strict<string, C | S | R> {
  return invoke("replace", src, search, replace);
}

/**
 * The fewest insertions, deletions and substitutions that turn one string into the other, or -1 if that is above
 * `threshold`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "flaw", t: "lawn" }]);
 * df.select({ r: levenshtein("s", "t") }).first(); // => { r: 2 }
 * ```
 * @group String functions
 */
export function levenshtein<const C extends ColumnOrName, const R extends ColumnOrName>(
  left: C,
  right: R,
  threshold?: number,
): Strict<number, C | R> {
  return invoke("levenshtein", left, right, asLiteral(threshold));
}

/**
 * How alike two strings are, from 0 to 1, with extra weight on a common beginning.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "abcdefgh", t: "abcdefgx" }]);
 * df.select({ r: jaroWinklerSimilarity("s", "t") }).first(); // => { r: 0.95 }
 * ```
 * @group String functions
 */
export function jaroWinklerSimilarity<const C extends ColumnOrName, const R extends ColumnOrName>(
  left: C,
  right: R,
): Strict<number, C | R> {
  return invoke("jaro_winkler_similarity", left, right);
}
export { jaroWinklerSimilarity as jaro_winkler_similarity };

/**
 * A code of four characters that English names which sound alike share. A string that does not begin with a letter
 * from A to Z is left as it is.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ashcraft" }]);
 * df.select({ r: soundex("s") }).first(); // => { r: "A261" }
 * ```
 * @group String functions
 */
export function soundex<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("soundex", col);
}
