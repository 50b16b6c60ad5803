import { col, count, type Column, type DataFrame, expr, lit, range, sql, sum } from "mullion";
import { describe, expect, it, vi } from "vitest";

function repeat(times: number, start: DataFrame, step: (frame: DataFrame, index: number) => DataFrame) {
  let frame = start;
  for (let index = 0; index < times; index++) frame = step(frame, index);
  return frame;
}

function explained(frame: DataFrame) {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    frame.explain(true);
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

describe("generated queries", () => {
  it("chain 2,000 columns, each reading the last", () => {
    const chain = repeat(2000, range(3).toDF("c0"), (frame, i) => frame.withColumn(`c${i + 1}`, col(`c${i}`).plus(1)));
    expect(
      chain
        .filter("c2000 > 2000")
        .collect()
        .map((row) => row.c2000),
    ).toEqual([2001, 2002]);
    expect(explained(chain)).toContain("Range");
  });

  it("alternate 2,000 filters and projections over an endless range", () => {
    const chain = repeat(2000, range(1e12).withColumn("x", col("id")), (frame) =>
      frame.withColumn("x", col("x").plus(1)).filter("x % 10000 != 0"),
    );
    expect(chain.first()).toEqual({ id: 0, x: 2000 });
  });

  it("redefine a column from itself twice over, 60 times", () => {
    const doubled = repeat(60, range(2).toDF("x"), (frame) => frame.withColumn("x", col("x").plus(col("x"))));
    expect(doubled.filter("x > 0").collect({ bigint: true })).toEqual([{ x: 2n ** 60n }]);
  });

  it("unite 2,000 frames", () => {
    const united = repeat(1999, range(1), (frame, i) => frame.union(range(i + 1, i + 2)));
    expect(united.filter("id % 2 = 1").agg(sum("id").alias("s")).first()).toEqual({ s: 1000 * 1000 });
    expect(explained(united)).toContain("Union");
  });

  it("stack 2,000 operators that are no mere projections", () => {
    const stacked = repeat(1000, range(5), (frame) => frame.distinct().orderBy(col("id").desc()));
    expect(stacked.toColumns().id).toEqual([4, 3, 2, 1, 0]);
  });

  it("test 1,000 ORs", () => {
    const tests: Column[] = Array.from({ length: 1000 }, (_, i) => col("id").eq(3 * i));
    const any = tests.reduce((all, test) => all.or(test));
    expect(range(6000).filter(any).count()).toBe(1000);
    expect(explained(range(1).filter(any))).toContain("Filter");
  });

  it("add up 1,000 terms", () => {
    const terms: Column[] = Array.from({ length: 1000 }, () => col("id"));
    expect(
      range(2, 3)
        .select(terms.reduce((all, term) => all.plus(term)).alias("s"))
        .first(),
    ).toEqual({ s: 2000 });
  });

  it("look among 200,000 values", () => {
    const values = Array.from({ length: 200_000 }, (_, i) => 2 * i);
    expect(range(500_000).filter(col("id").isin(values)).count()).toBe(200_000);
  });

  it("list 50,000 rows in VALUES", () => {
    const rows = Array.from({ length: 50_000 }, (_, i) => `(${i}, 'v${i}')`);
    expect(sql(`select count(distinct col2) as n, max(col1) as last from values ${rows.join()}`).first()).toEqual({
      n: 50_000,
      last: 49_999,
    });
  });

  it("join a frame with itself 40 times over", () => {
    const joined = repeat(40, range(3).withColumn("n", lit(1, "bigint")), (frame) =>
      frame.alias("a").join(frame.alias("b"), "id").select("id", expr("a.n + b.n as n")),
    );
    expect(joined.filter("id = 1").collect()).toEqual([{ id: 1, n: 2 ** 40 }]);
    expect(explained(joined).split("\n").length).toBeLessThan(2000);
  });

  it("unite a frame with itself over and over", () => {
    expect(repeat(20, range(2), (frame) => frame.union(frame)).count()).toBe(2 ** 21);
    expect(repeat(60, range(2), (frame) => frame.union(frame).distinct()).count()).toBe(2);
    expect(repeat(60, range(2), (frame) => frame.union(frame)).head(3)).toHaveLength(3);
  });

  it("name a column __proto__", () => {
    const [row] = range(1).toDF("__proto__").groupBy("__proto__").count().collect();
    expect(Object.entries(row)).toEqual([
      ["__proto__", 0],
      ["count", 1],
    ]);
  });
});

describe("large data", () => {
  it("falls into 20 million groups", () => {
    const groups = range(20_000_000).groupBy(expr("id * 1009")).agg(count("id").alias("n"));
    expect(groups.agg(count("n"), sum("n")).collect({ arrays: true })).toEqual([[20_000_000, 20_000_000]]);
  });

  it("gives its first rows behind a filter, a projection, a union and a generator", () => {
    const endless = range(1e12).filter("id % 7 = 3").selectExpr("id * 2 as id");
    expect(range(1).union(endless).union(endless).head(3)).toEqual([{ id: 0 }, { id: 6 }, { id: 20 }]);
    expect(endless.selectExpr("explode(sequence(id, 100000)) as n").first()).toEqual({ n: 6 });
  });

  it("gives its first rows without reading the rest", () => {
    const endless = range(1e12).filter("id % 2 = 1").join(range(100), "id").distinct();
    expect(endless.head(2)).toEqual([{ id: 1 }, { id: 3 }]);
    expect(sql("select exists (select * from range(1000000000000)) as found").first()).toEqual({ found: true });
  });
});

describe("outsized input", () => {
  it.each([
    ["a result", () => range(1e12).collect(), /LIMIT_EXCEEDED.*50,000,000/],
    ["a sort", () => range(1e12).orderBy(col("id").desc()).tail(1), /LIMIT_EXCEEDED.*rows held/],
    ["the held side of a join", () => range(1).join(range(1e12), "id").count(), /LIMIT_EXCEEDED.*rows held/],
    ["a cross join", () => range(1e6).crossJoin(range(1e6).toDF("b")).collect(), /LIMIT_EXCEEDED.*collected result/],
    ["a percentile", () => range(1e12).agg(expr("median(id)")).first(), /LIMIT_EXCEEDED.*rows held/],
    ["a sequence", () => sql("select explode(sequence(1, 2000000000))").count(), /COLLECTION_SIZE.*10,000,000/],
    ["a string", () => sql("select repeat('x', 2000000000)").collect(), /LIMIT_EXCEEDED.*100,000,000/],
    [
      "endless recursion",
      () => sql("with recursive r(n) as (select 1 union all select n from r) select * from r").count(),
      /limit of 100 levels/,
    ],
    [
      "widening recursion",
      () => sql("with recursive r(n) as (select 1 union all select n from r, range(10)) select * from r").count(),
      /RECURSION_ROW_LIMIT_EXCEEDED.*1,000,000/,
    ],
  ])("is refused in %s, by the name of the limit", (_, run, message) => {
    expect(run).toThrow(expect.objectContaining({ name: "MullionError", message: expect.stringMatching(message) }));
  });
});
