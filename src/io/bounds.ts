import type { ColumnBound } from "../plan/data-source.js";
import type { DataType } from "../types/data-type.js";
import { comparatorOf } from "../types/ordering.js";
import type { Value } from "../types/value.js";

/** Whether some value from `min` to `max` is within the bound. */
export function mayHold({ comparison, value }: ColumnBound, type: DataType, min: Value, max: Value): boolean {
  const compare = comparatorOf(type);
  switch (comparison) {
    case "=":
      return compare(min, value) <= 0 && compare(max, value) >= 0;
    case "<":
      return compare(min, value) < 0;
    case "<=":
      return compare(min, value) <= 0;
    case ">":
      return compare(max, value) > 0;
    case ">=":
      return compare(max, value) >= 0;
  }
}
