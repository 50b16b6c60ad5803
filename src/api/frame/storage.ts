import { MullionError } from "../../errors/mullion-error.js";
import type { SourceOrigin } from "../../plan/data-source.js";
import { operatorsOf } from "../../plan/plan-tree.js";
import { checkInteger, checkString, flatten } from "../arguments.js";
import type { ColumnOrName } from "../column-types.js";
import type { DataFrame } from "../data-frame.js";
import { toSortTerm } from "../to-term.js";
import { cachePlan, isCached, keptRows, uncachePlan } from "./cache.js";
import { FrameExploring } from "./exploring.js";
import type { Columns } from "./grouping.js";

/** The methods that say where a frame's rows are kept, and by what name. */
export abstract class FrameStorage<out Row, Dropped extends string> extends FrameExploring<Row, Dropped> {
  /**
   * Keeps the rows in memory from the first action until {@link DataFrame.unpersist}, for this frame and those made
   * from it.
   *
   * @example
   * ```ts
   * let calls = 0;
   * const df = range(3).select({ n: udf(() => ++calls, "int")() }).cache();
   * [df.collect().length, df.collect().length, calls]; // => [3, 3, 3]
   * ```
   */
  cache(): this {
    cachePlan(this.relation.plan);
    return this;
  }

  /**
   * The same as {@link DataFrame.cache}. Spark's storage level is taken, and changes nothing.
   *
   * @example
   * ```ts
   * range(3).persist().isCached; // => true
   * ```
   */
  persist(storageLevel?: unknown): this;
  persist(): this {
    return this.cache();
  }

  /**
   * Lets go of the rows that {@link DataFrame.cache} kept.
   *
   * @example
   * ```ts
   * range(3).cache().unpersist().isCached; // => false
   * ```
   */
  unpersist(blocking?: boolean): this;
  unpersist(): this {
    uncachePlan(this.relation.plan);
    return this;
  }

  /**
   * Whether {@link DataFrame.cache} is in force.
   *
   * @example
   * ```ts
   * range(3).isCached; // => false
   * ```
   */
  get isCached(): boolean {
    return isCached(this.relation.plan);
  }

  /**
   * The same as {@link DataFrame.isCached}.
   *
   * @example
   * ```ts
   * range(3).cache().is_cached; // => true
   * ```
   */
  get is_cached(): boolean {
    return this.isCached;
  }

  /**
   * The same rows, kept in memory from the first action on, with a plan that starts afresh.
   *
   * @example
   * ```ts
   * range(3).checkpoint().count(); // => 3
   * ```
   */
  checkpoint(eager?: boolean): DataFrame<Row>;
  checkpoint(): DataFrame<Row> {
    return this.derive({ ...this.relation, plan: keptRows(this.relation.plan) });
  }

  /**
   * The same as {@link DataFrame.checkpoint}.
   *
   * @example
   * ```ts
   * range(3).localCheckpoint().count(); // => 3
   * ```
   */
  localCheckpoint(eager?: boolean, storageLevel?: unknown): DataFrame<Row>;
  localCheckpoint(): DataFrame<Row> {
    return this.checkpoint();
  }

  /**
   * Keeps the rows as they are: a frame here is one partition. The arguments are checked.
   *
   * @example
   * ```ts
   * range(3).repartition(8, "id").count(); // => 3
   * ```
   */
  repartition(numPartitions: number | Columns, ...columns: Columns[]): this {
    return this.checkedPartitioning(numPartitions, columns);
  }

  /**
   * Keeps the rows as they are, as {@link DataFrame.repartition} does.
   *
   * @example
   * ```ts
   * range(3).repartitionByRange(2, desc("id")).count(); // => 3
   * ```
   */
  repartitionByRange(numPartitions: number | Columns, ...columns: Columns[]): this {
    return this.checkedPartitioning(numPartitions, columns);
  }

  /**
   * Keeps the rows as they are, as {@link DataFrame.repartition} does.
   *
   * @example
   * ```ts
   * range(3).repartitionById(2, col("id").cast("int")).count(); // => 3
   * ```
   */
  repartitionById(numPartitions: number, partitionId: ColumnOrName): this {
    return this.checkedPartitioning(numPartitions, [partitionId]);
  }

