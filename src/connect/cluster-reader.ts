import type { DataFrame } from "../api/data-frame.js";
import { type LoadRequest, ReaderBase } from "../api/files/reader-base.js";
import type { Cluster } from "./cluster.js";

/**
 * Makes frames from the files that a cluster can reach: `cluster.read`. It takes every format and option that Spark
 * has there. Spark works out the schema, so each frame comes as a promise.
 *
 * @example
 * ```ts
 * await range(3).on(cluster).write.mode("overwrite").csv("numbers", { header: true });
 * const numbers = await cluster.read.csv("numbers", { header: true, inferSchema: true });
 * numbers.dtypes; // => [["id", "int"]]
 * ```
 * @group Cluster
 */
export class ClusterReader extends ReaderBase<Promise<DataFrame>> {
  /** @internal */
  constructor(
    private readonly cluster: Cluster,
    private readonly send: (request: LoadRequest) => Promise<DataFrame>,
  ) {
    super();
  }

  /**
   * The same as {@link Cluster.table}.
   *
   * @example
   * ```ts
   * await cluster.sql("CREATE OR REPLACE TEMP VIEW one AS SELECT 1 AS n");
   * (await cluster.read.table("one")).columns; // => ["n"]
   * ```
   */
  table(name: string): Promise<DataFrame> {
    return this.cluster.table(name);
  }

  /** @internal */
  protected open(request: LoadRequest): Promise<DataFrame> {
    return this.send(request);
  }
}
