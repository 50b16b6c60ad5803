import type { Column } from "../../column.js";
import type {
  AnyColumn,
  ColumnOrName,
  Computed,
  MapKeyOf,
  MapValueOf,
  NotNull,
  NullIf,
  ValueOf,
} from "../../column-types.js";
import { asLambda, invoke } from "../invoke.js";

/**
 * The map with each key replaced by what `f` makes of its entry.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: transformKeys("m", (key) => upper(key)) }).first(); // => { r: new Map([["A", 1], ["B", 2]]) }
 * ```
 * @group Higher-order functions
 */
export function transformKeys<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (key: Column<MapKeyOf<ValueOf<C>>, never>, value: Column<MapValueOf<ValueOf<C>>, never>) => R,
): Computed<Map<NotNull<ValueOf<R>>, MapValueOf<ValueOf<C>>> | NullIf<ValueOf<C>>, C | R> {
  return invoke("transform_keys", col, asLambda(f, 2));
}
export { transformKeys as transform_keys };

/**
 * The map with each value replaced by what `f` makes of its entry.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: transformValues("m", (key, value) => value.multiply(10)) }).first();
 * // => { r: new Map([["a", 10], ["b", 20]]) }
 * ```
 * @group Higher-order functions
 */
export function transformValues<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (key: Column<MapKeyOf<ValueOf<C>>, never>, value: Column<MapValueOf<ValueOf<C>>, never>) => R,
): Computed<Map<MapKeyOf<ValueOf<C>>, ValueOf<R>> | NullIf<ValueOf<C>>, C | R> {
  return invoke("transform_values", col, asLambda(f, 2));
}
export { transformValues as transform_values };

/**
 * The entries for which `f` is true.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapFilter("m", (key, value) => value.gt(1)) }).first(); // => { r: new Map([["b", 2]]) }
 * ```
 * @group Higher-order functions
 */
export function mapFilter<const C extends ColumnOrName, R extends AnyColumn>(
  col: C,
  f: (key: Column<MapKeyOf<ValueOf<C>>, never>, value: Column<MapValueOf<ValueOf<C>>, never>) => R,
): Computed<ValueOf<C>, C | R> {
  return invoke("map_filter", col, asLambda(f, 2));
}
export { mapFilter as map_filter };

/**
 * A map with the keys of both, each with what `f` makes of its two values. A value that one map lacks is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapZipWith("m", "m", (key, a, b) => a.plus(b)) }).first();
 * // => { r: new Map([["a", 2], ["b", 4]]) }
 * ```
 * @group Higher-order functions
 */
export function mapZipWith<const C extends ColumnOrName, const D extends ColumnOrName, R extends AnyColumn>(
  col1: C,
  col2: D,
  f: (
    key: Column<MapKeyOf<ValueOf<C>>, never>,
    left: Column<MapValueOf<ValueOf<C>> | null, never>,
    right: Column<MapValueOf<ValueOf<D>> | null, never>,
  ) => R,
): Computed<Map<MapKeyOf<ValueOf<C>>, ValueOf<R>> | NullIf<ValueOf<C | D>>, C | D | R> {
  return invoke("map_zip_with", col1, col2, asLambda(f, 3));
}
export { mapZipWith as map_zip_with };
