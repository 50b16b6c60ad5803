import type { AnalyzedRelation } from "../../plan/relation.js";
import type { Column } from "../column.js";

/**
 * A DataFrame, where a Column takes one as a subquery.
 *
 * @group Type helpers
 */
export interface Subquery {
  /** @internal */
  readonly relation: AnalyzedRelation;
  /** Whether the subquery has any row. */
  exists(): Column<boolean, never>;
}

export function isSubquery(value: unknown): value is Subquery {
  return typeof value === "object" && value !== null && "relation" in value && "exists" in value;
}
