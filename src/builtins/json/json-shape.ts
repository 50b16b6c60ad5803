// Infers a type from any number of JSON values.
import {
  ArrayType,
  BIGINT,
  BOOLEAN,
  type DataType,
  DOUBLE,
  STRING,
  StructField,
  StructType,
  TIMESTAMP,
  VOID,
} from "../../types/data-type.js";
import { fitsLong } from "../../types/value.js";
import type { FormatOptions } from "../text-format/format-options.js";
import { parseWholeNumber, type TextParser, type ValueFormats } from "../text-format/value-formats.js";
import { decimalTypeOf, widenInferred } from "../text-format/widen.js";
import { JsonContainer, type JsonNode, JsonNumber } from "./parse-json.js";

export interface JsonInference {
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly dropsAllNull: boolean;
  readonly parseTimestamp: TextParser | undefined;
}

export function jsonInferenceOf(options: FormatOptions, formats: ValueFormats): JsonInference {
  return {
    primitivesAsString: options.flag("primitivesAsString"),
    prefersDecimal: options.flag("prefersDecimal"),
    dropsAllNull: options.flag("dropFieldIfAllNull"),
    parseTimestamp: options.flag("inferTimestamp") ? formats.datetimeParser("timestamp") : undefined,
  };
}

function atomType(node: boolean | number | string | JsonNumber, inference: JsonInference): DataType {
  if (typeof node === "string") {
    const decimal = inference.prefersDecimal ? decimalTypeOf(node) : undefined;
    if (decimal?.kind === "decimal") return decimal;
    return inference.parseTimestamp?.(node) === undefined ? STRING : TIMESTAMP;
  }
  if (inference.primitivesAsString) return STRING;
  if (!(node instanceof JsonNumber)) return typeof node === "boolean" ? BOOLEAN : BIGINT;
  const whole = node.isWhole ? parseWholeNumber(node.text) : undefined;
  if (whole !== undefined && fitsLong(whole)) return BIGINT;
  return (node.isWhole || inference.prefersDecimal ? decimalTypeOf(node.text) : undefined) ?? DOUBLE;
}

/** What has been seen in one place of the JSON values. Values of different kinds there make it a string. */
export class JsonShape {
  private atom: DataType = VOID;
  private element: JsonShape | undefined;
  private fields: Map<string, JsonShape> | undefined;

  constructor(private readonly inference: JsonInference) {}

  add(node: JsonNode): void {
    if (node === null || node === "" || this.atom === STRING) return;
    if (!(node instanceof JsonContainer)) {
      this.atom = widenInferred(this.atom, atomType(node, this.inference));
    } else if (node.keys === undefined) {
      this.element ??= new JsonShape(this.inference);
      for (const value of node.values) this.element.add(value);
    } else {
      this.fields ??= new Map();
      for (let i = 0; i < node.keys.length; i++) this.field(node.keys[i]).add(node.values[i]);
    }
  }

  field(name: string): JsonShape {
    this.fields ??= new Map();
    let shape = this.fields.get(name);
    if (shape === undefined) this.fields.set(name, (shape = new JsonShape(this.inference)));
    return shape;
  }

  /** Undefined for what Spark leaves out of a schema, such as an object that never has a field. */
  type(): DataType | undefined {
    const { atom, element, fields } = this;
    const kinds = [atom !== VOID, element, fields].filter(Boolean).length;
    if (kinds > 1) return STRING;
    if (element !== undefined) {
      const elementType = element.type();
      return elementType && new ArrayType(elementType);
    }
    if (fields === undefined) return kinds === 1 ? atom : this.inference.dropsAllNull ? undefined : STRING;
    const typed = [...fields.keys()].sort().flatMap((name) => {
      const type = this.field(name).type();
      return type === undefined ? [] : [new StructField(name, type)];
    });
    return typed.length > 0 ? new StructType(typed) : undefined;
  }
}
