import type { ColumnOrName, Computed, ElementOf, Flattened, ValueOf } from "../../column-types.js";
import { flatten, invoke, invokeAll } from "../invoke.js";

/**
 * Makes a row of each element of an array, as the column `col`, or of each entry of a map, as `key` and `value`. A row
 * whose collection is empty or NULL is dropped.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ id: 1, xs: [7, 8] }, { id: 2, xs: [] }]);
 * df.select("id", explode("xs").alias("x")).collect(); // => [{ id: 1, x: 7 }, { id: 1, x: 8 }]
 * ```
 * @group Generator functions
 */
export function explode<const C extends ColumnOrName>(col: C): Computed<ElementOf<ValueOf<C>>, C> {
  return invoke("explode", col);
}

/**
 * As {@link explode}, but a row whose collection is empty or NULL is kept, with NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ id: 1, xs: [7, 8] }, { id: 2, xs: [] }]);
 * df.select(explodeOuter("xs")).collect(); // => [{ col: 7 }, { col: 8 }, { col: null }]
 * ```
 * @group Generator functions
 */
export function explodeOuter<const C extends ColumnOrName>(col: C): Computed<ElementOf<ValueOf<C>> | null, C> {
  return invoke("explode_outer", col);
}
export { explodeOuter as explode_outer };

/**
 * As {@link explode}, with a first column `pos` that counts from 0.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ id: 1, xs: [7, 8] }, { id: 2, xs: [] }]);
 * df.select(posexplode("xs")).collect(); // => [{ pos: 0, col: 7 }, { pos: 1, col: 8 }]
 * ```
 * @group Generator functions
 */
export function posexplode<const C extends ColumnOrName>(col: C): Computed<unknown, C> {
  return invoke("posexplode", col);
}

/**
 * As {@link posexplode}, but a row whose collection is empty or NULL is kept, with NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ id: 1, xs: [7, 8] }, { id: 2, xs: [] }]);
 * df.select(posexplodeOuter("xs")).collect();
 * // => [{ pos: 0, col: 7 }, { pos: 1, col: 8 }, { pos: null, col: null }]
 * ```
 * @group Generator functions
 */
export function posexplodeOuter<const C extends ColumnOrName>(col: C): Computed<unknown, C> {
  return invoke("posexplode_outer", col);
}
export { posexplodeOuter as posexplode_outer };

/**
 * Makes a row of each struct in an array, with a column for each field.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [{ a: 1, b: "x" }] }, { xs: [] }]);
 * df.select(inline("xs")).collect(); // => [{ a: 1, b: "x" }]
 * ```
 * @group Generator functions
 */
export function inline<const C extends ColumnOrName>(col: C): Computed<unknown, C> {
  return invoke("inline", col);
}

/**
 * As {@link inline}, but a row whose array is empty or NULL is kept, with NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [{ a: 1, b: "x" }] }, { xs: [] }]);
 * df.select(inlineOuter("xs")).collect(); // => [{ a: 1, b: "x" }, { a: null, b: null }]
 * ```
 * @group Generator functions
 */
export function inlineOuter<const C extends ColumnOrName>(col: C): Computed<unknown, C> {
  return invoke("inline_outer", col);
}
export { inlineOuter as inline_outer };

/**
 * Lays the other arguments out in as many rows as the first says, padding the last row with NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: 1, b: 2, c: 3 }]);
 * df.select(stack(lit(2), "a", "b", "c")).collect(); // => [{ col0: 1, col1: 2 }, { col0: 3, col1: null }]
 * ```
 * @group Generator functions
 */
export function stack<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<unknown, Flattened<C>> {
  return invokeAll("stack", flatten(cols));
}
