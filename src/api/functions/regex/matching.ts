import { regexFunctions } from "../../../builtins/regex/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { AnyColumn, ColumnOrName, Lit, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(regexFunctions);

/**
 * Whether a whole string fits a pattern in which `%` is any text and `_` any one character. `escapeChar`, a backslash
 * by default, makes either of them plain.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "window" }]);
 * df.select({ r: like("s", lit("w_n%")) }).first(); // => { r: true }
 * ```
 * @group Regular expression functions
 */
export function like<const C extends ColumnOrName, const P extends ColumnOrName, const E extends AnyColumn = never>(
  str: C,
  pattern: P,
  escapeChar?: E,
): Strict<boolean, C | P | E> {
  return invoke("like", str, pattern, escapeChar);
}

/**
 * As {@link like}, in any letter case.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Window" }]);
 * df.select({ r: ilike("s", lit("WIN%")) }).first(); // => { r: true }
 * ```
 * @group Regular expression functions
 */
export function ilike<const C extends ColumnOrName, const P extends ColumnOrName, const E extends AnyColumn = never>(
  str: C,
  pattern: P,
  escapeChar?: E,
): Strict<boolean, C | P | E> {
  return invoke("ilike", str, pattern, escapeChar);
}

/**
 * Whether a regular expression, in Java's dialect, matches anywhere in a string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Room 101" }]);
 * df.select({ r: rlike("s", lit("(?i)^room \\d++")) }).first(); // => { r: true }
 * ```
 * @group Regular expression functions
 */
export function rlike<const C extends ColumnOrName, const R extends ColumnOrName>(
  str: C,
  regexp: R,
): Strict<boolean, C | R> {
  return invoke("rlike", str, regexp);
}

/**
 * Another name for {@link rlike}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "abc" }]);
 * df.select({ r: regexp("s", lit("^b")) }).first(); // => { r: false }
 * ```
 * @group Regular expression functions
 */
export function regexp<const C extends ColumnOrName, const R extends ColumnOrName>(
  str: C,
  regexp: R,
): Strict<boolean, C | R> {
  return invoke("regexp", str, regexp);
}

/**
 * Another name for {@link rlike}.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "abc" }]);
 * df.select({ r: regexpLike("s", lit("\\p{Lower}{3}")) }).first(); // => { r: true }
 * ```
 * @group Regular expression functions
 */
export function regexpLike<const C extends ColumnOrName, const R extends ColumnOrName>(
  str: C,
  regexp: R,
): Strict<boolean, C | R> {
  return invoke("regexp_like", str, regexp);
}
export { regexpLike as regexp_like };

/**
 * How many times a regular expression matches, without overlap.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "1 22 333" }]);
 * df.select({ r: regexpCount("s", lit("\\d+")) }).first(); // => { r: 3 }
 * ```
 * @group Regular expression functions
 */
export function regexpCount<const C extends ColumnOrName, const R extends ColumnOrName>(
  str: C,
  regexp: R,
): Strict<number, C | R> {
  return invoke("regexp_count", str, regexp);
}
export { regexpCount as regexp_count };

/**
 * The position of a regular expression's first match, from 1, or 0 if there is none. As in Spark, `idx` changes
 * nothing.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "ab12" }]);
 * df.select({ r: regexpInstr("s", lit("\\d")) }).first(); // => { r: 3 }
 * ```
 * @group Regular expression functions
 */
export function regexpInstr<
  const C extends ColumnOrName,
  const R extends ColumnOrName,
  const I extends AnyColumn | number = never,
>(str: C, regexp: R, idx?: I): Strict<number, C | R | Lit<I>> {
  return invoke("regexp_instr", str, regexp, asLiteral(idx));
}
export { regexpInstr as regexp_instr };
