/**
 * Runs DataFrames on Apache Spark, through Spark Connect.
 *
 * @module mullion/connect
 */
// A program may import nothing else, and still needs the terminal for its progress.
import "../node.js";

export type { Cluster } from "./cluster.js";
export type { ClusterConfig } from "./cluster-config.js";
export type { ClusterReader } from "./cluster-reader.js";
export { connect, type ConnectOptions } from "./connect.js";
