import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { col, createDataFrame, IntegerType, StructField, StructType } from "mullion";
import { describe, expect, it, vi } from "vitest";
import { conditionOf, errorOf, newSession } from "../outcome.js";

const typeOf = (values) => createDataFrame({ a: values }).dtypes[0][1];

describe("inference", () => {
  it.each([
    ["bigint", [1, null, -0]],
    ["bigint", [1, 2n ** 62n]],
    ["bigint", new Int16Array([1])],
    ["bigint", new BigInt64Array([1n])],
    ["double", [1, 2.5]],
    ["double", [1, NaN]],
    ["double", [2 ** 53]],
    ["double", [1n, 0.5]],
    ["double", new Float64Array([1])],
    ["string", [undefined, "a"]],
    ["boolean", [true]],
    ["binary", [new Uint8Array(1)]],
    ["timestamp", [new Date(0)]],
    ["array<double>", [[], [1], [null, 1.5]]],
    ["map<string,bigint>", [new Map([["k", 1]])]],
    ["struct<x:bigint,y:string>", [{ x: 1 }, { y: "a" }]],
  ])("finds %s in %o", (type, values) => {
    expect(typeOf(values)).toBe(type);
  });

  it("takes the keys of every row, in order of first appearance", () => {
    expect(createDataFrame([{ b: 1 }, { a: "x", b: undefined }, {}]).collect({ arrays: true })).toEqual([
      [1, null],
      [null, "x"],
      [null, null],
    ]);
  });

  it("takes any iterable, instances of classes, and objects from another realm", () => {
    class Point {
      x = 1;
      double() {
        return 2 * this.x;
      }
    }
    function* points() {
      yield new Point();
      yield runInNewContext("({ x: 2 })");
    }
    expect(createDataFrame(points()).collect()).toEqual([{ x: 1 }, { x: 2 }]);
  });

  it("names the columns of arrays and bare values as Spark does", () => {
    expect(createDataFrame([[1, 2]], ["a"]).columns).toEqual(["a", "_2"]);
    expect(createDataFrame([1, 2]).columns).toEqual(["_1"]);
    expect(createDataFrame([1, 2], "int").columns).toEqual(["value"]);
  });

  it("picks keys by a list of names, and renames them if it has others", () => {
    expect(createDataFrame([{ b: 1, a: 2 }], ["a", "b"]).collect({ arrays: true })).toEqual([[2, 1]]);
    expect(createDataFrame([{ b: 1, a: 2 }], ["x", "y"]).first()).toEqual({ x: 1, y: 2 });
  });

  it.each([
    ["CANNOT_INFER_EMPTY_SCHEMA", [], undefined],
    ["CANNOT_DETERMINE_TYPE", [{ a: null }], undefined],
    ["CANNOT_MERGE_TYPE", [{ a: 1 }, { a: true }], undefined],
    ["CANNOT_INFER_TYPE_FOR_FIELD", [{ a: new Set() }], undefined],
    ["CANNOT_INFER_SCHEMA_FOR_TYPE", [{ a: 1 }, null], undefined],
    ["CANNOT_INFER_SCHEMA_FOR_TYPE", [{ a: 1 }, new Map([["a", 1]])], undefined],
    ["CANNOT_INFER_SCHEMA_FOR_TYPE", [[1], { a: 1 }], undefined],
    ["AXIS_LENGTH_MISMATCH", [[1, 2]], ["a", "b", "c"]],
    ["AXIS_LENGTH_MISMATCH", [[1, 2]], "a int"],
    ["AXIS_LENGTH_MISMATCH", { a: [1], b: [] }, undefined],
    ["NOT_EXPECTED_TYPE", { a: 1 }, undefined],
    ["NOT_EXPECTED_TYPE", "a,b", undefined],
    ["NOT_EXPECTED_TYPE", [1], "a int, b int"],
    ["NOT_EXPECTED_TYPE", [[1]], 5],
  ])("raises %s for %o", (condition, data, schema) => {
    expect(conditionOf(() => createDataFrame(data, schema))).toBe(condition);
  });
});

