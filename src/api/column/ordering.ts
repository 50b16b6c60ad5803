import type { Column } from "../column.js";
import { sortedBy } from "../to-term.js";
import { ColumnContents } from "./contents.js";

/** The methods that make a sort key of a Column. */
export abstract class ColumnOrdering<out T, out Uses extends string, out Name extends string> extends ColumnContents<
  T,
  Uses,
  Name
> {
  /**
   * Sorts upward, NULLs first.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").asc()).toColumns(); // => { a: [null, 1, 2] }
   * ```
   */
  asc(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, false));
  }

  /**
   * Sorts downward, NULLs last.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").desc()).toColumns(); // => { a: [2, 1, null] }
   * ```
   */
  desc(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, true));
  }

  /**
   * Sorts upward, NULLs first.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").ascNullsFirst()).toColumns(); // => { a: [null, 1, 2] }
   * ```
   */
  ascNullsFirst(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, false, true));
  }

  /**
   * The same as {@link Column.ascNullsFirst}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").asc_nulls_first()).toColumns(); // => { a: [null, 1, 2] }
   * ```
   */
  asc_nulls_first(): Column<T, Uses> {
    return this.ascNullsFirst();
  }

  /**
   * Sorts upward, NULLs last.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").ascNullsLast()).toColumns(); // => { a: [1, 2, null] }
   * ```
   */
  ascNullsLast(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, false, false));
  }

  /**
   * The same as {@link Column.ascNullsLast}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").asc_nulls_last()).toColumns(); // => { a: [1, 2, null] }
   * ```
   */
  asc_nulls_last(): Column<T, Uses> {
    return this.ascNullsLast();
  }

  /**
   * Sorts downward, NULLs first.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").descNullsFirst()).toColumns(); // => { a: [null, 2, 1] }
   * ```
   */
  descNullsFirst(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, true, true));
  }

  /**
   * The same as {@link Column.descNullsFirst}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").desc_nulls_first()).toColumns(); // => { a: [null, 2, 1] }
   * ```
   */
  desc_nulls_first(): Column<T, Uses> {
    return this.descNullsFirst();
  }

  /**
   * Sorts downward, NULLs last.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").descNullsLast()).toColumns(); // => { a: [2, 1, null] }
   * ```
   */
  descNullsLast(): Column<T, Uses> {
    return this.derive(sortedBy(this.term, true, false));
  }

  /**
   * The same as {@link Column.descNullsLast}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null, 2] }).orderBy(col("a").desc_nulls_last()).toColumns(); // => { a: [2, 1, null] }
   * ```
   */
  desc_nulls_last(): Column<T, Uses> {
    return this.descNullsLast();
  }
}
