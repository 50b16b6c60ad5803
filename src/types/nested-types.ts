import { checkLimit } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import { nearestNames } from "../errors/nearest-names.js";
import { atomicTypeNamed } from "./atomic-names.js";
import { BaseType, sortedJson } from "./base-type.js";
import type { DataType } from "./data-type.js";
import { DdlReader } from "./ddl-reader.js";
import { checkExtent } from "./extent.js";
import { schemaTree } from "./schema-tree.js";
import type { FieldJson, TypeJson } from "./type-json.js";
import { fieldDdl } from "./type-text.js";

function toDataType(type: DataType | string, role: string): DataType {
  if (typeof type === "string") return parseDataType(type);
  if (type instanceof BaseType) return type;
  throw new MullionError("NOT_DATATYPE_OR_STR", `${role} must be a type such as new IntegerType(), or "int".`);
}

function toFlag(flag: unknown, name: string): boolean {
  if (typeof flag === "boolean") return flag;
  throw new MullionError("NOT_BOOL", `${name} must be true or false.`);
}

/**
 * A list of values of one type.
 *
 * @example
 * ```ts
 * new ArrayType("string").simpleString(); // => "array<string>"
 * ```
 * @group Data types
 */
export class ArrayType extends BaseType {
  readonly kind = "array";
  /** The type of the elements. */
  readonly elementType: DataType;
  /** Whether an element may be NULL. */
  readonly containsNull: boolean;

  constructor(elementType: DataType | string, containsNull = true) {
    super();
    this.elementType = toDataType(elementType, "An array's element type");
    this.containsNull = toFlag(containsNull, "containsNull");
    checkExtent(this, [this.elementType]);
  }

  override simpleString(): string {
    return `array<${this.elementType.simpleString()}>`;
  }

  override jsonValue(): TypeJson {
    return { type: "array", elementType: this.elementType.jsonValue(), containsNull: this.containsNull };
  }
}

/**
 * Values by key. A key is never NULL.
 *
 * @example
 * ```ts
 * new MapType(new StringType(), new DoubleType()).simpleString(); // => "map<string,double>"
 * ```
 * @group Data types
 */
export class MapType extends BaseType {
  readonly kind = "map";
  /** The type of the keys. */
  readonly keyType: DataType;
  /** The type of the values. */
  readonly valueType: DataType;
  /** Whether a value may be NULL. */
  readonly valueContainsNull: boolean;

  constructor(keyType: DataType | string, valueType: DataType | string, valueContainsNull = true) {
    super();
    this.keyType = toDataType(keyType, "A map's key type");
    this.valueType = toDataType(valueType, "A map's value type");
    this.valueContainsNull = toFlag(valueContainsNull, "valueContainsNull");
    checkExtent(this, [this.keyType, this.valueType]);
  }

  override simpleString(): string {
    return `map<${this.keyType.simpleString()},${this.valueType.simpleString()}>`;
  }

  override jsonValue(): TypeJson {
    const { keyType, valueType, valueContainsNull } = this;
    return { type: "map", keyType: keyType.jsonValue(), valueType: valueType.jsonValue(), valueContainsNull };
  }
}

/**
 * A column of a schema, or a field of a struct.
 *
 * @example
 * ```ts
 * new StructField("id", new LongType(), false).nullable; // => false
 * ```
 * @group Data types
 */
export class StructField {
  /** The field's type. */
  readonly dataType: DataType;
  /** Whether the field may be NULL. */
  readonly nullable: boolean;
  /** Notes on the field, such as its `comment`. */
  readonly metadata: Readonly<Record<string, unknown>>;

  constructor(
    /** The field's name. */
    readonly name: string,
    dataType: DataType | string,
    nullable = true,
    metadata?: Readonly<Record<string, unknown>> | null,
  ) {
    if (typeof name !== "string") throw new MullionError("NOT_STR", "A field's name must be a string.");
    this.dataType = toDataType(dataType, `The type of the field "${name}"`);
    this.nullable = toFlag(nullable, "nullable");
    this.metadata = metadata ?? {};
    if (typeof this.metadata !== "object") throw new MullionError("NOT_DICT", "A field's metadata must be an object.");
  }

  /**
   * The field as Spark prints it.
   *
   * @example
   * ```ts
   * new StructField("id", "long").simpleString(); // => "id:bigint"
   * ```
   */
  simpleString(): string {
    return `${this.name}:${this.dataType.simpleString()}`;
  }

  /**
   * The field in Spark's JSON form, as a value.
   *
   * @example
   * ```ts
   * new StructField("id", "int").jsonValue().type; // => "integer"
   * ```
   */
  jsonValue(): FieldJson {
    return { name: this.name, type: this.dataType.jsonValue(), nullable: this.nullable, metadata: this.metadata };
  }

  /**
   * Whether `other` is a field of the same name, type, nullability and metadata.
   *
   * @example
   * ```ts
   * new StructField("id", "int").equals(new StructField("id", "int", false)); // => false
   * ```
   */
  equals(other: unknown): boolean {
    return other instanceof StructField && sortedJson(other.jsonValue()) === sortedJson(this.jsonValue());
  }
}

/**
 * Named fields in order: the schema of a DataFrame, or the type of a struct. It never changes.
 *
 * @example
 * ```ts
 * new StructType([new StructField("id", new LongType())]).simpleString(); // => "struct<id:bigint>"
 * ```
 * @group Data types
 */
