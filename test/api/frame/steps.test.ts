// Where a result is not plain from the input, it is what Spark gave.
import { col, createDataFrame, lit, range, sql, sum, udf } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf, newSession } from "../outcome.js";

const df = createDataFrame(
  [
    [1, "b", 1.5],
    [null, "a", null],
    [3, "a", 2.5],
  ],
  "i int, s string, x double",
);

it.each([
  ["UNRESOLVED_COLUMN", () => df.select("nope")],
  ["UNRESOLVED_COLUMN", () => df.col("nope")],
  ["UNRESOLVED_COLUMN", () => df.groupBy("nope")],
  ["UNRESOLVED_COLUMN", () => df.groupBy().pivot("nope", [1])],
  ["UNRESOLVED_COLUMN", () => df.rename({ a: "nope" })],
  ["UNRESOLVED_COLUMN", () => df.repartition("nope")],
  ["NOT_EXPECTED_TYPE", () => df.select(1)],
  ["NOT_EXPECTED_TYPE", () => df.withColumn("a", 1)],
  ["NOT_EXPECTED_TYPE", () => df.union([])],
  ["NOT_EXPECTED_TYPE", () => df.agg("i")],
  ["NOT_EXPECTED_TYPE", () => df.on("sc://localhost")],
  ["UNSUPPORTED_FEATURE", () => JSON.stringify(df)],
  ["COLUMN_ALREADY_EXISTS", () => df.withColumns({ a: 1, A: 2 })],
  ["ASSIGNMENT_ARITY_MISMATCH", () => df.toDF("a")],
  ["ZERO_INDEX", () => df.orderBy(0)],
  ["INDEX_OUT_OF_RANGE", () => df.orderBy(9)],
  ["INDEX_NOT_POSITIVE", () => df.groupBy(0)],
  ["CANNOT_BE_EMPTY", () => df.orderBy()],
  ["CANNOT_BE_EMPTY", () => df.agg()],
  ["CANNOT_BE_EMPTY", () => df.dropDuplicates([])],
  ["LENGTH_SHOULD_BE_THE_SAME", () => df.orderBy("i", "x", { ascending: [false] })],
  ["VALUE_NOT_ALLOWED", () => df.orderBy("i", { descending: true })],
  ["INVALID_LIMIT_LIKE_EXPRESSION", () => df.limit(-1)],
  ["INVALID_LIMIT_LIKE_EXPRESSION", () => df.tail(-1)],
  ["UNSUPPORTED_JOIN_TYPE", () => df.join(df, "i", "sideways")],
  ["NOT_NUMERIC_COLUMNS", () => df.groupBy().sum("s")],
  ["UNSUPPORTED_OPERATION", () => df.rollup("i").pivot("s")],
  ["VALUE_NOT_POSITIVE", () => df.repartition(0)],
  ["VALUE_NOT_POSITIVE", () => df.randomSplit([-1, 2])],
  ["VALUE_NOT_BETWEEN", () => df.sample(1.5)],
  ["ZIP_PLANS_NOT_MERGEABLE", () => df.zip(range(3))],
  ["TRANSPOSE_NO_LEAST_COMMON_TYPE", () => df.transpose("x")],
  ["TRANSPOSE_INVALID_INDEX_COLUMN", () => df.transpose(lit([1]))],
  ["TRANSPOSE_EXCEED_ROW_LIMIT", () => range(501).transpose()],
  ["INVALID_COLUMN_OR_FIELD_DATA_TYPE", () => df.to("s int")],
  ["NULLABLE_COLUMN_OR_FIELD", () => df.to("i int not null")],
  ["UNRESOLVED_COLUMN", () => df.to("q int not null")],
  ["AMBIGUOUS_COLUMN_OR_FIELD", () => df.select("i", "i").to("i int")],
])("raises %s at the call: %s", (condition, step) => {
  expect(conditionOf(step)).toBe(condition);
});

describe("columns", () => {
  it("treats a string in an object as a constant, but in agg as a function", () => {
    expect(df.limit(1).select({ a: "s" }).mutate({ b: "s" }).first()).toEqual({ a: "s", b: "s" });
    expect(df.agg({ i: "mean", "*": "count", one: 1 }).first()).toEqual({ "mean(i)": 2, "count(1)": 3, one: 1 });
    expect(df.agg(new Map([["i", "max"]])).first()).toEqual({ "max(i)": 3 });
  });

  it("renames one after another for PySpark, and at once for SparkR", () => {
    const pair = createDataFrame([{ "a.b": 1, c: 2 }]);
    expect(pair.withColumnsRenamed({ "a.b": "c", c: "d" }).columns).toEqual(["d", "d"]);
    expect(pair.rename({ c: "a.b", d: pair.col("c") }).columns).toEqual(["c", "d"]);
  });

  it("picks by a regular expression in any letter case, or by a plain name", () => {
    expect(df.select(df.colRegex("`[IX]`"), df.colRegex("s")).columns).toEqual(["i", "x", "s"]);
  });

  it("reads a frame's own column by a dotted name, a quoted one or a star", () => {
    const left = createDataFrame([{ "a.b": 1, point: { x: 2 } }]);
    const picked = left.crossJoin(df).select(left.col("`a.b`"), left.col("point.x"), df.col("*"));
    expect(picked.columns).toEqual(["a.b", "x", "i", "s", "x"]);
  });

  it("fits nested values to a schema by name", () => {
    const nested = sql(
      "select named_struct('a', 1, 'b', 2) s, array(named_struct('a', 1, 'b', 2), null) l, map(1, 2) m",
    );
    expect(nested.to("s struct<b: string, c: int>, l array<struct<B: long>>, m map<string, string>").first()).toEqual({
      s: { b: "2", c: null },
      l: [{ B: 2 }, null],
      m: new Map([["1", "2"]]),
    });
  });

  it("zips frames that share steps and columns", () => {
    const shared = df.withColumn("j", col("i").plus(1));
    const zipped = shared.select("j", "i").zip(shared.withColumn("k", col("j").plus(1)).select("k", "j"));
    expect(zipped.first({ arrays: true })).toEqual([2, 1, 3, 2]);
  });
});

