import { col, count, countDistinct, expr, rand, range, sum, udf } from "mullion";
import { describe, expect, it } from "vitest";

// More rows than one batch holds.
const ROWS = 100_000;
const ids = Array.from({ length: ROWS }, (_, id) => id);

describe("operators over many batches", () => {
  it("group in order of first appearance, with DISTINCT and FILTER", () => {
    const keyOf = (id: number) => `k${(id * 7919) % 40_009}`;
    const groups = new Map<string, number[]>();
    for (const id of ids) groups.set(keyOf(id), [...(groups.get(keyOf(id)) ?? []), id]);
    const expected = [...groups].map(([key, members]) => [
      key,
      members.reduce((total, id) => total + id),
      new Set(members.map((id) => id % 2)).size,
      members.filter((id) => id > 50_000).length,
    ]);
    const grouped = range(ROWS)
      .groupBy(expr("concat('k', id * 7919 % 40009)"))
      .agg(sum("id"), countDistinct(col("id").mod(2)), expr("count(*) filter (where id > 50000)"));
    expect(grouped.collect({ arrays: true })).toEqual(expected);
  });

  it("add whole numbers exactly, once their sums outgrow a double", () => {
    const valueOf = (id: number) => BigInt(id) * 30_000_001n;
    const sums = [0, 1].map((key) => ids.reduce((total, id) => (id % 2 === key ? total + valueOf(id) : total), 0n));
    const grouped = range(ROWS).groupBy(expr("id % 2")).agg(expr("sum(id * 30000001) as s"));
    expect(grouped.toColumns({ bigint: true }).s).toEqual(sums);
  });

  it("keep each batch's results, though the arrays inside an expression are used again", () => {
    const nested = udf((id: number) => (id === 5 ? range(2000).filter("id * 2 + 1 > 1").count() : 0), "bigint");
    const long = Array.from({ length: 20 }, () => "id * 2").join(" + ");
    const computed = range(ROWS).select(expr(long).alias("a"), col("id").multiply(3).plus(nested("id")).alias("b"));
    const { a, b } = computed.toColumns();
    expect(ids.filter((id) => a[id] !== 40 * id || b[id] !== 3 * id + (id === 5 ? 1999 : 0))).toEqual([]);
  });

  it("explode rows that make few and rows that make many", () => {
    const exploded = range(5000).selectExpr("id", "explode(sequence(0, if(id % 2000 = 7, 50000, 0))) as n");
    expect(exploded.agg(count("n"), sum("id")).collect({ arrays: true })).toEqual([
      [5000 + 3 * 50_000, (5000 * 4999) / 2 + (7 + 2007 + 4007) * 50_000],
    ]);
  });

  it("keep the first row of each key", () => {
    const firsts = range(ROWS).withColumn("k", expr("id div 30000")).dropDuplicates(["k"]);
    expect(firsts.toColumns().id).toEqual([0, 30_000, 60_000, 90_000]);
  });

  it("cut a limit, an offset and a tail across batches", () => {
    expect(range(ROWS).offset(30_000).limit(40_000).toColumns().id).toEqual(ids.slice(30_000, 70_000));
    expect(
      range(ROWS)
        .tail(40_000)
        .map((row) => row.id),
    ).toEqual(ids.slice(-40_000));
    expect(range(3).tail(5)).toHaveLength(3);
    expect(range(3).tail(0)).toEqual([]);
  });

  it("keep a union's inputs in order, large and small", () => {
    const parts = [range(2), range(2, 5), range(5, 9), range(9, 50_000), range(50_000, 50_001), range(50_001, ROWS)];
    expect(parts.reduce((all, part) => all.union(part)).toColumns().id).toEqual(ids);
  });

  it("sample with replacement the rows that Spark does", () => {
    expect(range(20).sample(true, 0.5, 3).toColumns().id).toEqual([5, 6, 10, 13]);
    expect(range(8).sample(true, 2.5, 42).toColumns().id).toEqual([0, 1, 1, 2, 3, 4, 5, 6, 6, 6, 7, 7, 7, 7]);
  });

  it("sample with replacement at the rate asked for", () => {
    const [[rows, distinct]] = range(ROWS)
      .sample(true, 2, 5)
      .agg(count("id"), countDistinct("id"))
      .collect({ arrays: true });
    expect(Number(rows) / ROWS).toBeCloseTo(2, 1);
    expect(Number(distinct) / ROWS).toBeCloseTo(1 - Math.exp(-2), 2);
  });
});

describe("impure calls", () => {
  it("start afresh at each run, and go on across its batches", () => {
    const draws = range(ROWS).select(rand(1).alias("r"));
    const first = draws.toColumns().r;
    expect(draws.toColumns().r).toEqual(first);
    expect(new Set(first).size).toBe(ROWS);
  });

  it("see the same rows whatever is done to their result", () => {
    const draws = range(100).withColumn("r", rand(1));
    const all = draws.collect();
    expect(draws.filter("id >= 50 and r < 0.5").collect()).toEqual(all.filter(({ id, r }) => id >= 50 && r < 0.5));
    expect(draws.offset(90).collect()).toEqual(all.slice(90));
    expect(range(100).filter(rand(1).lt(0.5)).filter("id >= 50").count()).toBe(
      all.filter(({ id, r }) => id >= 50 && r < 0.5).length,
    );
  });

  it("of a user's function are made once a row, though the result is filtered and read twice", () => {
    let calls = 0;
    const counted = udf(() => ++calls, "int");
    const numbered = range(10).withColumn("n", counted("id"));
    expect(numbered.filter("n > 4").union(numbered).count()).toBe(16);
    expect(calls).toBe(10);
  });
});
