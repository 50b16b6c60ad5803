// Types as SQL writes them.
import type { DataType, StructField } from "./data-type.js";

/** Puts a name in backticks unless it is a plain word. */
function quoteIfNeeded(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}

/** A field's name and type, `NOT NULL` and comment, with `separator` after the name. */
export function fieldDdl(field: StructField, separator: string): string {
  const { comment } = field.metadata;
  const constraint = field.nullable ? "" : " NOT NULL";
  const note = typeof comment === "string" ? ` COMMENT '${comment.replace(/['\\]/g, "\\$&")}'` : "";
  return `${quoteIfNeeded(field.name)}${separator}${sqlTypeName(field.dataType)}${constraint}${note}`;
}

/** Such as `ARRAY<DECIMAL(5,2)>`. */
export function sqlTypeName(type: DataType): string {
  switch (type.kind) {
    case "array":
      return `ARRAY<${sqlTypeName(type.elementType)}>`;
    case "map":
      return `MAP<${sqlTypeName(type.keyType)}, ${sqlTypeName(type.valueType)}>`;
    case "struct":
      return `STRUCT<${type.fields.map((field) => fieldDdl(field, ": ")).join(", ")}>`;
    default:
      return type.simpleString().toUpperCase();
  }
}