describe("rows", () => {
  const order = (...keys) => df.orderBy(...keys).toColumns().i;

  it("sorts by names, positions and directions", () => {
    expect(order("s", -1)).toEqual([3, null, 1]);
    expect(order(["s", "i"], { ascending: [false, true] })).toEqual([1, null, 3]);
    expect(order(["s", "i"], { ascending: [0, 1] })).toEqual([1, null, 3]);
    expect(order(col("i").descNullsFirst(), { ascending: true })).toEqual([null, 3, 1]);
    expect(order("x", { decreasing: true })).toEqual([3, 1, null]);
  });

  it("filters and sorts by columns that an earlier step left out", () => {
    expect(df.select("s").filter(col("i").gt(0)).orderBy(col("x").desc()).toColumns()).toEqual({ s: ["a", "b"] });
  });

  it("takes the subset of dropDuplicates in any form", () => {
    const subsets = ["s", ["s"], { subset: ["s"] }, null];
    expect(subsets.map((subset) => df.dropDuplicates(subset).count())).toEqual([2, 2, 2, 3]);
  });

  it("joins on a list of conditions", () => {
    const other = df.toDF("j", "t", "y");
    expect(df.join(other, [col("s").eq(col("t")), col("i").eq(col("j"))], "LEFT_SEMI").count()).toBe(2);
  });

  it("draws the rows that Spark draws", () => {
    const ids = (frame) => frame.toColumns().id;
    expect(ids(range(20).sample(0.3, 7))).toEqual([0, 6, 8, 11, 13]);
    expect(ids(range(20).sample(false, { fraction: 0.3, seed: 7n }))).toEqual([0, 6, 8, 11, 13]);
    expect(ids(range(8).sample(true, 1.5, 7))).toEqual([0, 0, 2, 2, 3, 4, 4, 4, 4, 5, 5, 6, 6, 7]);
    expect(range(10, 0, -1).randomSplit([1, 2], 3).map(ids)).toEqual([
      [1, 5, 6],
      [2, 3, 4, 7, 8, 9, 10],
    ]);
    const fractions = new Map([
      [0, 0.5],
      [1, 0.2],
    ]);
    expect(ids(range(20).sampleBy(col("id").mod(2), fractions, 3))).toEqual([0, 4, 8, 10, 16, 17]);
  });

  it("draws the same rows at every action, without a seed too", () => {
    const half = range(100).sample(0.5);
    expect(half.collect()).toEqual(half.collect());
  });
});

describe("reshaping", () => {
  it("pivots on NULL too, up to a limit", () => {
    expect(df.groupBy().pivot("i").agg(sum("x"), sum("i").alias("n")).columns).toEqual([
      "null_sum(x)",
      "null_n",
      "1_sum(x)",
      "1_n",
      "3_sum(x)",
      "3_n",
    ]);
    const spark = newSession();
    spark.conf.set("spark.sql.pivotMaxValues", 2);
    expect(conditionOf(() => spark.range(3).groupBy().pivot("id"))).toBe("PIVOT_VALUES_LIMIT_EXCEEDED");
  });

  it("aggregates every numeric column, keys included", () => {
    expect(df.groupBy("i").sum().columns).toEqual(["i", "sum(i)", "sum(x)"]);
  });

  it("orders the keys of grouping sets as they are listed", () => {
    expect(df.groupingSets([["s"], ["i"]], "i", "s").count().columns).toEqual(["i", "s", "count"]);
    expect(df.groupingSets([["s"], ["i"]], "s").count().columns).toEqual(["s", "count"]);
  });

  it("unpivots all the other columns", () => {
    expect(df.limit(1).unpivot(["s"], null, "name", "value").toColumns()).toEqual({
      s: ["b", "b"],
      name: ["i", "x"],
      value: [1, 1.5],
    });
  });

  it("transposes without the rows whose index is NULL", () => {
    expect(df.select("i", "x").transpose().collect()).toEqual([{ key: "x", 1: 1.5, 3: 2.5 }]);
    expect(df.select("i").transpose().schema.simpleString()).toBe("struct<key:string,1:string,3:string>");
  });
});

describe("cache", () => {
  it("serves earlier frames and views from the first action until unpersist", () => {
    let calls = 0;
    const spark = newSession();
    const counted = spark.range(2).select({ n: udf(() => ++calls, "int")() });
    const earlier = counted.filter("n > 0");
    counted.createTempView("counted");
    expect([counted.cache(), calls]).toEqual([counted, 0]);
    for (const frame of [earlier, counted, spark.sql("select n from counted")])
      expect(frame.toColumns().n).toEqual([1, 2]);
    expect(counted.unpersist().toColumns().n).toEqual([3, 4]);
  });
});

it("tells plans apart by their data, constants and functions", () => {
  const [first, second] = [udf((n) => n), udf((n) => n)];
  expect(df.select(first("i")).sameSemantics(df.select(first("i").alias("j")))).toBe(true);
  expect(df.select(first("i")).sameSemantics(df.select(second("i")))).toBe(false);
  expect(df.select("i").sameSemantics(df.select("x"))).toBe(false);
  expect(df.select(lit(NaN)).sameSemantics(df.select(lit(Infinity)))).toBe(false);
  expect(createDataFrame({ a: [1] }).sameSemantics(createDataFrame({ a: [2] }))).toBe(false);
});
