import type { ColumnOrName, Computed, ElementOf, NullIf, Strict, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * The array with each element once, where it first stood.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arrayDistinct("a") }).first(); // => { r: [1, 2] }
 * ```
 * @group Array functions
 */
export function arrayDistinct<const C extends ColumnOrName>(col: C): Computed<ValueOf<C>, C> {
  return invoke("array_distinct", col);
}
export { arrayDistinct as array_distinct };

/**
 * The elements of either array, each once.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arrayUnion("a", "b") }).first(); // => { r: [1, 2, 3] }
 * ```
 * @group Array functions
 */
export function arrayUnion<const C extends ColumnOrName, const D extends ColumnOrName>(
  col1: C,
  col2: D,
): Computed<ValueOf<C | D>, C | D> {
  return invoke("array_union", col1, col2);
}
export { arrayUnion as array_union };

/**
 * The elements that both arrays hold, each once.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arrayIntersect("a", "b") }).first(); // => { r: [2] }
 * ```
 * @group Array functions
 */
export function arrayIntersect<const C extends ColumnOrName, const D extends ColumnOrName>(
  col1: C,
  col2: D,
): Strict<ValueOf<C>, C | D> {
  return invoke("array_intersect", col1, col2);
}
export { arrayIntersect as array_intersect };

/**
 * The elements of the first array that the second lacks, each once.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arrayExcept("a", "b") }).first(); // => { r: [1] }
 * ```
 * @group Array functions
 */
export function arrayExcept<const C extends ColumnOrName, const D extends ColumnOrName>(
  col1: C,
  col2: D,
): Strict<ValueOf<C>, C | D> {
  return invoke("array_except", col1, col2);
}
export { arrayExcept as array_except };

/**
 * Whether the arrays share an element. If they do not, neither is empty and one holds a NULL, the answer is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: arraysOverlap("a", "b") }).first(); // => { r: true }
 * ```
 * @group Array functions
 */
export function arraysOverlap<const C extends ColumnOrName, const D extends ColumnOrName>(
  a1: C,
  a2: D,
): Strict<boolean | NullIf<ElementOf<ValueOf<C | D>>>, C | D> {
  return invoke("arrays_overlap", a1, a2);
}
export { arraysOverlap as arrays_overlap };
