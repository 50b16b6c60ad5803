import { BaseType, type DataType } from "../types/data-type.js";
import { parseDataType } from "../types/ddl.js";
import { wrongArgument } from "./arguments.js";

/** A data type, or its DDL text. `argument` names the place, should it be neither. */
export function toType(argument: string, type: unknown): DataType {
  if (type instanceof BaseType) return type as DataType;
  if (typeof type === "string") return parseDataType(type);
  throw wrongArgument(argument, 'a data type or its text, such as "int"', type);
}
