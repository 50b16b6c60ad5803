import { regexFunctions } from "../../../builtins/regex/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { AnyColumn, ColumnOrName, Computed, Lit, Strict } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

linkBuiltins(regexFunctions);

/**
 * Group `idx` of the first match, where 0 is the whole match. With no match, the empty string.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "v2.17" }]);
 * df.select({ r: regexpExtract("s", "(\\d+)\\.(\\d+)", 2) }).first(); // => { r: "17" }
 * ```
 * @group Regular expression functions
 */
export function regexpExtract<const C extends ColumnOrName>(str: C, pattern: string, idx: number): Strict<string, C> {
  return invoke("regexp_extract", str, asLiteral(pattern), asLiteral(idx));
}
export { regexpExtract as regexp_extract };

/**
 * Group `idx` of every match. The default is group 1, and 0 is the whole match.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a=1, b=2" }]);
 * df.select({ r: regexpExtractAll("s", lit("(\\w)=")) }).first(); // => { r: ["a", "b"] }
 * ```
 * @group Regular expression functions
 */
export function regexpExtractAll<
  const C extends ColumnOrName,
  const R extends ColumnOrName,
  const I extends AnyColumn | number = never,
>(str: C, regexp: R, idx?: I): Strict<string[], C | R | Lit<I>> {
  return invoke("regexp_extract_all", str, regexp, asLiteral(idx));
}
export { regexpExtractAll as regexp_extract_all };

/**
 * The first match of a regular expression, or NULL if there is none or it is empty.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "ab12c" }]);
 * df.select({ r: regexpSubstr("s", lit("\\d+")) }).first(); // => { r: "12" }
 * ```
 * @group Regular expression functions
 */
export function regexpSubstr<const C extends ColumnOrName, const R extends ColumnOrName>(
  str: C,
  regexp: R,
): Computed<string | null, C | R> {
  return invoke("regexp_substr", str, regexp);
}
export { regexpSubstr as regexp_substr };

/**
 * Replaces every match from `position` on. In the replacement, `$1` and `${name}` stand for groups, and a backslash
 * makes the next character plain.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "Ada Byron" }]);
 * df.select({ r: regexpReplace("s", "(\\w+) (\\w+)", "$2, $1") }).first(); // => { r: "Byron, Ada" }
 * ```
 * @group Regular expression functions
 */
export function regexpReplace<
  const C extends ColumnOrName,
  const P extends AnyColumn | string,
  const R extends AnyColumn | string,
  const O extends AnyColumn | number = never,
>(string: C, pattern: P, replacement: R, position?: O): Strict<string, C | Lit<P> | Lit<R> | Lit<O>> {
  return invoke("regexp_replace", string, asLiteral(pattern), asLiteral(replacement), asLiteral(position));
}
export { regexpReplace as regexp_replace };

/**
 * Cuts a string at each match of a regular expression. With a positive `limit`, the last of that many pieces holds the
 * rest.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a, b;c" }]);
 * df.select({ r: split("s", "[,;] *") }).first(); // => { r: ["a", "b", "c"] }
 * ```
 * @group Regular expression functions
 */
export function split<
  const C extends ColumnOrName,
  const P extends AnyColumn | string,
  const L extends ColumnOrName | number = never,
>(str: C, pattern: P, limit?: L): Strict<string[], C | Lit<P> | L> {
  return invoke("split", str, asLiteral(pattern), limit);
}

/**
 * Reads text such as `a:1,b:2` as a map. Both delimiters are regular expressions; a key with no delimiter after it
 * maps to NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a=1&b" }]);
 * df.select({ r: strToMap("s", lit("&"), lit("=")) }).first(); // => { r: new Map([["a", "1"], ["b", null]]) }
 * ```
 * @group Regular expression functions
 */
export function strToMap<
  const C extends ColumnOrName,
  const P extends ColumnOrName = never,
  const K extends ColumnOrName = never,
>(text: C, pairDelim?: P, keyValueDelim?: K): Strict<Map<string, string | null>, C | P | K> {
  return invoke("str_to_map", text, pairDelim ?? asLiteral(","), keyValueDelim);
}
export { strToMap as str_to_map };