  /**
   * Keeps the rows as they are, as {@link DataFrame.repartition} does.
   *
   * @example
   * ```ts
   * range(3).coalesce(1).count(); // => 3
   * ```
   */
  coalesce(numPartitions: number): this {
    return this.checkedPartitioning(checkInteger("The number of partitions", numPartitions), []);
  }

  /**
   * Takes a hint to Spark's planner, and keeps the rows as they are.
   *
   * @example
   * ```ts
   * range(3).hint("broadcast").count(); // => 3
   * ```
   */
  hint(name: string, ...parameters: unknown[]): this;
  hint(name: string): this {
    checkString("The name of a hint", name);
    return this;
  }

  /**
   * Names the frame for SQL in this session. The name must be free.
   *
   * @example
   * ```ts
   * spark.range(3).createTempView("numbers");
   * spark.sql("select sum(id) as total from numbers").first(); // => { total: 3 }
   * ```
   */
  createTempView(name: string): void {
    this.createView(name, {});
  }

  /**
   * Names the frame for SQL in this session, in place of any view of that name.
   *
   * @example
   * ```ts
   * spark.range(3).createOrReplaceTempView("numbers");
   * spark.table("numbers").count(); // => 3
   * ```
   */
  createOrReplaceTempView(name: string): void {
    this.createView(name, { replace: true });
  }

  /**
   * The older name of {@link DataFrame.createOrReplaceTempView}.
   *
   * @example
   * ```ts
   * spark.range(3).registerTempTable("numbers");
   * spark.table("numbers").count(); // => 3
   * ```
   */
  registerTempTable(name: string): void {
    this.createOrReplaceTempView(name);
  }

  /**
   * Names the frame for SQL, as `global_temp.name`. The name must be free.
   *
   * @example
   * ```ts
   * spark.range(3).createGlobalTempView("three");
   * spark.table("global_temp.three").count(); // => 3
   * ```
   */
  createGlobalTempView(name: string): void {
    this.createView(name, { global: true });
  }

  /**
   * Names the frame for SQL, as `global_temp.name`, in place of any view of that name.
   *
   * @example
   * ```ts
   * spark.range(4).createOrReplaceGlobalTempView("four");
   * spark.table("global_temp.four").count(); // => 4
   * ```
   */
  createOrReplaceGlobalTempView(name: string): void {
    this.createView(name, { global: true, replace: true });
  }

  /**
   * The paths of the files that the query reads.
   *
   * @example
   * ```ts
   * spark.read.csv("mtcars.csv").inputFiles().length; // => 1
   * ```
   */
  inputFiles(): string[] {
    return [...new Set(this.origins().flatMap((origin) => (origin?.kind === "files" ? origin.paths : [])))];
  }

  /**
   * Whether the query runs without a cluster, as it does unless it reads a cluster's data.
   *
   * @example
   * ```ts
   * range(3).isLocal(); // => true
   * ```
   */
  isLocal(): boolean {
    return !this.origins().some((origin) => origin?.kind === "cluster");
  }

  /**
   * Always false: there are no streams.
   *
   * @example
   * ```ts
   * range(3).isStreaming; // => false
   * ```
   */
  get isStreaming(): boolean {
    return false;
  }

  private origins(): (SourceOrigin | undefined)[] {
    return operatorsOf(this.relation.plan).map((plan) => (plan.kind === "scan" ? plan.source.origin : undefined));
  }

  private createView(name: unknown, options: { replace?: boolean; global?: boolean }): void {
    this.state.createView(checkString("The name of a view", name), this.relation, options);
  }

  private checkedPartitioning(first: unknown, others: readonly unknown[]): this {
    if (typeof first === "number" && checkInteger("The number of partitions", first) < 1) {
      throw new MullionError("VALUE_NOT_POSITIVE", `The number of partitions must be at least 1, not ${first}.`);
    }
    const keys = flatten(typeof first === "number" ? others : [first, ...others]);
    this.project(keys.map((key) => toSortTerm("A key to partition by", key).child));
    return this;
  }
}
