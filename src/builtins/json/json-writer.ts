import type { DataType, StructType } from "../../types/data-type.js";
import { doubleText, floatText } from "../../types/float-text.js";
import { isNumeric } from "../../types/type-families.js";
import type { MapValue, Value } from "../../types/value.js";
import type { FormatOptions } from "../text-format/format-options.js";
import type { ValueFormats } from "../text-format/value-formats.js";
import { floatingJson, quoteJson } from "./json-text.js";

type Write = (value: Value) => string;
type Member = readonly [quotedKey: string, json: string];

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return btoa(text);
}

function escapeNonAscii(json: string): string {
  return json.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

class JsonWriters {
  private readonly ignoresNulls: boolean;
  private readonly pretty: boolean;
  private readonly sortsKeys: boolean;

  constructor(
    options: FormatOptions,
    private readonly formats: ValueFormats,
  ) {
    this.ignoresNulls = options.flag("ignoreNullFields", true);
    this.pretty = options.flag("pretty");
    this.sortsKeys = options.flag("sortKeys");
  }

  /** `depth` counts the objects around the value. */
  of(type: DataType, depth: number): Write {
    const write = this.present(type, depth) as Write;
    return (value) => (value === null ? "null" : write(value));
  }

  private present(type: DataType, depth: number): (value: never) => string {
    switch (type.kind) {
      case "float":
      case "double":
        return (value: number) => floatingJson(value, type.kind === "float" ? floatText : doubleText);
      case "binary":
        return (bytes: Uint8Array) => `"${base64Of(bytes)}"`;
      case "array": {
        const write = this.of(type.elementType, depth);
        if (!this.pretty) return (elements: readonly Value[]) => `[${elements.map(write).join()}]`;
        return (elements: readonly Value[]) => `[${elements.map((element) => ` ${write(element)}`).join()} ]`;
      }
      case "map": {
        const [keyText, write] = [this.keyWriter(type.keyType), this.of(type.valueType, depth + 1)];
        return ({ keys, values }: MapValue) =>
          this.object(
            keys.map((key, i) => [quoteJson(keyText(key)), write(values[i])]),
            depth,
          );
      }
      case "struct":
        return this.struct(type, depth);
      default: {
        const write = this.formats.writer(type);
        return isNumeric(type) || type.kind === "boolean" ? write : (value: Value) => quoteJson(write(value));
      }
    }
  }

  private struct({ fields }: StructType, depth: number): (row: readonly Value[]) => string {
    const keys = fields.map((field) => quoteJson(field.name));
    const writers = fields.map((field) => this.of(field.dataType, depth + 1));
    return (row) => {
      const members: Member[] = [];
      for (let i = 0; i < row.length; i++) {
        if (row[i] !== null || !this.ignoresNulls) members.push([keys[i], writers[i](row[i])]);
      }
      return this.object(members, depth);
    };
  }

  private object(members: Member[], depth: number): string {
    if (this.sortsKeys) members.sort(([a], [b]) => (a.slice(0, -1) < b.slice(0, -1) ? -1 : 1));
    if (!this.pretty) return `{${members.map(([key, json]) => `${key}:${json}`).join()}}`;
    const newLine = `\n${"  ".repeat(depth)}`;
    return members.length === 0
      ? "{ }"
      : `{${members.map(([key, json]) => `${newLine}  ${key} : ${json}`).join()}${newLine}}`;
  }

  /** Spark writes a map's key as it holds it: a date is its number of days. */
  private keyWriter(type: DataType): Write {
    if (type.kind !== "array" && type.kind !== "struct") {
      return isNumeric(type) ? this.formats.writer(type) : String;
    }
    const parts = (type.kind === "array" ? [type.elementType] : type.fields.map((field) => field.dataType)).map(
      (part) => this.keyWriter(part),
    );
    return (key) =>
      `[${(key as readonly Value[]).map((part, i) => (part === null ? "null" : parts[i % parts.length](part))).join()}]`;
  }
}

/** Writes values of a type as Spark's JSON. */
export function jsonWriter(type: DataType, options: FormatOptions, formats: ValueFormats): Write {
  const write = new JsonWriters(options, formats).of(type, 0);
  return options.flag("writeNonAsciiCharacterAsCodePoint") ? (value) => escapeNonAscii(write(value)) : write;
}
