import type { ColumnOrName, Computed, ValueOf } from "../../column-types.js";
import { Column } from "../../column.js";
import { sortedBy, toColumnTerm } from "../../to-term.js";

function sortKey(column: unknown, descending: boolean, nullsFirst?: boolean): Column<never, never> {
  return new Column(sortedBy(toColumnTerm("A sort key", column), descending, nullsFirst));
}

/**
 * Sorts upward, NULLs first.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(asc("a")).toColumns(); // => { a: [null, 1, 2] }
 * ```
 * @group Column functions
 */
export function asc<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, false);
}

/**
 * Sorts downward, NULLs last.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(desc("a")).toColumns(); // => { a: [2, 1, null] }
 * ```
 * @group Column functions
 */
export function desc<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, true);
}

/**
 * Sorts upward, NULLs first.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(ascNullsFirst("a")).toColumns(); // => { a: [null, 1, 2] }
 * ```
 * @group Column functions
 */
export function ascNullsFirst<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, false, true);
}
export { ascNullsFirst as asc_nulls_first };

/**
 * Sorts upward, NULLs last.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(ascNullsLast("a")).toColumns(); // => { a: [1, 2, null] }
 * ```
 * @group Column functions
 */
export function ascNullsLast<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, false, false);
}
export { ascNullsLast as asc_nulls_last };

/**
 * Sorts downward, NULLs first.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(descNullsFirst("a")).toColumns(); // => { a: [null, 2, 1] }
 * ```
 * @group Column functions
 */
export function descNullsFirst<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, true, true);
}
export { descNullsFirst as desc_nulls_first };

/**
 * Sorts downward, NULLs last.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null, 2] }).orderBy(descNullsLast("a")).toColumns(); // => { a: [2, 1, null] }
 * ```
 * @group Column functions
 */
export function descNullsLast<const C extends ColumnOrName>(column: C): Computed<ValueOf<C>, C> {
  return sortKey(column, true, false);
}
export { descNullsLast as desc_nulls_last };
