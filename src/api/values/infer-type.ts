import { checkLimit } from "../../errors/limits.js";
import {
  ArrayType,
  BIGINT,
  BINARY,
  BOOLEAN,
  type DataType,
  DOUBLE,
  MapType,
  STRING,
  StructField,
  StructType,
  TIMESTAMP,
} from "../../types/data-type.js";
import { describeValue } from "../arguments.js";
import { isBytes, isDate, isMap } from "../object-kinds.js";
import { Misfit } from "./misfit.js";
import { deeper } from "./nesting.js";
import { isRecord, isSequence } from "./read-value.js";

const ATOMS = {
  bigint: BIGINT,
  double: DOUBLE,
  string: STRING,
  boolean: BOOLEAN,
  binary: BINARY,
  timestamp: TIMESTAMP,
};

type Kind = keyof typeof ATOMS | "array" | "map" | "struct";

function kindOf(value: unknown): Kind {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "bigint" : "double";
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return "bigint";
  if (isDate(value)) return "timestamp";
  if (isBytes(value)) return "binary";
  if (isMap(value)) return "map";
  if (isSequence(value)) return "array";
  if (isRecord(value)) return "struct";
  throw new Misfit(
    "CANNOT_INFER_TYPE_FOR_FIELD",
    `${describeValue(value)} has no type in Spark. Turn it into a number, a string, an array or a plain object.`,
  );
}

const isNumber = (kind: Kind): boolean => kind === "bigint" || kind === "double";

/** Works out the one type of all the values that it is shown. */
export class TypeInference {
  private kind?: Kind;
  /** A struct's fields, an array's "element", or a map's "key" and "value". */
  private readonly parts = new Map<string, TypeInference>();

  /** `seen` counts the nested values of one column, since objects that share parts can stand for ever so many. */
  constructor(
    private readonly depth = 0,
    private readonly seen = { values: 0, fields: 0 },
  ) {}

  add(value: unknown): void {
    if (value === null || value === undefined) return;
    const kind = kindOf(value);
    if (kind !== this.kind) this.widen(kind, value);
    if (typeof value === "object") this.addParts(kind, value);
  }

  type(): DataType {
    switch (this.kind) {
      case undefined:
        throw new Misfit(
          "CANNOT_DETERMINE_TYPE",
          'it holds only NULLs or empty collections, which tell no type. Pass a schema, such as "a int, b string".',
        );
      case "array":
        return new ArrayType(this.part("element").type());
      case "map":
        return new MapType(this.part("key").type(), this.part("value").type());
      case "struct":
        return new StructType([...this.parts].map(([name, part]) => new StructField(name, part.type())));
      default:
        return ATOMS[this.kind];
    }
  }

  private widen(kind: Kind, value: unknown): void {
    if (this.kind === undefined) this.kind = kind;
    else if (isNumber(kind) && isNumber(this.kind)) this.kind = "double";
    else {
      const message = `${describeValue(value)} follows values of type ${this.kind}. Convert them all to one type.`;
      throw new Misfit("CANNOT_MERGE_TYPE", message);
    }
  }

  private addParts(kind: Kind, value: object): void {
    if (kind === "array") {
      const elements = value as ArrayLike<unknown>;
      checkLimit("arrayLength", elements.length);
      for (let index = 0; index < elements.length; index++) this.addPart("element", elements[index]);
    } else if (kind === "map") {
      for (const [key, entry] of value as ReadonlyMap<unknown, unknown>) {
        this.addPart("key", key);
        this.addPart("value", entry);
      }
    } else if (kind === "struct") {
      for (const [name, field] of Object.entries(value)) this.addPart(name, field);
    }
  }

  private addPart(name: string, value: unknown): void {
    checkLimit("nestedInput", ++this.seen.values);
    this.part(name).add(value);
  }

  private part(name: string): TypeInference {
    let part = this.parts.get(name);
    if (part === undefined) {
      checkLimit("inferredFields", ++this.seen.fields);
      this.parts.set(name, (part = new TypeInference(deeper(this.depth), this.seen)));
    }
    return part;
  }
}
