import { hexText } from "./bytes.js";
import type { DataType } from "./data-type.js";
import { textOf } from "./value-text.js";
import type { MapValue, Value } from "./value.js";

export { sqlTypeName } from "./type-text.js";

/** A constant as it stands in a generated column name, where strings have no quotes and numbers no suffix. */
export function literalLabel(value: Value, type: DataType, timeZone = "UTC"): string {
  if (value === null) return "NULL";
  const text = (): string => textOf(type, timeZone, "legacyCast")(value);
  switch (type.kind) {
    case "binary":
      return `X'${hexText(value as Uint8Array)}'`;
    case "date":
    case "timestamp":
    case "timestamp_ntz":
    case "interval":
      return `${type.kind.toUpperCase()} '${text()}'`;
    case "array": {
      const elements = (value as readonly Value[]).map((element) => literalLabel(element, type.elementType, timeZone));
      return `ARRAY(${elements.join(", ")})`;
    }
    case "map": {
      const { keys, values } = value as MapValue;
      const entries = keys.flatMap((key, index) => [
        literalLabel(key, type.keyType, timeZone),
        literalLabel(values[index], type.valueType, timeZone),
      ]);
      return `MAP(${entries.join(", ")})`;
    }
    case "struct": {
      const fields = type.fields.map(
        ({ name, dataType }, index) =>
          `'${name}', ${literalLabel((value as readonly Value[])[index], dataType, timeZone)}`,
      );
      return `NAMED_STRUCT(${fields.join(", ")})`;
    }
    default:
      return text();
  }
}
