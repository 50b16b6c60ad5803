import { conjunctsOf } from "../builtins/predicates.js";
import type { ColumnBound } from "../plan/data-source.js";
import { isCallOf } from "../plan/expression-tree.js";
import type { Expression } from "../plan/expression.js";
import { isIntegral, sameType } from "../types/type-families.js";

type Comparison = ColumnBound["comparison"];

/** `column` is the id of an attribute here. */
type ColumnComparison = ColumnBound;

const MIRRORED = new Map<string, Comparison>([
  ["=", "="],
  ["==", "="],
  ["<", ">"],
  ["<=", ">="],
  [">", "<"],
  [">=", "<="],
]);

function compare(operand: Expression, comparison: Comparison | undefined, constant: Expression): ColumnComparison[] {
  // A whole number is held the same way in every width.
  const widened =
    operand.kind === "cast" && operand.implicit && isIntegral(operand.type) && isIntegral(operand.child.type);
  const column = widened ? operand.child : operand;
  if (comparison === undefined || column.kind !== "attribute" || constant.kind !== "literal") return [];
  const { value } = constant;
  return value === null || Number.isNaN(value) || !sameType(operand.type, constant.type)
    ? []
    : [{ column: column.id, comparison, value }];
}

/** What a condition demands of single columns, by comparing them with constants. */
export function columnComparisonsOf(condition: Expression): ColumnComparison[] {
  return conjunctsOf(condition).flatMap((conjunct) => {
    if (isCallOf(conjunct, "between")) {
      const [operand, low, high] = conjunct.args;
      return [...compare(operand, ">=", low), ...compare(operand, "<=", high)];
    }
    if (!isCallOf(conjunct, ...MIRRORED.keys())) return [];
    const [left, right] = conjunct.args;
    const mirrored = MIRRORED.get(conjunct.name);
    return [...compare(left, mirrored && MIRRORED.get(mirrored), right), ...compare(right, mirrored, left)];
  });
}