describe("a schema", () => {
  const shown = (type, value) =>
    createDataFrame([[value]], `a ${type}`)
      .select(col("a").cast("string"))
      .first().a;

  it.each([
    ["tinyint", -128, "-128"],
    ["int", -(2 ** 31), "-2147483648"],
    ["bigint", -(2n ** 63n), "-9223372036854775808"],
    ["float", 0.1, "0.1"],
    ["double", 2n, "2.0"],
    ["decimal(5,2)", "1.500", "1.50"],
    ["decimal(5,2)", 1.5, "1.50"],
    ["decimal(38,0)", 10n ** 37n, `1${"0".repeat(37)}`],
    ["date", "2024-02-29", "2024-02-29"],
    ["date", "2024-02-29T00:00:00Z", "2024-02-29"],
    ["date", new Date("1969-12-31"), "1969-12-31"],
    ["timestamp", "2024-01-01T12:00:00.000001+01:00", "2024-01-01 11:00:00.000001"],
    ["timestamp_ntz", new Date(1), "1970-01-01 00:00:00.001"],
    ["interval day", "INTERVAL '2' DAY", "INTERVAL '2' DAY"],
    ["array<int>", new Int8Array([1]), "[1]"],
    ["map<string,int>", { k: 1 }, "{k -> 1}"],
    ["struct<x:int,y:int>", [1, null], "{1, null}"],
    ["struct<x:int,y:int>", new Map([["y", 2]]), "{null, 2}"],
  ])("reads %s from %o", (type, value, text) => {
    expect(shown(type, value)).toBe(text);
  });

  it.each([
    ["tinyint", 128],
    ["int", 1.5],
    ["int", "1"],
    ["int", 2 ** 31],
    ["bigint", 2 ** 53],
    ["bigint", 2n ** 63n],
    ["float", 1e39],
    ["double", 2n ** 53n + 1n],
    ["decimal(5,2)", "1.005"],
    ["decimal(5,2)", 1000],
    ["decimal(5,2)", NaN],
    ["decimal(5,2)", "1e999999999"],
    ["string", 1],
    ["boolean", 1],
    ["binary", "a"],
    ["date", "2023-02-29"],
    ["date", "2024-01-01T10:00"],
    ["date", new Date(1)],
    ["timestamp", new Date(NaN)],
    ["timestamp", "2024-01-01 00:00:00.0000001"],
    ["timestamp_ntz", "2024-01-01 00:00:00+02:00"],
    ["array<int>", ["a"]],
    ["array<int>", 1],
    ["map<int,int>", []],
    ["struct<x:int>", [1, 2]],
    ["void", 1],
  ])("refuses for %s the value %o, by row and column", (type, value) => {
    const error = errorOf(() => createDataFrame([[null], [value]], `price ${type}`));
    expect(error.condition).toBe("FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME");
    expect(error.message).toContain('Row 1, column "price"');
  });

  it("refuses NULL where there may be none, and keys that collide", () => {
    const schema = new StructType([new StructField("a", new IntegerType(), false)]);
    expect(conditionOf(() => createDataFrame([{}], schema))).toBe("FIELD_NOT_NULLABLE_WITH_NAME");
    const twice = new Map([
      [1, 1],
      [1n, 2],
    ]);
    expect(conditionOf(() => createDataFrame([[twice]], "m map<int,int>"))).toBe("DUPLICATED_MAP_KEY");
  });

  it("reads text without a zone in the session's", () => {
    const spark = newSession();
    spark.conf.set("spark.sql.session.timeZone", "Asia/Tokyo");
    expect(spark.createDataFrame([["1970-01-01 09:00"]], "t timestamp").first()).toEqual({ t: new Date(0) });
  });

  it("warns of a name that no row has, if the rows have others", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    createDataFrame([{ id: 1 }], "id int, note string");
    createDataFrame([{ extra: 1 }, { id: 1 }], "id int");
    expect(createDataFrame([{ ID: 1 }], "id int").first()).toEqual({ id: null });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/No row has the key "id".*"ID"/)]]);
    warn.mockRestore();
  });

  it("finds columns by name in objects, Maps and an object of columns", () => {
    const expected = [{ b: "x", a: 1 }];
    expect(createDataFrame([{ a: 1, b: "x", c: 0 }], "b string, a int").collect()).toEqual(expected);
    expect(createDataFrame([new Map(Object.entries(expected[0]))], "b string, a int").collect()).toEqual(expected);
    expect(createDataFrame({ a: [1], b: ["x"] }, "b string, a int").collect()).toEqual(expected);
  });
});

