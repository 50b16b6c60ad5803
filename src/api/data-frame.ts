import { checkFunction, wrongArgument } from "./arguments.js";
import type { ClusterFrame, ClusterOptions, ClusterTarget } from "./cluster.js";
import { FrameFiles } from "./files/frame-files.js";
import { refuseMembers } from "./out-of-scope.js";

/**
 * A query that gives rows with named columns. It never changes: each step gives a new frame, and checks its names and
 * types at once. Nothing is computed before an action, such as `collect`, `count` or `show`.
 *
 * Plain `DataFrame` is the type of any frame, and takes any name.
 *
 * @typeParam Row - The type of a row.
 * @typeParam Dropped - The names that earlier steps left out, which `filter` and `orderBy` can still read, as in Spark.
 * @example
 * ```ts
 * const cars = createDataFrame([{ model: "Valiant", hp: 105 }, { model: "Fiat 128", hp: 66 }]);
 * cars.filter(col("hp").gt(100)).select("model").collect(); // => [{ model: "Valiant" }]
 * ```
 * @group DataFrame
 */
export class DataFrame<out Row = unknown, Dropped extends string = never> extends FrameFiles<Row, Dropped> {
  /**
   * Tells the types what a row is, for a frame from a file or from SQL. Nothing is checked or converted.
   *
   * @example
   * ```ts
   * sql("select 1 as one").as<{ one: number }>().collect(); // => [{ one: 1 }]
   * ```
   */
  as<NewRow>(): DataFrame<NewRow> {
    return this as DataFrame as DataFrame<NewRow>;
  }

  /**
   * Calls a function with this frame and any further arguments, so that steps of your own read as a chain.
   *
   * @example
   * ```ts
   * const above = (df: DataFrame, least: number) => df.filter(col("id").gt(least));
   * range(5).transform(above, 2).count(); // => 2
   * ```
   */
  transform<Self, Args extends unknown[], Result>(
    this: Self,
    fn: (frame: Self, ...args: Args) => Result,
    ...args: Args
  ): Result {
    checkFunction("The argument of transform", fn);
    return fn(this, ...args);
  }

  /**
   * This frame's actions on a Spark cluster, which are asynchronous.
   *
   * @example
   * ```ts
   * await range(3).on(cluster).count(); // => 3
   * ```
   */
  on<R>(this: DataFrame<R>, cluster: ClusterTarget, options?: ClusterOptions): ClusterFrame<R> {
    const isCluster = typeof (cluster as Partial<ClusterTarget> | undefined)?.attach === "function";
    if (isCluster) return cluster.attach(this, options);
    throw wrongArgument("The argument of on", 'a cluster, from `await connect(...)` in "mullion/connect"', cluster);
  }
}

refuseMembers("DataFrame", DataFrame.prototype, {
  methods:
    "toPandas pandas_api pandasApi mapInPandas mapInArrow withWatermark dropDuplicatesWithinWatermark writeTo " +
    "mergeInto observe metadataColumn semanticHash asTable lateralJoin nearestByJoin",
  properties: "rdd plot writeStream executionInfo storageLevel",
});
