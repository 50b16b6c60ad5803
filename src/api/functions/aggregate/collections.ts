import type { AnyColumn, ColumnOrName, Computed, ElementOf, NotNull, TextLike, ValueOf } from "../../column-types.js";
import { asLiteral, invoke, invokeAll } from "../invoke.js";
import type { Reduced } from "./result-types.js";

/**
 * An array of the values that are not NULL, in the order of the rows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [2, null, 1, 2] });
 * df.agg({ r: collectList("x") }).first(); // => { r: [2, 1, 2] }
 * ```
 * @group Aggregate functions
 */
export function collectList<const C extends ColumnOrName>(col: C): Computed<NotNull<ValueOf<C>>[], C> {
  return invoke("collect_list", col);
}
export { collectList as collect_list };

/**
 * As {@link collectList}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [2, null, 1, 2] });
 * df.agg({ r: arrayAgg("x") }).first(); // => { r: [2, 1, 2] }
 * ```
 * @group Aggregate functions
 */
export function arrayAgg<const C extends ColumnOrName>(col: C): Computed<NotNull<ValueOf<C>>[], C> {
  return invoke("array_agg", col);
}
export { arrayAgg as array_agg };

/**
 * An array of the different values that are not NULL. Spark promises no order, so sort it where order matters.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [2, null, 1, 2] });
 * df.agg({ r: sortArray(collectSet("x")) }).first(); // => { r: [1, 2] }
 * ```
 * @group Aggregate functions
 */
export function collectSet<const C extends ColumnOrName>(col: C): Computed<NotNull<ValueOf<C>>[], C> {
  return invoke("collect_set", col);
}
export { collectSet as collect_set };

/**
 * An array of the different elements in a column of arrays.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ xs: [[1, 2], [2, 3]] });
 * df.agg({ r: sortArray(collectUnion("xs")) }).first(); // => { r: [1, 2, 3] }
 * ```
 * @group Aggregate functions
 */
export function collectUnion<const C extends ColumnOrName>(col: C): Computed<NotNull<ElementOf<ValueOf<C>>>[], C> {
  return invoke("collect_union", col);
}
export { collectUnion as collect_union };

/**
 * Joins the strings, or bytes, that are not NULL, with a delimiter between them if one is given.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ s: ["a", "b", "a"] });
 * df.agg({ r: listagg("s", ", ") }).first(); // => { r: "a, b, a" }
 * ```
 * @group Aggregate functions
 */
export function listagg<const C extends ColumnOrName>(
  col: C,
  delimiter?: string | Uint8Array | AnyColumn,
): Reduced<TextLike<ValueOf<C>>, C> {
  return invoke("listagg", col, asLiteral(delimiter));
}

/**
 * As {@link listagg}, taking each value once.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ s: ["a", "a"] });
 * df.agg({ r: listaggDistinct("s", ", ") }).first(); // => { r: "a" }
 * ```
 * @group Aggregate functions
 */
export function listaggDistinct<const C extends ColumnOrName>(
  col: C,
  delimiter?: string | Uint8Array | AnyColumn,
): Reduced<TextLike<ValueOf<C>>, C> {
  return invokeAll("listagg", [col, asLiteral(delimiter)], { distinct: true });
}
export { listaggDistinct as listagg_distinct };

/**
 * As {@link listagg}, under its name in PostgreSQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ s: ["a", "b", "a"] });
 * df.agg({ r: stringAgg("s", "-") }).first(); // => { r: "a-b-a" }
 * ```
 * @group Aggregate functions
 */
export function stringAgg<const C extends ColumnOrName>(
  col: C,
  delimiter?: string | Uint8Array | AnyColumn,
): Reduced<TextLike<ValueOf<C>>, C> {
  return invoke("string_agg", col, asLiteral(delimiter));
}
export { stringAgg as string_agg };

/**
 * As {@link stringAgg}, taking each value once.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ s: ["a", "a"] });
 * df.agg({ r: stringAggDistinct("s", "-") }).first(); // => { r: "a" }
 * ```
 * @group Aggregate functions
 */
export function stringAggDistinct<const C extends ColumnOrName>(
  col: C,
  delimiter?: string | Uint8Array | AnyColumn,
): Reduced<TextLike<ValueOf<C>>, C> {
  return invokeAll("string_agg", [col, asLiteral(delimiter)], { distinct: true });
}
export { stringAggDistinct as string_agg_distinct };
