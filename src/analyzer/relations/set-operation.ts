// UNION, INTERSECT and EXCEPT.
import { commonType } from "../../builtins/coercion/common-type.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Attribute } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, SetRelation } from "../../plan/relation.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { castColumns, commonColumnType } from "../column-types.js";
import type { Context } from "../context.js";
import { opaque } from "../derive.js";
import { columnFor } from "../operators.js";
import { alignByName } from "./by-name.js";
import { checkComparable } from "./row-picks.js";

function commonTypes(operation: string, left: Plan, right: Plan, settings: Settings): DataType[] {
  const keyword = operation.toUpperCase();
  if (left.output.length !== right.output.length) {
    throw new MullionError(
      "NUM_COLUMNS_MISMATCH",
      `${keyword} needs as many columns on each side, and has ${left.output.length} and ${right.output.length}.`,
    );
  }
  return left.output.map(({ name, type }, index) => {
    const other = right.output[index].type;
    const common =
      operation === "union" ? commonColumnType(type, other, settings) : commonType([type, other], settings);
    if (common !== undefined) return common;
    throw new MullionError(
      "INCOMPATIBLE_COLUMN_TYPE",
      `${keyword} finds ${type.simpleString()} and ${other.simpleString()} in column "${name}". Cast one side.`,
    );
  });
}

/** The left side's columns, so that `df.col` still finds them; but a column that stands there twice becomes two. */
function outputOf(left: Plan, right: Plan, types: readonly DataType[]): Attribute[] {
  const seen = new Set<number>();
  return left.output.map((column, index) => {
    const merged = { ...column, type: types[index], nullable: column.nullable || right.output[index].nullable };
    return seen.size < seen.add(column.id).size ? merged : columnFor(column.name, merged);
  });
}

/** Under a DISTINCT, that of a part is needless. */
function partsOfUnion(plan: Plan, all: boolean): readonly Plan[] {
  const inner = !all && plan.kind === "distinct" && plan.keys === plan.output ? plan.input : plan;
  return inner.kind === "union" ? inner.inputs : [plan];
}

/** A chain of unions becomes one operator. Only the longer side is spread, or `df.union(df)` would double each time. */
function unionInputs(left: Plan, right: Plan, all: boolean): Plan[] {
  const [lefts, rights] = [partsOfUnion(left, all), partsOfUnion(right, all)];
  return lefts.length >= rights.length ? [...lefts, right] : [left, ...rights];
}

export function analyzeSetOperation(relation: SetRelation, context: Context): AnalyzedRelation {
  const { operation, all, byName } = relation;
  const { settings } = context;
  const first = context.analyze(relation.left);
  const second = context.analyze(relation.right);
  const sides = byName
    ? alignByName(first.plan, second.plan, byName.allowMissingColumns, settings)
    : [first.plan, second.plan];
  const types = commonTypes(operation, sides[0], sides[1], settings);
  const [left, right] = sides.map((side) => castColumns(side, types, settings));
  const output = outputOf(left, right, types);
  if (operation !== "union" || !all) checkComparable(output);
  if (operation !== "union") return opaque(first, { kind: "setOperation", operation, all, left, right, output });
  const union: Plan = { kind: "union", inputs: unionInputs(left, right, all), output };
  return opaque(first, all ? union : { kind: "distinct", input: union, keys: output, output });
}
