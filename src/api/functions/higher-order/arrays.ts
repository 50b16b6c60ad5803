import type { Column } from "../../column.js";
import type { AnyColumn, ColumnOrName, Computed, ElementOf, NullIf, ValueOf } from "../../column-types.js";
import { asLambda, invoke } from "../invoke.js";

/**
 * An array of what `f` makes of each element. `f` gets Columns, for the element and its index from 0, and runs once,
 * to build the expression.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: transform("xs", (x, i) => x.plus(i)) }).first(); // => { r: [3, 2, 4] }
 * ```
 * @group Higher-order functions
 */
export function transform<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (element: Column<ElementOf<ValueOf<C>>, never>, index: Column<number, never>) => R,
): Computed<ValueOf<R>[] | NullIf<ValueOf<C>>, C | R> {
  return invoke("transform", col, asLambda(f));
}

/**
 * The elements for which `f` is true.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: filter("xs", (x) => x.gt(1)) }).first(); // => { r: [3, 2] }
 * ```
 * @group Higher-order functions
 */
export function filter<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (element: Column<ElementOf<ValueOf<C>>, never>, index: Column<number, never>) => R,
): Computed<ValueOf<C>, C | R> {
  return invoke("filter", col, asLambda(f));
}

/**
 * Whether `f` is true for any element. If it is not, but is NULL for one, the answer is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: exists("xs", (x) => x.gt(2)) }).first(); // => { r: true }
 * ```
 * @group Higher-order functions
 */
export function exists<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (element: Column<ElementOf<ValueOf<C>>, never>) => R,
): Computed<boolean | NullIf<ValueOf<R>> | NullIf<ValueOf<C>>, C | R> {
  return invoke("exists", col, asLambda(f));
}

/**
 * Whether `f` is true for every element. If it is never false, but is NULL for one, the answer is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: forall("xs", (x) => x.gt(2)) }).first(); // => { r: false }
 * ```
 * @group Higher-order functions
 */
export function forall<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (element: Column<ElementOf<ValueOf<C>>, never>) => R,
): Computed<boolean | NullIf<ValueOf<R>> | NullIf<ValueOf<C>>, C | R> {
  return invoke("forall", col, asLambda(f));
}

/**
 * An array of what `f` makes of the two arrays' elements, paired by position. The shorter is padded with NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: [1, 2, 2], b: [2, 3] }]);
 * df.select({ r: zipWith("a", "b", (x, y) => x.plus(y)) }).first(); // => { r: [3, 5, null] }
 * ```
 * @group Higher-order functions
 */
export function zipWith<const C extends ColumnOrName, const D extends ColumnOrName, R extends AnyColumn>(
  left: C,
  right: D,
  f: (left: Column<ElementOf<ValueOf<C>> | null, never>, right: Column<ElementOf<ValueOf<D>> | null, never>) => R,
): Computed<ValueOf<R>[] | NullIf<ValueOf<C | D>>, C | D | R> {
  return invoke("zip_with", left, right, asLambda(f, 2));
}
export { zipWith as zip_with };

/**
 * Folds an array into one value, from the left. `merge` must give the type of `initialValue`; `finish` may turn the
 * result into another.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: aggregate("xs", lit(0, "bigint"), (total, x) => total.plus(x)) }).first(); // => { r: 6 }
 * ```
 * @group Higher-order functions
 */
export function aggregate<
  const C extends ColumnOrName,
  const I extends ColumnOrName,
  R extends AnyColumn,
  S extends AnyColumn = R,
>(
  col: C,
  initialValue: I,
  merge: (state: Column<ValueOf<I>, never>, element: Column<ElementOf<ValueOf<C>>, never>) => R,
  finish?: (state: Column<ValueOf<R>, never>) => S,
): Computed<ValueOf<S> | NullIf<ValueOf<C>>, C | I | R | S> {
  return invoke("aggregate", col, initialValue, asLambda(merge, 2), finish && asLambda(finish));
}

/**
 * As {@link aggregate}, under its other name.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: reduce("xs", lit(0, "bigint"), (total, x) => total.plus(x)) }).first(); // => { r: 6 }
 * ```
 * @group Higher-order functions
 */
export function reduce<
  const C extends ColumnOrName,
  const I extends ColumnOrName,
  R extends AnyColumn,
  S extends AnyColumn = R,
>(
  col: C,
  initialValue: I,
  merge: (state: Column<ValueOf<I>, never>, element: Column<ElementOf<ValueOf<C>>, never>) => R,
  finish?: (state: Column<ValueOf<R>, never>) => S,
): Computed<ValueOf<S> | NullIf<ValueOf<C>>, C | I | R | S> {
  return invoke("reduce", col, initialValue, asLambda(merge, 2), finish && asLambda(finish));
}

/**
 * The array in ascending order with NULLs last, or in the order of a comparator that gives a negative int, zero or a
 * positive one.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arraySort("xs", (a, b) => b.minus(a).cast("int")) }).first(); // => { r: [3, 2, 1] }
 * ```
 * @group Higher-order functions
 */
export function arraySort<const C extends ColumnOrName, R extends AnyColumn = never>(
  col: C,
  comparator?: (left: Column<ElementOf<ValueOf<C>>, never>, right: Column<ElementOf<ValueOf<C>>, never>) => R,
): Computed<ValueOf<C>, C | R> {
  return invoke("array_sort", col, comparator && asLambda(comparator, 2));
}
export { arraySort as array_sort };
