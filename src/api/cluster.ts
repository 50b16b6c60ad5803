// What `df.on(cluster)` needs of a cluster. The client is in src/connect, and nothing here loads it.
import type { DataFrame } from "./data-frame.js";
import type { WriterBase } from "./files/writer-base.js";
import type { CollectOptions, ShowOptions, ToColumnsOptions } from "./output/options.js";
import type { Collected, ColumnsOf } from "./typing/output.js";

/**
 * A place other than this process where a frame's query can run. `connect` in `mullion/connect` gives one.
 *
 * @group Cluster
 */
export interface ClusterTarget {
  /** The server's host and port. */
  readonly endpoint: string;
  /** @internal */
  attach<Row>(frame: DataFrame<Row>, options?: ClusterOptions): ClusterFrame<Row>;
}

/**
 * What {@link DataFrame.on} takes for all of a frame's actions, and an action that has options takes for itself.
 *
 * @group Cluster
 */
export interface ClusterOptions {
  /** An `AbortSignal`, which stops the work on the server and fails the action with `OPERATION_CANCELED`. */
  readonly signal?: { readonly aborted: boolean };
}

/**
 * The methods of {@link DataFrameWriter}, for paths and tables on the cluster. Each write gives a promise, and is never
 * sent twice.
 *
 * @group Cluster
 */
export type ClusterWriter = WriterBase<Promise<void>>;

/**
 * A frame's actions on a cluster. Each gives what the {@link DataFrame} method of its name does, as a promise.
 * In `for await` it gives the rows as they arrive.
 *
 * @example
 * ```ts
 * const remote = range(3).mutate({ twice: col("id").multiply(2) }).on(cluster);
 * await remote.count(); // => 3
 * await remote.head(1); // => [{ id: 0, twice: 0 }]
 * let total = 0;
 * for await (const { twice } of remote) total += twice;
 * total; // => 6
 * ```
 * @group Cluster
 */
export interface ClusterFrame<Row = unknown> extends AsyncIterable<Collected<Row>> {
  /** A new writer, whose work is done on the cluster. */
  readonly write: ClusterWriter;
  /** Every row. */
  collect<const O extends CollectOptions & ClusterOptions = object>(options?: O): Promise<Collected<Row, O>[]>;
  /** The first `n` rows, six unless given. */
  head<const O extends CollectOptions & ClusterOptions = object>(n?: number, options?: O): Promise<Collected<Row, O>[]>;
  /** The first row, or `null`. */
  first<const O extends CollectOptions & ClusterOptions = object>(options?: O): Promise<Collected<Row, O> | null>;
  /** The rows as they arrive, holding only a batch at a time. Leaving the loop early stops the work. */
  toLocalIterator<const O extends CollectOptions & ClusterOptions = object>(
    options?: O,
  ): AsyncIterableIterator<Collected<Row, O>>;
  /** An array for each column. */
  toColumns<const O extends ToColumnsOptions & ClusterOptions = object>(options?: O): Promise<ColumnsOf<Row, O>>;
  /** The rows as the bytes of an Arrow IPC stream. */
  toArrow(options?: ClusterOptions): Promise<Uint8Array>;
  /** The number of rows. */
  count(options?: ClusterOptions): Promise<number>;
  /** Prints the first rows. */
  show(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): Promise<void>;
  /** The text that `show` prints. */
  showString(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): Promise<string>;
  /** Prints Spark's plan: `true` for every stage, or a mode such as `"formatted"`. Columns stand in it as `c1`, `c2`. */
  explain(extended?: boolean | string): Promise<void>;
  /** The text that `explain` prints. */
  explainString(extended?: boolean | string): Promise<string>;
}
