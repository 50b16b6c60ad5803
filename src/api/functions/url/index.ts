import { linkBuiltins } from "../../../builtins/registry.js";
import { urlFunctions } from "../../../builtins/url/index.js";
import type { ColumnOrName, Computed, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(urlFunctions);

/**
 * One part of a URL, as written: `PROTOCOL`, `AUTHORITY`, `USERINFO`, `HOST`, `PATH`, `QUERY`, `FILE` or `REF`. With
 * `QUERY`, `key` picks one parameter's value. In ANSI mode an invalid URL is an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "https://example.com/find?q=tea&page=2" }]);
 * df.select({ r: parseUrl("s", lit("QUERY"), lit("q")) }).first(); // => { r: "tea" }
 * ```
 * @group URL functions
 */
export function parseUrl<
  const C extends ColumnOrName,
  const P extends ColumnOrName,
  const K extends ColumnOrName = never,
>(url: C, partToExtract: P, key?: K): Computed<string | null, C | P | K> {
  return invoke("parse_url", url, partToExtract, key);
}
export { parseUrl as parse_url };

/**
 * As {@link parseUrl}, with NULL for an invalid URL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "not a url" }]);
 * df.select({ r: tryParseUrl("s", lit("HOST")) }).first(); // => { r: null }
 * ```
 * @group URL functions
 */
export function tryParseUrl<
  const C extends ColumnOrName,
  const P extends ColumnOrName,
  const K extends ColumnOrName = never,
>(url: C, partToExtract: P, key?: K): Computed<string | null, C | P | K> {
  return invoke("try_parse_url", url, partToExtract, key);
}
export { tryParseUrl as try_parse_url };

/**
 * Escapes a string as an HTML form does, with `+` for a space.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "tea & café" }]);
 * df.select({ r: urlEncode("s") }).first(); // => { r: "tea+%26+caf%C3%A9" }
 * ```
 * @group URL functions
 */
export function urlEncode<const C extends ColumnOrName>(str: C): Strict<string, C> {
  return invoke("url_encode", str);
}
export { urlEncode as url_encode };

/**
 * Undoes {@link urlEncode}. A `%` without two hexadecimal digits is an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a+b%2Fc" }]);
 * df.select({ r: urlDecode("s") }).first(); // => { r: "a b/c" }
 * ```
 * @group URL functions
 */
export function urlDecode<const C extends ColumnOrName>(str: C): Strict<string, C> {
  return invoke("url_decode", str);
}
export { urlDecode as url_decode };

/**
 * As {@link urlDecode}, with NULL for text that cannot be decoded.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "100%" }]);
 * df.select({ r: tryUrlDecode("s") }).first(); // => { r: null }
 * ```
 * @group URL functions
 */
export function tryUrlDecode<const C extends ColumnOrName>(str: C): Computed<string | null, C> {
  return invoke("try_url_decode", str);
}
export { tryUrlDecode as try_url_decode };
