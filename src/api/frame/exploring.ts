import { checkNames, flatten } from "../arguments.js";
import type { ColumnOrName } from "../column-types.js";
import type { DataFrame } from "../data-frame.js";
import type { Names } from "../grouped-data.js";
import {
  DataFrameNaFunctions,
  type DropOptions,
  type FillValue,
  type Replaceable,
  type Replaced,
  type Replacement,
} from "../na-functions.js";
import { DataFrameStatFunctions, type Fractions } from "../stat-functions.js";
import type { Complete, Filled, Subset, SubsetNames, WithReplacements } from "../typing/missing.js";
import type { Known } from "../typing/names.js";
import { FrameGrouping } from "./grouping.js";
import { dropMissing, fillMissing, replaceValues } from "./missing-values.js";
import type { KnownKeys } from "./rows.js";
import { stratifiedSample } from "./sampling.js";
import { selectionTerms } from "./selection.js";
import { correlation, covariance, crossTable, frequentItems, quantiles } from "./statistics.js";
import { DESCRIBE_STATISTICS, summarized } from "./summary.js";

/** The methods for a first look at data: its statistics, and its missing values. */
export abstract class FrameExploring<out Row, Dropped extends string> extends FrameGrouping<Row, Dropped> {
  /**
   * The count, mean, standard deviation, least and greatest value of numeric and string columns, as text.
   *
   * @example
   * ```ts
   * range(3).describe().toColumns();
   * // => { summary: ["count", "mean", "stddev", "min", "max"], id: ["3", "1.0", "1.0", "0", "2"] }
   * ```
   */
  describe<R, const N extends Names>(
    this: DataFrame<R>,
    ...columns: N & KnownKeys<N, R>
  ): DataFrame<Record<string, string | null>> {
    const terms = selectionTerms("describe", columns);
    return summarized(terms.length === 0 ? this : this.project(terms), DESCRIBE_STATISTICS);
  }

  /**
   * As {@link DataFrame.describe} with quartiles, or just the named statistics: `count`, `count_distinct`,
   * `approx_count_distinct`, `mean`, `stddev`, `min`, `max`, and percentiles such as `90%`.
   *
   * @example
   * ```ts
   * range(9).summary("50%", "max").toColumns(); // => { summary: ["50%", "max"], id: ["4", "8"] }
   * ```
   */
  summary(...statistics: Names): DataFrame<Record<string, string | null>> {
    return summarized(this, checkNames("A statistic", flatten(statistics)));
  }

  /**
   * The methods for missing values.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null] }).na.drop().count(); // => 1
   * ```
   */
  get na(): DataFrameNaFunctions<Row, Dropped> {
    return new DataFrameNaFunctions(this);
  }

  /**
   * The same as {@link DataFrameNaFunctions.drop}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null] }).dropna().count(); // => 1
   * ```
   */
  dropna<
    R,
    D extends string,
    const How extends "any" | "all" | DropOptions | null | undefined = undefined,
    Thresh extends number | null | undefined = undefined,
    const S extends Subset = undefined,
  >(
    this: DataFrame<R, D>,
    how?: How & Known<SubsetNames<Exclude<How, string>>, R>,
    thresh?: Thresh,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<Complete<R, How, Thresh, S>, D> {
    return dropMissing(this, [how, thresh, subset]);
  }

  /**
   * The same as {@link DataFrameNaFunctions.fill}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null] }).fillna(0).toColumns(); // => { a: [1, 0] }
   * ```
   */
  fillna<R, D extends string, const Value extends FillValue, const S extends Subset = undefined>(
    this: DataFrame<R, D>,
    value: Value & Known<Value extends Replaceable | ReadonlyMap<string, unknown> ? never : keyof Value, R>,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<Filled<R, Value, S>, D> {
    return fillMissing(this, value, subset);
  }

  /**
   * The same as {@link DataFrameNaFunctions.replace}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: ["x", "y"] }).replace({ x: "z" }).toColumns(); // => { a: ["z", "y"] }
   * ```
   */
  replace<
    R,
    D extends string,
    const Old extends Replaced,
    const Value extends Replacement = undefined,
    const S extends Subset = undefined,
  >(
    this: DataFrame<R, D>,
    toReplace: Old,
    value?: Value,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<WithReplacements<R, Old, Value>, D> {
    return replaceValues(this, toReplace, value, subset);
  }

  /**
   * The methods for statistics.
   *
   * @example
   * ```ts
   * range(3).stat.corr("id", "id"); // => 1
   * ```
   */
  get stat(): DataFrameStatFunctions<Row> {
    return new DataFrameStatFunctions(this);
  }

  /**
   * The same as {@link DataFrameStatFunctions.approxQuantile}.
   *
   * @example
   * ```ts
   * range(1, 10).approxQuantile("id", [0, 0.5, 1], 0.01); // => [1, 5, 9]
   * ```
   */
  approxQuantile(column: string, probabilities: readonly number[], relativeError: number): number[];
  /** Gives a list of quantiles for each column. */
  approxQuantile(columns: readonly string[], probabilities: readonly number[], relativeError: number): number[][];
  approxQuantile(columns: unknown, probabilities: unknown, relativeError: unknown): number[] | number[][] {
    return quantiles(this, columns, probabilities, relativeError);
  }

  /**
   * The same as {@link DataFrameStatFunctions.corr}.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 2, 3], y: [6, 4, 2] }).corr("x", "y"); // => -1
   * ```
   */
  corr(column1: string, column2: string, method?: "pearson"): number {
    return correlation(this, [column1, column2], method);
  }

  /**
   * The same as {@link DataFrameStatFunctions.cov}.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 2, 3], y: [6, 4, 2] }).cov("x", "y"); // => -2
   * ```
   */
  cov(column1: string, column2: string): number {
    return covariance(this, [column1, column2]);
  }

  /**
   * The same as {@link DataFrameStatFunctions.crosstab}.
   *
   * @example
   * ```ts
   * createDataFrame({ x: ["a", "a"], y: [1, 2] }).crosstab("x", "y").first(); // => { x_y: "a", 1: 1, 2: 1 }
   * ```
   */
  crosstab(column1: string, column2: string): DataFrame {
    return crossTable(this, [column1, column2]);
  }

  /**
   * The same as {@link DataFrameStatFunctions.freqItems}.
   *
   * @example
   * ```ts
   * createDataFrame({ x: [1, 1, 1, 2, 3] }).freqItems(["x"], 0.5).first(); // => { x_freqItems: [1] }
   * ```
   */
  freqItems(columns: readonly string[], support?: number): DataFrame {
    return frequentItems(this, columns, support);
  }

  /**
   * The same as {@link DataFrameStatFunctions.sampleBy}.
   *
   * @example
   * ```ts
   * range(6).sampleBy(col("id").mod(2), new Map([[1, 1]])).toColumns(); // => { id: [1, 3, 5] }
   * ```
   */
  sampleBy(column: ColumnOrName, fractions: Fractions, seed?: number | bigint): DataFrame<Row> {
    return stratifiedSample(this, column, fractions, seed);
  }
}
