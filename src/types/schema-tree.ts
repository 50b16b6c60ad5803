import type { DataType, StructType } from "./data-type.js";

/** A line of the tree: a name, a type, and what is said of its NULLs. */
type Branch = readonly [name: string, type: DataType, nulls: string];

function branchesOf(type: DataType): Branch[] {
  switch (type.kind) {
    case "struct":
      return type.fields.map((field) => [field.name, field.dataType, ` (nullable = ${field.nullable})`]);
    case "array":
      return [["element", type.elementType, ` (containsNull = ${type.containsNull})`]];
    case "map":
      return [
        ["key", type.keyType, ""],
        ["value", type.valueType, ` (valueContainsNull = ${type.valueContainsNull})`],
      ];
    default:
      return [];
  }
}

function treeLines(parent: DataType, prefix: string, depth: number): string {
  if (depth === 0) return "";
  return branchesOf(parent)
    .map(([name, type, nulls]) => {
      const shownName = name.replace(/[\n\r\t]/g, (control) => JSON.stringify(control).slice(1, -1));
      return `${prefix}-- ${shownName}: ${type.typeName()}${nulls}\n${treeLines(type, `${prefix}    |`, depth - 1)}`;
    })
    .join("");
}

/** What `printSchema` prints, each line ended. A depth below 1 means no limit. */
export function schemaTree(schema: StructType, maxDepth = Infinity): string {
  return `root\n${treeLines(schema, " |", maxDepth >= 1 ? Math.floor(maxDepth) : Infinity)}`;
}
