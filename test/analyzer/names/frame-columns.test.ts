import { abs, col, type DataFrame, explode, max, sql } from "mullion";
import { describe, expect, it } from "vitest";

const items: DataFrame = sql("values (1, 1), (2, 1), (3, 2), (4, null) as items(id, k)");
const prices: DataFrame = sql("values (1, 100), (9, 900) as prices(k, v)");

const rowsOf = (frame: DataFrame) => frame.collect({ arrays: true });
const refused = (condition: string) => expect.objectContaining({ condition }) as Error;

describe("a frame's column", () => {
  it("finds its side of a join of two aliases", () => {
    const [a, b] = [items.alias("a"), items.alias("b")];
    const joined = a.join(b, a.col("id").eq(b.col("k"))).select(a.col("*"), b.col("id"));
    expect(rowsOf(joined)).toEqual([
      [1, 1, 1],
      [1, 1, 2],
      [2, 1, 3],
    ]);
  });

  it("is ambiguous when its frame is on both sides, unless it is the key that the join shows once", () => {
    const joined = items.join(items, "id");
    expect(() => joined.select(items.col("k"))).toThrow(refused("AMBIGUOUS_COLUMN_REFERENCE"));
    expect(rowsOf(joined.select(items.col("id")))).toEqual([[1], [2], [3], [4]]);
  });

  it("reaches the key that a join hides", () => {
    const unmatched = items.join(prices, "k", "left").filter(prices.col("k").isNull());
    expect(rowsOf(unmatched.select("id"))).toEqual([[3], [4]]);
  });

  it("can filter after it was dropped or replaced, but not be selected", () => {
    expect(rowsOf(items.select("id").filter(items.col("k").eq(2)))).toEqual([[3]]);
    const replaced = items.withColumn("k", col("id"));
    expect(rowsOf(replaced.filter(items.col("k").eq(2)))).toEqual([[3, 3]]);
    expect(() => replaced.select(items.col("k"))).toThrow(refused("CANNOT_RESOLVE_DATAFRAME_COLUMN"));
  });

  it("stands, in a filter, for the aggregate that took its name", () => {
    const latest = items.groupBy("k").agg(max("id").alias("id"));
    expect(rowsOf(latest.filter(items.col("id").eq(2)))).toEqual([[1, 2]]);
    expect(() => latest.filter(prices.col("k").eq(1))).toThrow(refused("CANNOT_RESOLVE_DATAFRAME_COLUMN"));
  });

  it("drops one of two columns that share a name, where the name drops both", () => {
    const joined = items.join(prices, items.col("k").eq(prices.col("k")));
    expect(joined.drop(prices.col("k")).columns).toEqual(["id", "k", "v"]);
    expect(joined.drop(col("items.k")).columns).toEqual(["id", "k", "v"]);
    expect(joined.drop("k").columns).toEqual(["id", "v"]);
    expect(() => joined.drop(col("k"))).toThrow(refused("AMBIGUOUS_REFERENCE"));
  });
});

describe("a filter or a sort", () => {
  it("reads a column that was renamed, but none behind an alias", () => {
    expect(rowsOf(items.withColumnRenamed("k", "z").filter("k = 2"))).toEqual([[3, 2]]);
    expect(() => items.select("id").alias("x").filter("k = 2")).toThrow(refused("UNRESOLVED_COLUMN"));
  });

  it("adds an aggregate to the grouping under it", () => {
    const counts = items.groupBy("k").count();
    expect(rowsOf(counts.filter("max(id) = 2"))).toEqual([[1, 2]]);
    expect(rowsOf(counts.orderBy(max("id").desc()).limit(1))).toEqual([[null, 1]]);
  });
});

describe("an argument", () => {
  it("shows its alias in a generated name", () => {
    const { columns } = items.select(col("id").alias("a").plus(1), abs(col("id").alias("c")));
    expect(columns).toEqual(["(id AS a + 1)", "abs(id AS c)"]);
  });

  it("cannot be a generator", () => {
    expect(() => sql("select array(1) as a").select(explode("a").plus(1))).toThrow(refused("UNSUPPORTED_GENERATOR"));
  });
});
