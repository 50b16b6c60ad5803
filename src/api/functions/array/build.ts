import type {
  ColumnOrLiteral,
  ColumnOrName,
  Computed,
  ElementOf,
  Flattened,
  Lit,
  NotNull,
  NullIf,
  Strict,
  ValueOf,
} from "../../column-types.js";
import { asLiteral, flatten as flattenArguments, invoke, invokeAll } from "../invoke.js";
import type { Concatenated } from "./result-types.js";

/**
 * An array of the given columns, cast to one type.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: 1, b: 2 }]);
 * df.select({ r: array("a", "b") }).first(); // => { r: [1, 2] }
 * ```
 * @group Array functions
 */
export function array<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<ValueOf<Flattened<C>>[], Flattened<C>> {
  return invokeAll("array", flattenArguments(cols));
}

/**
 * An array that holds one value `count` times.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ s: "ab" }]);
 * df.select({ r: arrayRepeat("s", 2) }).first(); // => { r: ["ab", "ab"] }
 * ```
 * @group Array functions
 */
export function arrayRepeat<const C extends ColumnOrName, const N extends ColumnOrName | number>(
  col: C,
  count: N,
): Computed<ValueOf<C>[] | NullIf<ValueOf<N>>, C | N> {
  return invoke("array_repeat", col, count);
}
export { arrayRepeat as array_repeat };

/**
 * The whole numbers, dates or timestamps from `start` to `stop`, both included. Unless it is given, the step is one,
 * or one day, in the direction of `stop`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: 5, b: 2 }]);
 * df.select({ r: sequence("a", "b") }).first(); // => { r: [5, 4, 3, 2] }
 * ```
 * @group Array functions
 */
export function sequence<
  const N extends ColumnOrName | number,
  const M extends ColumnOrName | number,
  const Z extends ColumnOrName | number = never,
>(start: N, stop: M, step?: Z): Strict<NotNull<ValueOf<N | M>>[], N | M | Z> {
  return invoke("sequence", start, stop, step);
}

/**
 * Joins strings, bytes or arrays end to end. NULL if any of them is.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: concat("a", "b") }).first(); // => { r: [1, 2, 2, 2, 3] }
 * ```
 * @group Array functions
 */
export function concat<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Strict<Concatenated<Flattened<C>>, Flattened<C>> {
  return invokeAll("concat", flattenArguments(cols));
}

/**
 * Joins the arrays inside an array into one. NULL if any of them is.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [[1], [2, 3]] }]);
 * df.select({ r: flatten("xs") }).first(); // => { r: [1, 2, 3] }
 * ```
 * @group Array functions
 */
export function flatten<const C extends ColumnOrName>(col: C): Computed<ElementOf<ValueOf<C>> | null, C> {
  return invoke("flatten", col);
}

/**
 * An array of structs that pair the arrays' elements by position, named after the columns. Shorter arrays are padded
 * with NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2], b: ["x"] }]);
 * df.select({ r: arraysZip("a", "b") }).first(); // => { r: [{ a: 1, b: "x" }, { a: 2, b: null }] }
 * ```
 * @group Array functions
 */
export function arraysZip<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Strict<Record<string, unknown>[], Flattened<C>> {
  return invokeAll("arrays_zip", flattenArguments(cols));
}
export { arraysZip as arrays_zip };

/**
 * The array with a value added at its end.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayAppend("xs", 9) }).first(); // => { r: [3, 1, 2, 9] }
 * ```
 * @group Array functions
 */
export function arrayAppend<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  value: V,
): Computed<(ElementOf<ValueOf<C>> | ValueOf<Lit<V>>)[] | NullIf<ValueOf<C>>, C | Lit<V>> {
  return invoke("array_append", col, asLiteral(value));
}
export { arrayAppend as array_append };

/**
 * The array with a value added at its start.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayPrepend("xs", 9) }).first(); // => { r: [9, 3, 1, 2] }
 * ```
 * @group Array functions
 */
export function arrayPrepend<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  value: V,
): Computed<(ElementOf<ValueOf<C>> | ValueOf<Lit<V>>)[] | NullIf<ValueOf<C>>, C | Lit<V>> {
  return invoke("array_prepend", col, asLiteral(value));
}
export { arrayPrepend as array_prepend };

/**
 * The array with a value put at a position, counted from 1 or back from -1. A position past either end pads with NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayInsert("xs", 2, 9) }).first(); // => { r: [3, 9, 1, 2] }
 * ```
 * @group Array functions
 */
export function arrayInsert<
  const C extends ColumnOrName,
  const N extends ColumnOrName | number,
  const V extends ColumnOrLiteral,
>(
  arr: C,
  pos: N,
  value: V,
): Computed<(ElementOf<ValueOf<C>> | ValueOf<Lit<V>> | null)[] | NullIf<ValueOf<C | N>>, C | N | Lit<V>> {
  return invoke("array_insert", arr, pos, asLiteral(value));
}
export { arrayInsert as array_insert };

/**
 * The array without the elements that equal a value.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arrayRemove("a", 2) }).first(); // => { r: [1] }
 * ```
 * @group Array functions
 */
export function arrayRemove<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  element: V,
): Strict<ValueOf<C>, C | Lit<V>> {
  return invoke("array_remove", col, asLiteral(element));
}
export { arrayRemove as array_remove };

/**
 * The array without its NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [1, null, 2] }]);
 * df.select({ r: arrayCompact("xs") }).first(); // => { r: [1, 2] }
 * ```
 * @group Array functions
 */
export function arrayCompact<const C extends ColumnOrName>(col: C): Strict<NotNull<ElementOf<ValueOf<C>>>[], C> {
  return invoke("array_compact", col);
}
export { arrayCompact as array_compact };

/**
 * Up to `length` elements from `start`, which counts from 1 or back from -1.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: slice("xs", -2, 2) }).first(); // => { r: [1, 2] }
 * ```
 * @group Array functions
 */
export function slice<
  const C extends ColumnOrName,
  const N extends ColumnOrName | number,
  const M extends ColumnOrName | number,
>(x: C, start: N, length: M): Strict<ValueOf<C>, C | N | M> {
  return invoke("slice", x, start, length);
}
