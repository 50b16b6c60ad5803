// Writes an expression as Spark does in a generated column name.
import { literalLabel, sqlTypeName } from "../types/literal-text.js";
import { partsOf } from "../types/type-families.js";
import type { AggregateCall, Call, Expression, SortKey } from "./expression.js";
import { windowLabel } from "./window-label.js";

export function sortKeyLabel({ expression, descending, nullsFirst }: SortKey): string {
  return `${labelOf(expression)} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}

function aggregateLabel({ name, args, label, distinct, withinGroup }: AggregateCall): string {
  if (label !== undefined) return label([...args, ...withinGroup.map((key) => key.expression)].map(labelOf));
  const order = withinGroup.length === 0 ? "" : ` WITHIN GROUP (ORDER BY ${withinGroup.map(sortKeyLabel).join(", ")})`;
  return `${name}(${distinct ? "DISTINCT " : ""}${args.map(labelOf).join(", ")})${order}`;
}

export function callLabel({ name, label }: Pick<Call, "name" | "label">, args: readonly string[]): string {
  return label?.(args) ?? `${name}(${args.join(", ")})`;
}

export function labelOf(node: Expression): string {
  switch (node.kind) {
    case "literal":
      return node.label ?? literalLabel(node.value, node.type);
    case "attribute":
      return node.name;
    case "outer":
      return `outer(${node.attribute.name})`;
    case "cast":
      if (node.implicit || partsOf(node.type).length > 0) return labelOf(node.child);
      return `${node.mode === "try" ? "TRY_CAST" : "CAST"}(${labelOf(node.child)} AS ${sqlTypeName(node.type)})`;
    case "lambda":
      return `lambdafunction(${[node.body, ...node.parameters].map(labelOf).join(", ")})`;
    case "window":
      return windowLabel(node, labelOf);
    case "aggregate":
      return aggregateLabel(node) + (node.filter === undefined ? "" : ` FILTER (WHERE ${labelOf(node.filter)})`);
    default:
      return callLabel(node, node.args.map(labelOf));
  }
}
