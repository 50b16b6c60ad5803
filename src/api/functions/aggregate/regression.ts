import type { ColumnOrName, Computed, NumberLike, ValueOf } from "../../column-types.js";
import { invoke } from "../invoke.js";

/**
 * Pearson's correlation, over the rows where neither column is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: corr("x", "y") }).first(); // => { r: 1 }
 * ```
 * @group Aggregate functions
 */
export function corr<const Y extends ColumnOrName, const X extends ColumnOrName>(
  col1: Y,
  col2: X,
): Computed<number | null, Y | X> {
  return invoke("corr", col1, col2);
}

/**
 * The covariance of a sample. NULL for fewer than two complete rows.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: covarSamp("x", "y") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function covarSamp<const Y extends ColumnOrName, const X extends ColumnOrName>(
  col1: Y,
  col2: X,
): Computed<number | null, Y | X> {
  return invoke("covar_samp", col1, col2);
}
export { covarSamp as covar_samp };

/**
 * The covariance of a whole population.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3], y: [2, 6] });
 * df.agg({ r: covarPop("x", "y") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function covarPop<const Y extends ColumnOrName, const X extends ColumnOrName>(
  col1: Y,
  col2: X,
): Computed<number | null, Y | X> {
  return invoke("covar_pop", col1, col2);
}
export { covarPop as covar_pop };

/**
 * Counts the rows where neither column is NULL: those that the other `regr` functions use.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrCount("y", "x") }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function regrCount<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number, Y | X> {
  return invoke("regr_count", y, x);
}
export { regrCount as regr_count };

/**
 * The mean of `x` where neither column is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrAvgx("y", "x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function regrAvgx<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<NumberLike<ValueOf<X>> | null, Y | X> {
  return invoke("regr_avgx", y, x);
}
export { regrAvgx as regr_avgx };

/**
 * The mean of `y` where neither column is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrAvgy("y", "x") }).first(); // => { r: 5 }
 * ```
 * @group Aggregate functions
 */
export function regrAvgy<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<NumberLike<ValueOf<Y>> | null, Y | X> {
  return invoke("regr_avgy", y, x);
}
export { regrAvgy as regr_avgy };

/**
 * The slope of the least-squares line of `y` against `x`. NULL if `x` never changes.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrSlope("y", "x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function regrSlope<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_slope", y, x);
}
export { regrSlope as regr_slope };

/**
 * Where the least-squares line of `y` against `x` meets the y axis.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrIntercept("y", "x") }).first(); // => { r: 1 }
 * ```
 * @group Aggregate functions
 */
export function regrIntercept<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_intercept", y, x);
}
export { regrIntercept as regr_intercept };

/**
 * The share of the variance of `y` that the least-squares line explains.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrR2("y", "x") }).first(); // => { r: 1 }
 * ```
 * @group Aggregate functions
 */
export function regrR2<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_r2", y, x);
}
export { regrR2 as regr_r2 };

/**
 * The sum of the squared distances of `x` from its mean.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrSxx("y", "x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function regrSxx<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_sxx", y, x);
}
export { regrSxx as regr_sxx };

/**
 * The sum of the squared distances of `y` from its mean.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrSyy("y", "x") }).first(); // => { r: 8 }
 * ```
 * @group Aggregate functions
 */
export function regrSyy<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_syy", y, x);
}
export { regrSyy as regr_syy };

/**
 * The sum of the products of the distances of `x` and `y` from their means.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3], y: [3, 5, 7] });
 * df.agg({ r: regrSxy("y", "x") }).first(); // => { r: 4 }
 * ```
 * @group Aggregate functions
 */
export function regrSxy<const Y extends ColumnOrName, const X extends ColumnOrName>(
  y: Y,
  x: X,
): Computed<number | null, Y | X> {
  return invoke("regr_sxy", y, x);
}
export { regrSxy as regr_sxy };
