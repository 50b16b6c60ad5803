import { checkString } from "../api/arguments.js";
import type { ClusterFrame, ClusterOptions, ClusterTarget } from "../api/cluster.js";
import type { DataFrame } from "../api/data-frame.js";
import { sourceFrame } from "../api/new-frames.js";
import type { SqlParameters } from "../api/session.js";
import { toSqlArguments } from "../api/to-term.js";
import { SessionState } from "../sql/session-state.js";
import { ClusterConfig } from "./cluster-config.js";
import { ClusterReader } from "./cluster-reader.js";
import type { Connection, RunContext } from "./connection.js";
import { RemoteFrame, signalOf } from "./remote-frame.js";
import { ClusterSource } from "./translate/cluster-source.js";
import { readMessage } from "./translate/files.js";
import type { RelationMessage } from "./translate/messages.js";
import { sqlMessage } from "./translate/sql.js";

/**
 * A session on a Spark cluster, which {@link connect} opens. `df.on(cluster)` runs any frame there. The frames that
 * it gives itself read the cluster's data, so they run only there.
 *
 * @example
 * ```ts
 * await range(4).agg({ total: sum("id") }).on(cluster).collect(); // => [{ total: 6 }]
 * ```
 * @group Cluster
 */
export class Cluster implements ClusterTarget {
  /** The server's host and port. */
  readonly endpoint: string;

  /** The session's settings. */
  readonly conf: ClusterConfig;

  /** Analyses the frames that read the cluster's data. */
  private readonly state = new SessionState();

  /** @internal */
  constructor(private readonly connection: Connection) {
    this.endpoint = connection.session.endpoint;
    this.conf = new ClusterConfig(connection.settings, this.state);
  }

  /**
   * A new reader of the cluster's files.
   *
   * @example
   * ```ts
   * await range(3).on(cluster).write.mode("overwrite").parquet("ids");
   * (await cluster.read.parquet("ids")).columns; // => ["id"]
   * ```
   */
  get read(): ClusterReader {
    return new ClusterReader(this, async (request) => this.frameOf(readMessage(request), `${request.format} files`));
  }

  /**
   * A table or a view in the cluster's catalog.
   *
   * @example
   * ```ts
   * await cluster.sql("CREATE OR REPLACE TEMP VIEW digits AS SELECT * FROM range(10)");
   * const digits = await cluster.table("digits");
   * await digits.filter(col("id").gt(6)).on(cluster).count(); // => 3
   * ```
   */
  async table(name: string): Promise<DataFrame> {
    const readType = {
      case: "namedTable",
      value: { unparsedIdentifier: checkString("The name of a table", name) },
    } as const;
    return this.frameOf({ relType: { case: "read", value: { readType } } }, `the table ${name}`);
  }

  /**
   * Any SQL that the cluster takes, with `:name` or `?` parameters bound as values. A statement takes effect now;
   * a query runs with the frame's actions.
   *
   * @example
   * ```ts
   * const df = await cluster.sql("SELECT upper(:name) AS name", { name: "o'neil" });
   * await df.on(cluster).first(); // => { name: "O'NEIL" }
   * ```
   */
  async sql(text: string, args?: SqlParameters, options?: ClusterOptions): Promise<DataFrame> {
    const input = sqlMessage(checkString("The text of sql", text), toSqlArguments(args ?? []));
    const context = this.context(signalOf("sql", options));
    const result = await this.connection.command({ commandType: { case: "sqlCommand", value: { input } } }, context);
    return this.frameOf(result ?? input, "the result of SQL", context);
  }

  /**
   * Cancels the work that still runs, and ends the session. Nothing then keeps the process alive.
   *
   * @example
   * ```ts
   * const other = await connect("sc://localhost:15002");
   * await other.close();
   * await range(1).on(other).count().catch((error) => error.condition); // => "NO_ACTIVE_SESSION"
   * ```
   */
  close(): Promise<void> {
    return this.connection.session.close();
  }

  /** @internal */
  attach<Row>(frame: DataFrame<Row>, options?: ClusterOptions): ClusterFrame<Row> {
    return new RemoteFrame(frame, this.connection, signalOf("on", options));
  }

  private async frameOf(relation: RelationMessage, description: string, context = this.context()): Promise<DataFrame> {
    const schema = await this.connection.schemaOf(relation, context);
    return sourceFrame(this.state, new ClusterSource(schema, description, relation, this.connection));
  }

  private context(signal?: AbortSignal): RunContext {
    return { settings: this.state.settings, signal };
  }
}
