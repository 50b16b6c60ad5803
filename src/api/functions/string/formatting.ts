import { linkBuiltins } from "../../../builtins/registry.js";
import { stringFunctions } from "../../../builtins/string/index.js";
import type { ColumnOrName, Computed, Flattened, NullIf, Strict, TextLike, ValueOf } from "../../column-types.js";
import { asLiteral, flatten, invoke, invokeAll } from "../invoke.js";

linkBuiltins(stringFunctions);

/**
 * Joins strings and arrays of strings with `sep` between them, skipping NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "a", t: "b" }]);
 * df.select({ r: concatWs("-", "s", lit(null), "t") }).first(); // => { r: "a-b" }
 * ```
 * @group String functions
 */
export function concatWs<const V extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  sep: string,
  ...cols: V
): Computed<string, Flattened<V>> {
  return invokeAll("concat_ws", [asLiteral(sep), ...flatten(cols)]);
}
export { concatWs as concat_ws };

/**
 * Picks one of the inputs after the first, by the number from 1 that the first holds.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ n: 2, s: "a", t: "b" }]);
 * df.select({ r: elt("n", "s", "t") }).first(); // => { r: "b" }
 * ```
 * @group String functions
 */
export function elt<const V extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...inputs: V
): Computed<TextLike<ValueOf<Flattened<V>>> | null, Flattened<V>> {
  return invokeAll("elt", flatten(inputs));
}

/**
 * Fills the `%` specifiers of a format as Java's `String.format` does. `%f`, `%e` and `%g` take floats and doubles
 * only; `%a`, `%h` and `%t` are not served.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "pi", x: 3.14159 }]);
 * df.select({ r: formatString("%-3s%6.2f", "s", "x") }).first(); // => { r: "pi   3.14" }
 * ```
 * @group String functions
 */
export function formatString<const V extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  format: string,
  ...cols: V
): Computed<string, Flattened<V>> {
  return invokeAll("format_string", [asLiteral(format), ...flatten(cols)]);
}
export { formatString as format_string };

/**
 * As {@link formatString}, with the format in a column.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ f: "%03d", n: 7 }]);
 * df.select({ r: printf("f", "n") }).first(); // => { r: "007" }
 * ```
 * @group String functions
 */
export function printf<
  const C extends ColumnOrName,
  const V extends readonly (ColumnOrName | readonly ColumnOrName[])[],
>(format: C, ...cols: V): Computed<string | NullIf<ValueOf<C>>, C | Flattened<V>> {
  return invokeAll("printf", [format, ...flatten(cols)]);
}

/**
 * A number with commas between its thousands and `d` places after the point, rounded half to even. `d` may also be a
 * pattern of Java's `DecimalFormat`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ x: 1234567.891 }]);
 * df.select({ r: formatNumber("x", 2) }).first(); // => { r: "1,234,567.89" }
 * ```
 * @group String functions
 */
export function formatNumber<const C extends ColumnOrName>(col: C, d: number | string): Strict<string, C> {
  return invoke("format_number", col, asLiteral(d));
}
export { formatNumber as format_number };
