import {
  ArrayType,
  type DataType,
  DayTimeIntervalType,
  DecimalType,
  IntegerType,
  MapType,
  StructField,
  StructType,
  YearMonthIntervalType,
} from "mullion";
import { describe, expect, test } from "vitest";
import { parseDataType, parseSchema, readDataType } from "../../src/types/ddl.js";

const NESTED = "id long not null comment 'it\\'s', `a b` map<string, array<struct<x: decimal(5,2)>>>";

describe("DDL text", () => {
  test.each([
    ["INTEGER", "int"],
    ["real", "float"],
    ["numeric(7)", "decimal(7,0)"],
    ["decimal", "decimal(10,0)"],
    ["varchar(3)", "string"],
    ["timestamp_ltz", "timestamp"],
    ["timestamp without time zone", "timestamp_ntz"],
    ["interval", "interval"],
    ["interval year", "interval year"],
    ["INTERVAL hour TO second", "interval hour to second"],
    ["struct<>", "struct<>"],
    ["array< /* note */ array<byte>>", "array<array<tinyint>>"],
    ["date date, `x``y`: short", "struct<date:date,x`y:smallint>"],
    ["interval string, day int", "struct<interval:string,day:int>"],
  ])("%s is %s", (text, expected) => {
    expect(parseDataType(text).simpleString()).toBe(expected);
  });

  test.each([
    ["", "PARSE_SYNTAX_ERROR"],
    ["array<int", "PARSE_SYNTAX_ERROR"],
    ["map<int>", "PARSE_SYNTAX_ERROR"],
    ["a int b int", "PARSE_SYNTAX_ERROR"],
    ["interval month to year", "PARSE_SYNTAX_ERROR"],
    ["array", "INCOMPLETE_TYPE_DEFINITION"],
    ["varchar", "DATATYPE_MISSING_SIZE"],
    ["constructor", "UNSUPPORTED_DATATYPE"],
    ["int(3)", "UNSUPPORTED_DATATYPE"],
    ["decimal(39,0)", "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION"],
    ["decimal(4,5)", "DECIMAL_SCALE_EXCEEDS_PRECISION"],
    ["variant", "UNSUPPORTED_FEATURE"],
    ["t time", "UNSUPPORTED_FEATURE"],
    ["s string collate utf8_lcase", "UNSUPPORTED_FEATURE"],
  ])("%j is refused with %s", (text, condition) => {
    expect(() => parseDataType(text)).toThrow(`[${condition}]`);
  });

  test("nesting has a limit", () => {
    expect(() => parseDataType("array<".repeat(100_000))).toThrow("[LIMIT_EXCEEDED]");
  });

  test("an error points at its place", () => {
    expect(() => parseSchema("a int,\nb ?")).toThrow("line 2, column 3:\nb ?\n  ^");
  });

  test("a schema needs names", () => {
    expect(() => parseSchema("int")).toThrow("[PARSE_SYNTAX_ERROR]");
  });

  test("a type inside longer text ends at its last token", () => {
    expect(readDataType("cast(x as decimal(3) )", 9)).toEqual({ type: new DecimalType(3, 0), end: 20 });
  });
});

describe("a schema", () => {
  const schema = StructType.fromDDL(NESTED);

  test("survives DDL and JSON", () => {
    expect(StructType.fromDDL(schema.toDDL())).toEqual(schema);
    expect(StructType.fromJson(JSON.parse(schema.json()))).toEqual(schema);
    expect(schema.field("id").metadata).toEqual({ comment: "it's" });
  });

  test("prints as a tree, to any depth", () => {
    const lines = [
      "root",
      " |-- id: long (nullable = false)",
      " |-- a b: map (nullable = true)",
      " |    |-- key: string",
      " |    |-- value: array (valueContainsNull = true)",
      " |    |    |-- element: struct (containsNull = true)",
      " |    |    |    |-- x: decimal(5,2) (nullable = true)",
    ];
    expect(schema.treeString()).toBe(`${lines.join("\n")}\n`);
    expect(schema.treeString(1)).toBe(`${lines.slice(0, 3).join("\n")}\n`);
  });

  test("is not changed by add, nor by the array it was made from", () => {
    const fields = [new StructField("a", "int")];
    const first = new StructType(fields);
    fields.pop();
    expect(first.add(new StructField("b", "int")).add("c", "date").names).toEqual(["a", "b", "c"]);
    expect(first.names).toEqual(["a"]);
  });

  test("equals another only if nullability agrees too", () => {
    expect(schema.equals(StructType.fromDDL(NESTED))).toBe(true);
    expect(new ArrayType("int").equals(new ArrayType("int", false))).toBe(false);
    expect(new IntegerType().equals("int")).toBe(false);
  });
});

test.each([
  ["NOT_INT", () => new DecimalType(1.5)],
  ["NEGATIVE_SCALE_DISALLOWED", () => new DecimalType(5, -1)],
  ["INVALID_INTERVAL_CASTING", () => new DayTimeIntervalType("second", "day")],
  ["INVALID_INTERVAL_CASTING", () => new YearMonthIntervalType(0 as never)],
  ["NOT_DATATYPE_OR_STR", () => new ArrayType(IntegerType as never)],
  ["NOT_BOOL", () => new MapType("int", "int", "yes" as never)],
  ["NOT_STR", () => new StructField(1 as never, "int")],
  ["NOT_LIST_OF_STRUCTFIELD", () => new StructType("a int" as never)],
  ["FIELD_NOT_FOUND", () => StructType.fromDDL("a int").field("b")],
  ["INVALID_JSON_DATA_TYPE", () => StructType.fromJson({ type: "struct", fields: [null] })],
  ["INVALID_JSON_DATA_TYPE", () => StructType.fromJson("integer")],
])("a bad argument raises %s", (condition, make) => {
  expect(make).toThrow(`[${condition}]`);
});

describe("a nested type", () => {
  const grown = (steps: number, wrap: (type: DataType) => DataType) => () => {
    let type: DataType = new IntegerType();
    for (let step = 0; step < steps; step++) type = wrap(type);
  };

  test("is refused once it nests too deep", () => {
    expect(grown(1000, (type) => new ArrayType(type))).toThrow("levels of nesting");
  });

  test("is refused once its repeated parts make it too large", () => {
    expect(grown(60, (type) => new MapType(type, type))).toThrow("fields in one type");
  });
});

test("takes null for a field without metadata, as PySpark takes None", () => {
  expect(new StructType([new StructField("a", "int", true, null)]).toDDL()).toBe("a INT");
  expect(() => new StructField("a", "int", true, "note")).toThrow("NOT_DICT");
});
