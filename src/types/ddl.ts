// Data types from DDL text.
import { type DataType, StructType } from "./data-type.js";
import { DdlReader } from "./ddl-reader.js";
import { typeFromJson } from "./nested-types.js";

export { parseDataType } from "./nested-types.js";

/** Reads `a int, b string` or `struct<a: int, b: string>`. */
export function parseSchema(text: string): StructType {
  return StructType.fromDDL(text);
}

/** Reads the type that starts at `offset` of a longer text. */
export function readDataType(text: string, offset: number): { type: DataType; end: number } {
  const reader = new DdlReader(text, offset);
  return { type: typeFromJson(reader.type()), end: reader.offset };
}
