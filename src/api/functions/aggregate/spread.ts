import type { ColumnOrName, Computed } from "../../column-types.js";
import { invoke } from "../invoke.js";
import type { Reduced } from "./result-types.js";

/**
 * The variance of a sample, which divides by one less than the count. NULL for fewer than two values.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: variance("x") }).first(); // => { r: 4 }
 * ```
 * @group Aggregate functions
 */
export function variance<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("variance", col);
}

/**
 * As {@link variance}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: varSamp("x") }).first(); // => { r: 4 }
 * ```
 * @group Aggregate functions
 */
export function varSamp<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("var_samp", col);
}
export { varSamp as var_samp };

/**
 * The variance of a whole population, which divides by the count.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 5] });
 * df.agg({ r: varPop("x") }).first(); // => { r: 4 }
 * ```
 * @group Aggregate functions
 */
export function varPop<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("var_pop", col);
}
export { varPop as var_pop };

/**
 * The standard deviation of a sample. NULL for fewer than two values.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: stddev("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function stddev<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("stddev", col);
}
export { stddev as sd };

/**
 * As {@link stddev}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: stddevSamp("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function stddevSamp<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("stddev_samp", col);
}
export { stddevSamp as stddev_samp };

/**
 * As {@link stddev}, under its name in pandas.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: std("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function std<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("std", col);
}

/**
 * The standard deviation of a whole population.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 5] });
 * df.agg({ r: stddevPop("x") }).first(); // => { r: 2 }
 * ```
 * @group Aggregate functions
 */
export function stddevPop<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("stddev_pop", col);
}
export { stddevPop as stddev_pop };

/**
 * How lopsided the values are: positive when the longer tail is above the mean. NULL if all are equal.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 3, 5] });
 * df.agg({ r: skewness("x") }).first(); // => { r: 0 }
 * ```
 * @group Aggregate functions
 */
export function skewness<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("skewness", col);
}

/**
 * How much heavier the tails are than a normal distribution's. NULL if all values are equal.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 5] });
 * df.agg({ r: kurtosis("x") }).first(); // => { r: -2 }
 * ```
 * @group Aggregate functions
 */
export function kurtosis<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("kurtosis", col);
}
