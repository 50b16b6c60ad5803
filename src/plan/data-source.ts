import type { StructType } from "../types/data-type.js";
import type { Value } from "../types/value.js";
import type { Batch } from "../vector/batch.js";
import type { Plan } from "./plan.js";

/** Something known of every row that the query keeps. `value` has the column's type and is not NULL. */
export interface ColumnBound {
  readonly column: number;
  readonly comparison: "=" | "<" | "<=" | ">" | ">=";
  readonly value: Value;
}

export interface ReadRequest {
  /** Positions in the source's schema. Each batch holds just these columns, in this order. */
  readonly columns: readonly number[];
  /** The source may skip rows outside these bounds; it need not. */
  readonly bounds: readonly ColumnBound[];
}

/** Where a source's rows are, which decides whether and how a cluster can get at them. */
export type SourceOrigin =
  | { readonly kind: "memory" }
  | { readonly kind: "files"; readonly paths: readonly string[] }
  | { readonly kind: "cache"; readonly plan: Plan }
  | { readonly kind: "cluster" };

/** A leaf of a plan. Nothing is read before `read` is iterated, and each run of a query reads anew. */
export interface DataSource {
  readonly schema: StructType;
  readonly origin: SourceOrigin;
  /** A few words for `explain`. */
  readonly description: string;
  read(request: ReadRequest): Iterable<Batch>;
}
