import { inspect } from "node:util";
import { col, createDataFrame, functions as F, lit, range, struct, when, Window } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf, errorOf, newSession } from "./outcome.js";

describe("JavaScript's operators", () => {
  it.each([() => col("a") + 1, () => col("a") < 1, () => -col("a")])("throw, and name the methods", (use) => {
    expect(errorOf(use).message).toMatch(/plus.*negate.*lt/);
  });

  it.each([
    () => range(1).filter(col("id") === 0),
    () => range(1).join(range(1), !col("id")),
    () => when(true, 1),
    () => when(lit(true), 1).when(false, 2),
  ])("give a boolean, which is refused as a condition", (use) => {
    expect(errorOf(use).message).toContain("Use eq, neq and not");
  });
});

describe("lit", () => {
  const typeOf = (...args) => range(1).select(lit(...args)).dtypes[0][1];

  it.each([
    [1, "int"],
    [-0, "int"],
    [3e9, "bigint"],
    [5n, "bigint"],
    [1.5, "double"],
    [1e20, "double"],
    [undefined, "void"],
    [new Date(0), "timestamp"],
    [new Uint8Array(1), "binary"],
    [[1, 2.5], "array<double>"],
    [new Map([["k", 1]]), "map<string,int>"],
    [{ x: "a" }, "struct<x:string>"],
  ])("makes %o a %s", (value, type) => {
    expect(typeOf(value)).toBe(type);
  });

  it("takes a type, which the value must fit", () => {
    expect([typeOf(null, "date"), typeOf([], "array<int>"), typeOf(col("id"), "string")]).toEqual([
      "date",
      "array<int>",
      "string",
    ]);
    expect(conditionOf(() => lit(1.5, "int"))).toBe("FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME");
  });

  it("reads a timestamp in the zone of the session that uses it", () => {
    const spark = newSession();
    spark.conf.set("spark.sql.session.timeZone", "+01:00");
    const row = spark
      .range(1)
      .select({ t: lit("1970-01-01 01:00", "timestamp"), all: lit(["1970-01-01 01:00"], "array<timestamp>") })
      .first();
    expect(row).toEqual({ t: new Date(0), all: [new Date(0)] });
    expect(conditionOf(() => lit({ at: "1970-01-01 01:00" }, "struct<at: timestamp>"))).toBe("UNSUPPORTED_LITERAL");
  });

  it("refuses what has no type", () => {
    const loop = [];
    loop.push(loop);
    expect([() => 1, 2n ** 64n, new Date(NaN)].map((value) => conditionOf(() => lit(value)))).toEqual(
      Array(3).fill("UNSUPPORTED_LITERAL"),
    );
    expect(conditionOf(() => lit(loop))).toBe("LIMIT_EXCEEDED");
    expect(conditionOf(() => lit(new Array(2 ** 31)))).toBe("LIMIT_EXCEEDED");
  });
});

it("names its columns as Spark does", () => {
  const [i, s] = [col("i"), col("s")];
  const df = createDataFrame([], "i int, s string");
  expect(
    df.select(
      s.substr(1, 2),
      i.pow(2),
      i.negate(),
      i.neq(1),
      s.like("a"),
      i.isin(),
      s.rlike("a"),
      s.ilike("a"),
      i.between(1, 2),
      i.bitwiseOR(1),
    ).columns,
  ).toEqual([
    "substr(s, 1, 2)",
    "POWER(i, 2)",
    "negative(i)",
    "(NOT (i = 1))",
    "s LIKE a",
    "(i IN ())",
    "RLIKE(s, a)",
    "ilike(s, a)",
    "((i >= 1) AND (i <= 2))",
    "(i | 1)",
  ]);
});

it.each([
  [range(1).col("id").cast("string").getItem(0).desc(), "CAST(id AS string)[0] DESC"],
  [F.count("*").over(Window.orderBy("a")).and(null), "(count(*) OVER (...) and NULL)"],
  [F.udf(Math.abs)("t.a").isin(1, 2, 3, 4, 5), "in(abs(t.a), 1, 2, 3, 4, ...)"],
])("prints as a sketch: %s", (column, text) => {
  expect(inspect(column)).toBe(`Column<${text}>`);
});

it("tests membership of a long list, a Set, or the rows of a frame", () => {
  const evens = Array.from({ length: 200_000 }, (_, index) => 2 * index);
  expect(range(1000).filter(col("id").isin(evens)).count()).toBe(500);
  expect(
    range(9)
      .filter(col("id").isin(new Set([1, 2])))
      .count(),
  ).toBe(2);
  expect(
    range(9)
      .filter(struct("id", lit("x")).isin(range(3).select("id", lit("x"))))
      .count(),
  ).toBe(3);
});

it.each([
  ["INVALID_WHEN_USAGE", () => col("a").otherwise(1)],
  ["INVALID_WHEN_USAGE", () => when(lit(true), 1).otherwise(2).when(lit(true), 3)],
  ["ONLY_ALLOWED_FOR_SINGLE_COLUMN", () => col("a").alias("x", "y", { metadata: {} })],
  ["NOT_EXPECTED_TYPE", () => col("a").alias()],
  ["NOT_EXPECTED_TYPE", () => col("a").cast(1)],
  ["NOT_EXPECTED_TYPE", () => F.rank().over("w")],
  ["NOT_EXPECTED_TYPE", () => col(1)],
  ["NOT_EXPECTED_TYPE", () => col("a").substr(1)],
  ["NOT_EXPECTED_TYPE", () => col("a").between(1)],
  ["NOT_EXPECTED_TYPE", () => Window.orderBy("a", { ascending: false })],
  ["HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN", () => F.transform("a", () => 1)],
])("raises %s for %s", (condition, use) => {
  expect(conditionOf(use)).toBe(condition);
});
