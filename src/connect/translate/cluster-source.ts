import { MullionError } from "../../errors/mullion-error.js";
import type { DataSource } from "../../plan/data-source.js";
import type { StructType } from "../../types/data-type.js";
import type { RelationMessage } from "./messages.js";

/** Rows that only a cluster can read: its files, its tables, or a query's result. */
export class ClusterSource implements DataSource {
  readonly origin = { kind: "cluster" } as const;

  constructor(
    readonly schema: StructType,
    readonly description: string,
    readonly relation: RelationMessage,
    /** The connection that the relation means something to. */
    readonly owner: object,
  ) {}

  read(): never {
    throw new MullionError(
      "CLUSTER_DATA_READ_LOCALLY",
      `This frame reads ${this.description} on a cluster, so it cannot run here. Run it there: await df.on(cluster).collect().`,
    );
  }
}
