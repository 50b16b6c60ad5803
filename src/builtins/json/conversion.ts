import { typeMismatch } from "../../errors/common.js";
import { type DataType, STRING, StructType } from "../../types/data-type.js";
import { isNested, partsOf } from "../../types/type-families.js";
import { sqlTypeName } from "../../types/type-text.js";
import type { Value } from "../../types/value.js";
import { type CallSite, scalar } from "../definition.js";
import {
  failsFast,
  labelOfFirst,
  optionsArgument,
  sampleArgument,
  schemaArgument,
} from "../text-format/call-arguments.js";
import { corruptColumnOf, malformedRecord } from "../text-format/malformed.js";
import { asNullable } from "../text-format/nullable.js";
import { ValueFormats } from "../text-format/value-formats.js";
import { JsonReader } from "./json-reader.js";
import { jsonInferenceOf, JsonShape } from "./json-shape.js";
import { isJsonArray, isJsonObject, JsonContainer, JsonParser, jsonSyntaxOf } from "./parse-json.js";

/** The keys of a JSON object are strings. */
export function isReadableFromJson(type: DataType): boolean {
  return (
    (type.kind !== "map" || type.keyType.kind === "string") &&
    partsOf(type).every((part) => isReadableFromJson(part.type))
  );
}

function textConverter(call: CallSite, type: DataType): (text: string) => Value {
  const options = optionsArgument(call, 2);
  const [syntax, failFast] = [jsonSyntaxOf(options), failsFast(call, options)];
  const reader = new JsonReader(new ValueFormats(options, call.settings), false);
  const convert = reader.converter(type);
  const corruptColumn = type.kind === "struct" ? corruptColumnOf(type, options, call.settings) : -1;
  const takesLoneObject = type.kind === "array" && type.elementType.kind === "struct";
  return (text) => {
    const parser = new JsonParser(text, syntax);
    if (parser.atEnd()) return null;
    const node = parser.value() ?? null;
    reader.isPartial = false;
    const value =
      convert(takesLoneObject && isJsonObject(node) ? new JsonContainer(undefined, [node], text) : node) ?? null;
    if (value !== null && !(reader.isPartial as boolean)) return value;
    if (failFast) throw malformedRecord(text);
    if (type.kind !== "struct") return value;
    return type.fields.map((_, i) => (i === corruptColumn ? text : ((value as readonly Value[] | null)?.[i] ?? null)));
  };
}

export const fromJson = scalar({
  name: "from_json",
  parameters: ["any", "any", "any"],
  required: 2,
  bind(call) {
    const type = asNullable(schemaArgument(call));
    const { kind } = call.args[0].type;
    if (kind !== "string" && kind !== "void") throw typeMismatch(`from_json reads a string, not ${kind}.`);
    if (!isNested(type) || !isReadableFromJson(type)) {
      throw typeMismatch(`from_json gives a struct, an array or a map with string keys, not ${type.simpleString()}.`);
    }
    const label = type.kind === "map" ? (): string => "entries" : labelOfFirst("from_json");
    return { type, nullable: true, label, row: textConverter(call, type) };
  },
});

export const schemaOfJson = scalar({
  name: "schema_of_json",
  parameters: ["any", "any"],
  required: 1,
  label: labelOfFirst("schema_of_json"),
  bind(call) {
    const [text, options] = [sampleArgument(call), optionsArgument(call, 1)];
    const parser = new JsonParser(text, jsonSyntaxOf(options));
    const node = parser.atEnd() ? null : parser.value();
    if (node === undefined) throw malformedRecord(text);
    const shape = new JsonShape(jsonInferenceOf(options, new ValueFormats(options, call.settings)));
    shape.add(node);
    const fallback = isJsonArray(node)
      ? "ARRAY<STRUCT<>>"
      : sqlTypeName(isJsonObject(node) ? new StructType() : STRING);
    const type = shape.type();
    const name = type === undefined ? fallback : sqlTypeName(type);
    return { type: STRING, nullable: false, row: () => name };
  },
});
