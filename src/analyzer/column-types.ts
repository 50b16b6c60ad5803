// Finds the type of a column that is made of several: in a set operation, IN, VALUES or an unpivot.
import { castTo } from "../builtins/cast/cast.js";
import { commonType } from "../builtins/coercion/common-type.js";
import type { Expression } from "../plan/expression.js";
import { project } from "../plan/operators.js";
import type { Plan } from "../plan/plan.js";
import { Settings } from "../settings/settings.js";
import type { DataType } from "../types/data-type.js";
import { partsOf, sameType } from "../types/type-families.js";
import { columnFor } from "./operators.js";

/** Whether the types differ in nothing but the names of their fields. */
function sameLayout(left: DataType, right: DataType): boolean {
  const [ours, theirs] = [partsOf(left), partsOf(right)];
  if (ours.length === 0) return sameType(left, right);
  return (
    left.kind === right.kind &&
    ours.length === theirs.length &&
    ours.every(({ type }, i) => sameLayout(type, theirs[i].type))
  );
}

export function commonColumnType(left: DataType, right: DataType, settings: Settings): DataType | undefined {
  return commonType([left, right], settings) ?? (sameLayout(left, right) ? left : undefined);
}

export function castColumns(plan: Plan, types: readonly DataType[], settings: Settings): Plan {
  const values = plan.output.map((column, index) => castTo(column, types[index], settings));
  if (values.every((value, index) => value === plan.output[index])) return plan;
  return project(
    plan,
    values,
    values.map((value, index) => (value.kind === "attribute" ? value : columnFor(plan.output[index].name, value))),
  );
}

/** The type of cells that are stacked into one column. Spark widens these as if ANSI mode were off. */
export function commonCellType(cells: readonly Expression[], settings: Settings): DataType | undefined {
  const types = new Set(cells.map(({ type }) => type));
  return commonType([...types], settings.set("spark.sql.ansi.enabled", "false"), "numeric");
}
