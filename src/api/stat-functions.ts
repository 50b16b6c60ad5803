import type { ColumnOrName, LiteralValue } from "./column-types.js";
import type { DataFrame } from "./data-frame.js";
import type { FrameCore } from "./frame/core.js";
import { stratifiedSample } from "./frame/sampling.js";
import { correlation, covariance, crossTable, frequentItems, quantiles } from "./frame/statistics.js";

/**
 * The fraction of rows to draw for each value.
 *
 * @group Type helpers
 */
export type Fractions = Readonly<Record<string, number>> | ReadonlyMap<LiteralValue, number>;

/**
 * The statistics under `df.stat`.
 *
 * @example
 * ```ts
 * range(3).stat.cov("id", "id"); // => 1
 * ```
 * @group DataFrame
 */
export class DataFrameStatFunctions<out Row = unknown> {
  /** @internal */
  constructor(private readonly frame: FrameCore<Row>) {}

  /**
   * Quantiles of a numeric column, each one of its values, without NULL and NaN. Past `1 / relativeError` rows
   * they are exact, where Spark's may not be.
   *
   * @example
   * ```ts
   * range(1, 10).stat.approxQuantile("id", [0, 0.5, 1], 0.01); // => [1, 5, 9]
   * ```
   */
  approxQuantile(column: string, probabilities: readonly number[], relativeError: number): number[];
  /** Gives a list of quantiles for each column. */
  approxQuantile(columns: readonly string[], probabilities: readonly number[], relativeError: number): number[][];
  approxQuantile(columns: unknown, probabilities: unknown, relativeError: unknown): number[] | number[][] {
    return quantiles(this.frame, columns, probabilities, relativeError);
  }

  /**
   * Pearson's correlation of two numeric columns, in which NULL counts as 0.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 2, 3], y: [6, 4, 2] }).stat.corr("x", "y"); // => -1
   * ```
   */
  corr(column1: string, column2: string, method?: "pearson"): number {
    return correlation(this.frame, [column1, column2], method);
  }

  /**
   * The sample covariance of two numeric columns, in which NULL counts as 0.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 2, 3], y: [6, 4, 2] }).stat.cov("x", "y"); // => -2
   * ```
   */
  cov(column1: string, column2: string): number {
    return covariance(this.frame, [column1, column2]);
  }

  /**
   * Counts each pair of values: a row for each of the first column's, a column for each of the second's. It runs a
   * query at once to find those.
   *
   * @example
   * ```ts
   * createDataFrame({ x: ["a", "a"], y: [1, 2] }).stat.crosstab("x", "y").first(); // => { x_y: "a", 1: 1, 2: 1 }
   * ```
   */
  crosstab(column1: string, column2: string): DataFrame {
    return crossTable(this.frame, [column1, column2]);
  }

  /**
   * For each column, the values in more than the share `support` of the rows, 1% by default. As in Spark, a column with
   * no more than `1 / support` values gives them all.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 1, 1, 2, 3] }).stat.freqItems(["x"], 0.5).first(); // => { x_freqItems: [1] }
   * ```
   */
  freqItems(columns: readonly string[], support?: number): DataFrame {
    return frequentItems(this.frame, columns, support);
  }

  /**
   * Draws rows at random, with a fraction for each value of a column. A value that has none is left out.
   *
   * @example
   * ```ts
   * range(6).stat.sampleBy(col("id").mod(2), new Map([[1, 1]])).toColumns(); // => { id: [1, 3, 5] }
   * ```
   */
  sampleBy(column: ColumnOrName, fractions: Fractions, seed?: number | bigint): DataFrame<Row> {
    return stratifiedSample(this.frame, column, fractions, seed);
  }
}
