/**
 * A data type as Spark writes it in JSON: a name such as `"integer"` or `"decimal(5,2)"`, or an object for a nested type.
 *
 * @example
 * ```ts
 * const json: TypeJson = new ArrayType(new IntegerType()).jsonValue();
 * json; // => { type: "array", elementType: "integer", containsNull: true }
 * ```
 * @group Data types
 */
export type TypeJson =
  | string
  | { type: "array"; elementType: TypeJson; containsNull: boolean }
  | { type: "map"; keyType: TypeJson; valueType: TypeJson; valueContainsNull: boolean }
  | { type: "struct"; fields: FieldJson[] };

/**
 * A struct's field as Spark writes it in JSON.
 *
 * @example
 * ```ts
 * const json: FieldJson = new StructField("id", new LongType(), false).jsonValue();
 * json; // => { name: "id", type: "long", nullable: false, metadata: {} }
 * ```
 * @group Data types
 */
export interface FieldJson {
  /** The field's name. */
  name: string;
  /** The field's type. */
  type: TypeJson;
  /** Whether the field may be NULL. */
  nullable: boolean;
  /** Notes on the field, such as its `comment`. */
  metadata: Readonly<Record<string, unknown>>;
}
