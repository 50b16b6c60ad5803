import { BaseType, type DataType, StructType } from "../types/data-type.js";
import { parseDataType, parseSchema } from "../types/ddl.js";
import { wrongArgument } from "./arguments.js";

/** A data type, or its DDL text. `argument` names the place, should it be neither. */
export function toType(argument: string, type: unknown): DataType {
  if (type instanceof BaseType) return type as DataType;
  if (typeof type === "string") return parseDataType(type);
  throw wrongArgument(argument, 'a data type or its text, such as "int"', type);
}

/** A `StructType`, or its DDL text. */
export function toSchema(argument: string, schema: unknown): StructType {
  if (schema instanceof StructType) return schema;
  if (typeof schema === "string") return parseSchema(schema);
  throw wrongArgument(argument, 'a StructType or its text, such as "id int, name string"', schema);
}
