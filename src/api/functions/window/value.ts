import { checkBoolean } from "../../arguments.js";
import type { ColumnOrLiteral, ColumnOrName, Computed, Lit, NullIf, ValueOf } from "../../column-types.js";
import { asLiteral, invoke, invokeAll } from "../invoke.js";

/**
 * The value `offset` rows before this one, or `defaultValue` where the partition has no such row. The default is cast
 * to the column's type; a string there is text, not a name.
 *
 * @example
 * ```ts
 * const w = windowOrderBy("id");
 * range(1, 4).select({ a: lag("id").over(w), b: lag("id", 2, 0).over(w) }).toColumns();
 * // => { a: [null, 1, 2], b: [0, 0, 1] }
 * ```
 * @group Window functions
 */
export function lag<const C extends ColumnOrName, const D extends ColumnOrLiteral = null>(
  column: C,
  offset: number | bigint | string = 1,
  defaultValue?: D,
): Computed<ValueOf<C> | NullIf<ValueOf<Lit<NoInfer<D>>>>, C | Lit<NoInfer<D>>> {
  return invoke("lag", column, asLiteral(offset), asLiteral(defaultValue));
}

/**
 * The value `offset` rows after this one, or `defaultValue` where the partition has no such row. The default is cast
 * to the column's type; a string there is text, not a name.
 *
 * @example
 * ```ts
 * const w = windowOrderBy("id");
 * range(1, 4).select({ a: lead("id").over(w), b: lead("id", 2, 0).over(w) }).toColumns();
 * // => { a: [2, 3, null], b: [3, 0, 0] }
 * ```
 * @group Window functions
 */
export function lead<const C extends ColumnOrName, const D extends ColumnOrLiteral = null>(
  column: C,
  offset: number | bigint | string = 1,
  defaultValue?: D,
): Computed<ValueOf<C> | NullIf<ValueOf<Lit<NoInfer<D>>>>, C | Lit<NoInfer<D>>> {
  return invoke("lead", column, asLiteral(offset), asLiteral(defaultValue));
}

/**
 * The value in the frame's row number `offset`, counting from 1, or NULL if the frame is shorter. With `ignoreNulls`
 * (SparkR's `na.rm`), rows where the value is NULL are not counted.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ id: [1, 2, 3], x: [null, "a", "b"] });
 * df.select({ second: nthValue("x", 2, true).over(windowOrderBy("id")) }).toColumns();
 * // => { second: [null, null, "b"] }
 * ```
 * @group Window functions
 */
export function nthValue<const C extends ColumnOrName>(
  column: C,
  offset: number,
  ignoreNulls: boolean | null = false,
): Computed<ValueOf<C> | null, C> {
  checkBoolean("The third argument of nthValue", ignoreNulls ?? false);
  return invokeAll("nth_value", [column, asLiteral(offset)], ignoreNulls ? { ignoreNulls } : {});
}
export { nthValue as nth_value };

/**
 * How much a cumulative counter has grown since its last value that was not NULL. The result is NULL for the first
 * value, and after a reset: when the counter falls, or `startTime`, the time it last started from zero, moves on.
 *
 * @example
 * ```ts
 * const readings = createDataFrame({ minute: [1, 2, 3, 4], served: [100, 250, 30, 80] });
 * readings.select({ rate: counterDiff("served").over(windowOrderBy("minute")) }).toColumns();
 * // => { rate: [null, 150, null, 50] }
 * ```
 * @group Window functions
 */
export function counterDiff<const C extends ColumnOrName, const S extends ColumnOrName = never>(
  value: C,
  startTime?: S,
): Computed<ValueOf<C> | null, C | NoInfer<S>> {
  return invoke("counter_diff", value, startTime);
}
export { counterDiff as counter_diff };
