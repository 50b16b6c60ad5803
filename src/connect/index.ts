/**
 * Runs DataFrames on Apache Spark, through Spark Connect.
 *
 * @module mullion/connect
 */
export type { Cluster } from "./cluster.js";
export type { ClusterConfig } from "./cluster-config.js";
export type { ClusterReader } from "./cluster-reader.js";
export { connect, type ConnectOptions } from "./connect.js";
