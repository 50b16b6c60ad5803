import { ArrayType, type DataType, MapType, StructField, StructType } from "../../types/data-type.js";

/** What is read from text or from a file may be NULL at every level, whatever its schema says. */
export function asNullable<Type extends DataType>(type: Type): Type;
export function asNullable(type: DataType): DataType {
  switch (type.kind) {
    case "array":
      return new ArrayType(asNullable(type.elementType));
    case "map":
      return new MapType(asNullable(type.keyType), asNullable(type.valueType));
    case "struct":
      return new StructType(
        type.fields.map((field) => new StructField(field.name, asNullable(field.dataType), true, field.metadata)),
      );
    default:
      return type;
  }
}