describe("awkward input", () => {
  it("may hold dates, maps and bytes from another realm", () => {
    const rows = runInNewContext("[{ at: new Date(0), map: new Map([[1, 2]]), bytes: new Uint8Array(1) }]");
    expect(createDataFrame(rows).schema.simpleString()).toBe(
      "struct<at:timestamp,map:map<bigint,bigint>,bytes:binary>",
    );
  });

  it("may give a map with number keys as an object", () => {
    expect(createDataFrame([[{ 1: "a" }]], "m map<int, string>").first()).toEqual({ m: new Map([[1, "a"]]) });
  });

  it.each([
    ["a Column", col("a"), undefined, "CANNOT_INFER_TYPE_FOR_FIELD"],
    ["a date with more after it", "2024-01-31 or so", "a date", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
    ["a time of no day", "12:00", "a timestamp", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
  ])("is refused if it is %s", (_, value, schema, condition) => {
    expect(conditionOf(() => createDataFrame([[value]], schema))).toBe(condition);
  });

  it("is copied", () => {
    const [numbers, bytes, list] = [new Float64Array([1.5]), new Uint8Array([1]), ["a"]];
    const df = createDataFrame({ numbers, bytes: [bytes], list: [list], text: list });
    [numbers[0], bytes[0], list[0]] = [9, 9, "z"];
    const [row] = df.collect();
    [row.bytes[0], row.list[0], df.toColumns({ typed: true }).numbers[0]] = [8, "y", 8];
    expect(df.collect()).toEqual([{ numbers: 1.5, bytes: new Uint8Array([1]), list: ["a"], text: "a" }]);
  });

  it("may have names that every object inherits", () => {
    const text = '[{"__proto__":{"__proto__":1},"constructor":2},{"__proto__":null,"constructor":null}]';
    const rows = [JSON.parse(text)[0], {}];
    expect(JSON.stringify(createDataFrame(rows).collect())).toBe(text);
    const typed = createDataFrame(rows, "__proto__ struct<__proto__: int>, constructor int");
    expect(JSON.stringify(typed.collect())).toBe(text);
    expect(Object.keys(typed.toColumns())).toEqual(["__proto__", "constructor"]);
  });

  it("is refused if it holds itself, nests too deep or stands for too much", () => {
    const loop = {};
    loop.left = loop.right = loop;
    let [deep, shared] = [[1], { leaf: 1 }];
    for (let level = 0; level < 10_000; level++) deep = [deep];
    for (let level = 0; level < 60; level++) shared = { left: shared, right: shared };
    for (const value of [loop, deep, shared]) {
      expect(conditionOf(() => createDataFrame([{ value }]))).toBe("LIMIT_EXCEEDED");
    }
    expect(conditionOf(() => createDataFrame(new Array(2 ** 31)))).toBe("LIMIT_EXCEEDED");
  });

  it("comes back as it went in", () => {
    const row = fc.record(
      {
        whole: fc.option(fc.maxSafeInteger()),
        real: fc.option(fc.double()),
        text: fc.option(fc.string({ unit: "binary" })),
        flag: fc.option(fc.boolean()),
        at: fc.option(fc.date({ noInvalidDate: true })),
        list: fc.option(fc.array(fc.option(fc.integer()))),
      },
      { noNullPrototype: true },
    );
    const schema = "whole bigint, real double, text string, flag boolean, at timestamp, list array<int>";
    const comesBack = (rows) => void expect(createDataFrame(rows, schema).collect()).toEqual(rows);
    fc.assert(fc.property(fc.array(row), comesBack), { seed: 1 });
  });

  it("keeps the numbers that come before a bigint or between NULLs", () => {
    const rows = [{ a: 1, b: null }, { a: null, b: 1.5 }, { a: 2n }];
    expect(createDataFrame(rows).toColumns()).toEqual({ a: [1, null, 2], b: [null, 1.5, null] });
  });

  it.each(["id", "__proto__"])("comes back as plain objects from many rows with the key %s", (key) => {
    const rows = Array.from({ length: 3000 }, (_, index) => ({ [key]: index, odd: index % 2 ? index : null }));
    expect(createDataFrame(rows).collect()).toStrictEqual(rows);
  });

  it("comes back from columns long enough to be sampled and chunked", () => {
    const rows = Array.from({ length: 20_000 }, (_, i) => ({ unique: `u${i}`, few: i % 5 ? `k${i % 3}` : null, i }));
    expect(createDataFrame(rows).collect()).toEqual(rows);
  });
});
