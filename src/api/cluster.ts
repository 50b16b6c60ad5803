// What `df.on(cluster)` needs of a cluster. The client is in src/connect, and nothing here loads it.
import type { DataFrame } from "./data-frame.js";
import type { CollectOptions, ShowOptions, ToColumnsOptions } from "./output/options.js";
import type { Collected, ColumnsOf } from "./typing/output.js";

/**
 * A place other than this process where a frame's query can run. `connect` in `mullion/connect` gives one.
 *
 * @group Cluster
 */
export interface ClusterTarget {
  /** The actions of a frame, to run there. {@link DataFrame.on} calls this. */
  attach<Row>(frame: DataFrame<Row>): ClusterFrame<Row>;
}

/**
 * A frame's actions on a cluster. Each gives what the {@link DataFrame} method of its name does, as a promise.
 *
 * @group Cluster
 */
export interface ClusterFrame<Row = unknown> {
  /** Every row. */
  collect<const O extends CollectOptions = object>(options?: O): Promise<Collected<Row, O>[]>;
  /** An array for each column. */
  toColumns<const O extends ToColumnsOptions = object>(options?: O): Promise<ColumnsOf<Row, O>>;
  /** The number of rows. */
  count(): Promise<number>;
  /** Prints the first rows. */
  show(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): Promise<void>;
  /** The text that `show` prints. */
  showString(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): Promise<string>;
}
