import { MullionError } from "../../errors/mullion-error.js";
import { callTerm } from "../../plan/term.js";
import { checkFunction, checkInteger } from "../arguments.js";
import type { DataFrame } from "../data-frame.js";
import { checkOutputOptions } from "../output/check-options.js";
import { collectColumns } from "../output/columns.js";
import type { CollectOptions, ToColumnsOptions } from "../output/options.js";
import { collectRows, iterateRows } from "../output/rows.js";
import type { OutputOptions } from "../output/write-value.js";
import { toLiteralTerm } from "../to-term.js";
import type { Collected, ColumnsOf } from "../typing/output.js";
import { FrameCore } from "./core.js";

/** The methods that run a frame's query and give its rows. */
export abstract class FrameActions<out Row> extends FrameCore<Row> {
  /**
   * Runs the query, and gives every row as a plain object.
   *
   * @example
   * ```ts
   * range(2).collect(); // => [{ id: 0 }, { id: 1 }]
   * range(2).collect({ arrays: true }); // => [[0], [1]]
   * ```
   */
  collect<R, const O extends CollectOptions = object>(this: DataFrame<R>, options?: O): Collected<R, O>[] {
    return collectRows(this.schema, this.batches(), this.outputOptions("collect", "arrays", options)) as never[];
  }

  /**
   * Gives the rows one by one, computing no more of them than are read where the query allows it.
   *
   * @example
   * ```ts
   * range(1e12).toLocalIterator().next().value; // => { id: 0 }
   * ```
   */
  toLocalIterator<R, const O extends CollectOptions = object>(
    this: DataFrame<R>,
    options?: O | boolean,
  ): IterableIterator<Collected<R, O>> {
    // PySpark's one argument, prefetchPartitions, means nothing here.
    const checked = this.outputOptions("toLocalIterator", "arrays", typeof options === "boolean" ? {} : options);
    return iterateRows(this.schema, this.batches(), checked) as IterableIterator<never>;
  }

  /**
   * Runs the query, and gives an array for each column.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }, { a: 2 }]).toColumns(); // => { a: [1, 2], b: ["x", null] }
   * ```
   */
  toColumns<R, const O extends ToColumnsOptions = object>(this: DataFrame<R>, options?: O): ColumnsOf<R, O> {
    return collectColumns(this.schema, this.batches(), this.outputOptions("toColumns", "typed", options)) as never;
  }

  /**
   * The first `num` rows.
   *
   * @example
   * ```ts
   * range(9).take(2); // => [{ id: 0 }, { id: 1 }]
   * ```
   */
  take<R, const O extends CollectOptions = object>(this: DataFrame<R>, num: number, options?: O): Collected<R, O>[] {
    return this.limit(num).collect(options);
  }

  /**
   * The first `n` rows, six by default, as in SparkR. For PySpark's `head()`, which gives one row, use `first`.
   *
   * @example
   * ```ts
   * range(9).head().length; // => 6
   * ```
   */
  head<R, const O extends CollectOptions = object>(this: DataFrame<R>, n = 6, options?: O): Collected<R, O>[] {
    return this.take(n, options);
  }

  /**
   * The first row, or `null` if there is none.
   *
   * @example
   * ```ts
   * range(5, 9).first(); // => { id: 5 }
   * ```
   */
  first<R, const O extends CollectOptions = object>(this: DataFrame<R>, options?: O): Collected<R, O> | null {
    return this.take(1, options).at(0) ?? null;
  }

  /**
   * The last `num` rows.
   *
   * @example
   * ```ts
   * range(9).tail(2); // => [{ id: 7 }, { id: 8 }]
   * ```
   */
  tail<R, const O extends CollectOptions = object>(this: DataFrame<R>, num: number, options?: O): Collected<R, O>[] {
    const count = checkInteger("The number of rows in tail", num);
    if (count < 0) {
      throw new MullionError("INVALID_LIMIT_LIKE_EXPRESSION", `tail takes 0 rows or more, not ${count}.`);
    }
    const last: DataFrame<R> = this.derive({ kind: "tail", input: this.relation, count });
    return last.collect(options);
  }

  /**
   * The number of rows.
   *
   * @example
   * ```ts
   * range(9).count(); // => 9
   * ```
   */
  count(): number {
    return this.project([callTerm("count", toLiteralTerm(1))]).firstValues()[0] as number;
  }

  /**
   * SparkR's name for {@link DataFrame.count}.
   *
   * @example
   * ```ts
   * range(9).nrow(); // => 9
   * ```
   */
  nrow(): number {
    return this.count();
  }

  /**
   * Whether there is no row. It stops at the first.
   *
   * @example
   * ```ts
   * range(1e12).isEmpty(); // => false
   * ```
   */
  isEmpty(): boolean {
    return this.project([]).limit(1).count() === 0;
  }

  /**
   * Calls a function with each row, in order.
   *
   * @example
   * ```ts
   * const seen = [];
   * range(3).foreach((row) => seen.push(row.id));
   * seen; // => [0, 1, 2]
   * ```
   */
  foreach<R>(this: DataFrame<R>, fn: (row: Collected<R>) => unknown): void {
    checkFunction("The argument of foreach", fn);
    for (const row of this.toLocalIterator()) fn(row);
  }

  /**
   * Calls a function with an iterator over the rows, once: a frame here is one partition.
   *
   * @example
   * ```ts
   * const sizes = [];
   * range(3).foreachPartition((rows) => sizes.push([...rows].length));
   * sizes; // => [3]
   * ```
   */
  foreachPartition<R>(this: DataFrame<R>, fn: (rows: IterableIterator<Collected<R>>) => unknown): void {
    checkFunction("The argument of foreachPartition", fn);
    fn(this.toLocalIterator() as IterableIterator<Collected<R>>);
  }

  /**
   * The values of the first row, of a frame that has one.
   *
   * @internal
   */
  firstValues(): unknown[] {
    return collectRows(this.schema, this.batches(), { arrays: true, timeZone: "UTC" })[0] as unknown[];
  }

  private outputOptions(method: string, shape: "arrays" | "typed", options: unknown): OutputOptions {
    const { timeZone, limits } = this.state.settings;
    return { ...checkOutputOptions(method, shape, options), timeZone, limits };
  }
}
