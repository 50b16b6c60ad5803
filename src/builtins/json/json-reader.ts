// Turns parsed JSON into values of a schema.
import type { DataType, IntegralType, StructType } from "../../types/data-type.js";
import { MICROS_PER_SECOND } from "../../types/datetime/calendar.js";
import { validMicros } from "../../types/datetime/text.js";
import { fitsIntegral } from "../../types/integral.js";
import { type Exact, MapValue, multiplyExact, type Value } from "../../types/value.js";
import { decimalOf, parseWholeNumber, type ValueFormats } from "../text-format/value-formats.js";
import { bareJsonText } from "./json-text.js";
import { isJsonArray, isJsonObject, JsonContainer, type JsonNode, JsonNumber } from "./parse-json.js";

/** Gives undefined for JSON that is no value of its type. */
export type JsonConverter = (node: JsonNode) => Value | undefined;

const NON_NUMERIC = /^(?:NaN|[+-]?Infinity|[+-]INF)$/;
const BASE64 = /^[A-Za-z\d+/\s]*={0,2}$/;

function wholeNumberOf(node: JsonNode): Exact | undefined {
  if (typeof node === "number") return node;
  return node instanceof JsonNumber ? parseWholeNumber(node.text) : undefined;
}

function integralOf(node: JsonNode, type: IntegralType): Exact | undefined {
  const value = wholeNumberOf(node);
  // Spark's parser takes an unsigned byte as a tinyint too.
  if (type.kind === "tinyint" && typeof value === "number" && value > 127 && value < 256) return value - 256;
  return value !== undefined && fitsIntegral(value, type) ? value : undefined;
}

function doubleOf(node: JsonNode): number | undefined {
  if (typeof node === "number") return node;
  if (typeof node === "string") return NON_NUMERIC.test(node) ? new JsonNumber(node, false).value : undefined;
  return node instanceof JsonNumber ? node.value : undefined;
}

function bytesOf(node: JsonNode): Uint8Array | undefined {
  if (typeof node !== "string" || !BASE64.test(node)) return undefined;
  const packed = node.replace(/\s/g, "");
  return packed.length % 4 === 0 ? Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)) : undefined;
}

function sourceText(node: JsonNode): string {
  return node instanceof JsonContainer ? node.source : node instanceof JsonNumber ? node.text : String(node);
}

export class JsonReader {
  /** Set when a struct is given with NULL in place of a field that did not fit. Its user clears it. */
  isPartial = false;

  /** With `keepsSource`, what is read as a string but is none keeps its spelling, as in Spark's file reader. */
  constructor(
    private readonly formats: ValueFormats,
    private readonly keepsSource: boolean,
  ) {}

  converter(type: DataType): JsonConverter {
    const convert = this.presentConverter(type);
    return (node) => (node === null ? null : convert(node));
  }

  private presentConverter(type: DataType): JsonConverter {
    const parse = this.formats.parser(type);
    const fromText: JsonConverter = (node) => (typeof node === "string" ? parse(node) : undefined);
    switch (type.kind) {
      case "boolean":
        return (node) => (typeof node === "boolean" ? node : undefined);
      case "tinyint":
      case "smallint":
      case "int":
      case "bigint":
        return (node) => integralOf(node, type);
      case "float":
        return (node) => {
          const value = doubleOf(node);
          return value === undefined ? undefined : Math.fround(value);
        };
      case "double":
        return doubleOf;
      case "decimal":
        return (node) =>
          typeof node === "number" || node instanceof JsonNumber ? decimalOf(sourceText(node), type) : fromText(node);
      case "string":
        return this.keepsSource ? sourceText : bareJsonText;
      case "binary":
        return bytesOf;
      case "timestamp":
        return (node) => {
          const seconds = wholeNumberOf(node);
          return seconds === undefined ? fromText(node) : validMicros(multiplyExact(seconds, MICROS_PER_SECOND));
        };
      case "array": {
        const convert = this.converter(type.elementType);
        return (node) => (isJsonArray(node) ? convertAll(node.values, convert) : undefined);
      }
      case "map": {
        const convert = this.converter(type.valueType);
        return (node) => (isJsonObject(node) ? mapOf(node.keys, convertAll(node.values, convert)) : undefined);
      }
      case "struct":
        return this.structConverter(type);
      default:
        return fromText;
    }
  }

  private structConverter({ fields }: StructType): JsonConverter {
    const positions = new Map(fields.map((field, position) => [field.name, position]));
    const converters = fields.map((field) => this.converter(field.dataType));
    return (node) => {
      if (!isJsonObject(node)) return undefined;
      const row = new Array<Value>(fields.length).fill(null);
      for (let i = 0; i < node.keys.length; i++) {
        const position = positions.get(node.keys[i]);
        if (position === undefined) continue;
        const value = converters[position](node.values[i]);
        if (value === undefined) this.isPartial = true;
        else row[position] = value;
      }
      return row;
    };
  }
}

function convertAll(nodes: readonly JsonNode[], convert: JsonConverter): Value[] | undefined {
  const values = nodes.map(convert);
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** Of a repeated key, the last value counts. */
function mapOf(keys: readonly string[], values: readonly Value[] | undefined): MapValue | undefined {
  if (values === undefined) return undefined;
  const entries = new Map(keys.map((key, index) => [key, values[index]]));
  return new MapValue([...entries.keys()], [...entries.values()]);
}
