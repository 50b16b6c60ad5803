import type { AnyColumn, ColumnOrName, NotNull, ValueOf } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";
import type { AtFractions, Fractions, Reduced } from "./result-types.js";

/**
 * The exact percentile at a fraction from 0 to 1, or at each of an array of them, interpolated between the two nearest
 * values. `frequency` says how many times each row counts.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 4] });
 * df.agg({ r: percentile("x", [0.1, 0.5, 0.7]) }).first(); // => { r: [1.3, 2.5, 3.0999999999999996] }
 * ```
 * @group Aggregate functions
 */
export function percentile<
  const C extends ColumnOrName,
  const P extends Fractions,
  const N extends ColumnOrName | number = never,
>(col: C, percentage: P, frequency?: N): Reduced<AtFractions<number, P>, C | N> {
  return invoke("percentile", col, asLiteral(percentage), frequency);
}

/**
 * The middle value, or the mean of the two in the middle.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 6] });
 * df.agg({ r: median("x") }).first(); // => { r: 2.5 }
 * ```
 * @group Aggregate functions
 */
export function median<const C extends ColumnOrName>(col: C): Reduced<number, C> {
  return invoke("median", col);
}

/**
 * A percentile that is always one of the column's own values, dates and timestamps included. Spark may miss the rank
 * by `1 / accuracy` of the rows (10,000 unless given); Mullion is exact for groups larger than `accuracy`.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 4] });
 * df.agg({ r: percentileApprox("x", 0.7) }).first(); // => { r: 3 }
 * ```
 * @group Aggregate functions
 */
export function percentileApprox<const C extends ColumnOrName, const P extends Fractions>(
  col: C,
  percentage: P,
  accuracy?: number | AnyColumn,
): Reduced<AtFractions<NotNull<ValueOf<C>>, P>, C> {
  return invoke("percentile_approx", col, asLiteral(percentage), accuracy);
}
export { percentileApprox as percentile_approx };

/**
 * As {@link percentileApprox}, under its other name.
 *
 * @example
 * ```ts
 * const df = createDataFrame({ x: [1, 2, 3, 4] });
 * df.agg({ r: approxPercentile("x", [0.25, 0.5]) }).first(); // => { r: [1, 2] }
 * ```
 * @group Aggregate functions
 */
export function approxPercentile<const C extends ColumnOrName, const P extends Fractions>(
  col: C,
  percentage: P,
  accuracy?: number | AnyColumn,
): Reduced<AtFractions<NotNull<ValueOf<C>>, P>, C> {
  return invoke("approx_percentile", col, asLiteral(percentage), accuracy);
}
export { approxPercentile as approx_percentile };