export class StructType extends BaseType {
  readonly kind = "struct";
  /** The fields, in order. */
  readonly fields: readonly StructField[];

  constructor(fields: readonly StructField[] = []) {
    super();
    const given: unknown = fields;
    if (!Array.isArray(given) || !given.every((field) => field instanceof StructField)) {
      const message = "A StructType takes an array of StructField. For DDL text, use StructType.fromDDL.";
      throw new MullionError("NOT_LIST_OF_STRUCTFIELD", message);
    }
    this.fields = [...fields];
    checkExtent(
      this,
      fields.map((field) => field.dataType),
    );
  }

  /**
   * Reads a schema from DDL text.
   *
   * @example
   * ```ts
   * StructType.fromDDL("id long, tags array<string>").names; // => ["id", "tags"]
   * ```
   */
  static fromDDL(ddl: string): StructType {
    const type = parseDataType(ddl);
    if (type.kind === "struct") return type;
    throw new MullionError("PARSE_SYNTAX_ERROR", `A schema names its columns, as in "value ${type.simpleString()}".`);
  }

  /**
   * Reads a schema from Spark's JSON form, parsed.
   *
   * @example
   * ```ts
   * StructType.fromJson(JSON.parse(range(1).schema.json())).names; // => ["id"]
   * ```
   */
  static fromJson(json: unknown): StructType {
    const type = typeFromJson(json as TypeJson);
    if (type.kind === "struct") return type;
    throw new MullionError("INVALID_JSON_DATA_TYPE", `A schema is a struct, not ${type.simpleString()}.`);
  }

  /**
   * The names of the fields.
   *
   * @example
   * ```ts
   * StructType.fromDDL("a int, b int").names; // => ["a", "b"]
   * ```
   */
  get names(): string[] {
    return this.fields.map((field) => field.name);
  }

  /**
   * The same as `names`.
   *
   * @example
   * ```ts
   * StructType.fromDDL("a int, b int").fieldNames(); // => ["a", "b"]
   * ```
   */
  fieldNames(): string[] {
    return this.names;
  }

  /**
   * The field of this exact name: PySpark's `schema["name"]`.
   *
   * @example
   * ```ts
   * StructType.fromDDL("a int, b date").field("b").dataType.kind; // => "date"
   * ```
   */
  field(name: string): StructField {
    const field = this.fields.find((candidate) => candidate.name === name);
    if (field !== undefined) return field;
    const nearest = nearestNames(String(name), this.names).join(", ");
    const advice = nearest === "" ? "The struct is empty." : `The nearest are: ${nearest}.`;
    throw new MullionError("FIELD_NOT_FOUND", `There is no field "${name}". ${advice}`);
  }

  /**
   * A new struct with one more field. As in Scala, and unlike PySpark, this one is left as it is.
   *
   * @example
   * ```ts
   * new StructType().add("id", "long", false).add("name", new StringType()).names; // => ["id", "name"]
   * ```
   */
  add(
    ...field:
      | [field: StructField]
      | [name: string, dataType: DataType | string, nullable?: boolean, metadata?: StructField["metadata"]]
  ): StructType {
    const added = field[0] instanceof StructField ? field[0] : new StructField(...(field as [string, DataType]));
    return new StructType([...this.fields, added]);
  }

  /**
   * The schema as DDL text, which `fromDDL` reads back.
   *
   * @example
   * ```ts
   * range(1).schema.toDDL(); // => "id BIGINT NOT NULL"
   * ```
   */
  toDDL(): string {
    return this.fields.map((field) => fieldDdl(field, " ")).join(",");
  }

  /**
   * What `printSchema` prints, down to `maxDepth` levels.
   *
   * @example
   * ```ts
   * range(1).schema.treeString(); // => "root\n |-- id: long (nullable = false)\n"
   * ```
   */
  treeString(maxDepth?: number): string {
    return schemaTree(this, maxDepth);
  }

  override simpleString(): string {
    return `struct<${this.fields.map((field) => field.simpleString()).join(",")}>`;
  }

  override jsonValue(): TypeJson {
    return { type: "struct", fields: this.fields.map((field) => field.jsonValue()) };
  }
}

/** Reads a type such as `array<int>`. A list of fields, `a int, b string`, is a struct. */
export function parseDataType(text: string): DataType {
  return typeFromJson(new DdlReader(text).wholeFieldsOrType());
}

/** Builds a type from its JSON form, which may have come from outside. */
export function typeFromJson(json: TypeJson | null | undefined, depth = 0): DataType {
  checkLimit("valueNesting", depth);
  const inner = (nested: TypeJson): DataType => typeFromJson(nested, depth + 1);
  if (typeof json === "string") return atomicTypeNamed(json);
  if (json?.type === "array") return new ArrayType(inner(json.elementType), json.containsNull);
  if (json?.type === "map") return new MapType(inner(json.keyType), inner(json.valueType), json.valueContainsNull);
  if (json?.type !== "struct" || !Array.isArray(json.fields) || !json.fields.every(Boolean)) {
    throw new MullionError("INVALID_JSON_DATA_TYPE", "This is not a data type in the form that json() writes.");
  }
  return new StructType(
    json.fields.map(({ name, type, nullable, metadata }) => new StructField(name, inner(type), nullable, metadata)),
  );
}
