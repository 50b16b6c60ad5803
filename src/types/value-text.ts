import { hexText, utf8Text } from "./bytes.js";
import type { DataType } from "./data-type.js";
import { intervalText } from "./datetime/interval-text.js";
import { dateText, timestampNtzText, timestampText } from "./datetime/text.js";
import { decimalText, scientificDecimalText } from "./decimal.js";
import { doubleText, floatText } from "./float-text.js";
import type { Exact, MapValue, Value } from "./value.js";

/** A cast writes `null` and a binary's text; `show` writes `NULL` and its bytes. Without ANSI mode a tiny decimal is `1E-8`. */
export type TextStyle = "cast" | "legacyCast" | "show";

type Writer = (value: Value) => string;

function presentTextOf(type: DataType, timeZone: string, style: TextStyle): (value: never) => string {
  const nested = (inner: DataType): Writer => textOf(inner, timeZone, style);
  switch (type.kind) {
    case "float":
      return floatText;
    case "double":
      return doubleText;
    case "decimal":
      return (value: Exact) => (style === "legacyCast" ? scientificDecimalText : decimalText)(value, type.scale);
    case "binary":
      return style === "show" ? (bytes: Uint8Array) => `[${hexText(bytes, " ")}]` : utf8Text;
    case "date":
      return dateText;
    case "timestamp":
      return (micros: Exact) => timestampText(micros, timeZone);
    case "timestamp_ntz":
      return timestampNtzText;
    case "year_month_interval":
    case "day_time_interval":
    case "interval":
      return (value) => intervalText(value, type);
    case "array": {
      const element = nested(type.elementType);
      return (elements: readonly Value[]) => `[${elements.map(element).join(", ")}]`;
    }
    case "map": {
      const [keyText, valueText] = [nested(type.keyType), nested(type.valueType)];
      return ({ keys, values }: MapValue) =>
        `{${keys.map((key, index) => `${keyText(key)} -> ${valueText(values[index])}`).join(", ")}}`;
    }
    case "struct": {
      const fields = type.fields.map((field) => nested(field.dataType));
      return (values: readonly Value[]) => `{${fields.map((field, index) => field(values[index])).join(", ")}}`;
    }
    default:
      return String;
  }
}

/** Writes values of a type as Spark does, NULL included. */
export function textOf(type: DataType, timeZone: string, style: TextStyle): Writer {
  const write = presentTextOf(type, timeZone, style) as Writer;
  const nullText = style === "show" ? "NULL" : "null";
  return (value) => (value === null ? nullText : write(value));
}
