import type { TypeJson } from "./type-json.js";

const JSON_NAMES: Partial<Record<string, string>> = {
  tinyint: "byte",
  smallint: "short",
  int: "integer",
  bigint: "long",
};

/**
 * What every data type can do.
 *
 * @example
 * ```ts
 * new IntegerType() instanceof BaseType; // => true
 * ```
 * @group Data types
 */
export abstract class BaseType {
  /** Tells the types apart, and narrows a {@link DataType} in a `switch`. */
  abstract readonly kind: string;

  /**
   * The type as DDL text, as Spark prints it.
   *
   * @example
   * ```ts
   * new ArrayType(new LongType()).simpleString(); // => "array<bigint>"
   * ```
   */
  simpleString(): string {
    return this.kind;
  }

  /**
   * The name that `printSchema` and JSON use for the type.
   *
   * @example
   * ```ts
   * new LongType().typeName(); // => "long"
   * ```
   */
  typeName(): string {
    return JSON_NAMES[this.kind] ?? (/^(?:array|map|struct)$/.test(this.kind) ? this.kind : this.simpleString());
  }

  /**
   * The type in Spark's JSON form, as a value.
   *
   * @example
   * ```ts
   * new DecimalType(5, 2).jsonValue(); // => "decimal(5,2)"
   * ```
   */
  jsonValue(): TypeJson {
    return this.typeName();
  }

  /**
   * The type in Spark's JSON form, as text with sorted keys.
   *
   * @example
   * ```ts
   * new IntegerType().json(); // => '"integer"'
   * ```
   */
  json(): string {
    return sortedJson(this.jsonValue());
  }

  /**
   * Whether `other` is the same type, down to field names, nullability and metadata.
   *
   * @example
   * ```ts
   * new DecimalType(5, 2).equals(new DecimalType(5, 2)); // => true
   * ```
   */
  equals(other: unknown): boolean {
    return other instanceof BaseType && other.json() === this.json();
  }

  /**
   * The same as `simpleString()`.
   *
   * @example
   * ```ts
   * String(new DateType()); // => "date"
   * ```
   */
  toString(): string {
    return this.simpleString();
  }
}

export function sortedJson(json: unknown): string {
  return JSON.stringify(json, (_, value: unknown) =>
    typeof value !== "object" || value === null || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))),
  );
}
