// Shapes that only programs write. Work that grew with the square of these sizes, or doubled, would never finish.
import { col, type DataFrame, range, SparkSession, sql } from "mullion";
import { describe, expect, it } from "vitest";

const times = <Item>(count: number, make: (index: number) => Item) => Array.from({ length: count }, (_, i) => make(i));
const valueOf = (frame: DataFrame) => frame.collect({ arrays: true })[0][0];

describe("a generated query may", () => {
  it("chain 2,000 common tables", () => {
    const tables = times(2000, (i) => `t${i + 1} as (select a + 1 as a from t${i})`);
    expect(valueOf(sql(`with t0 as (select 0 as a), ${tables.join()} select * from t2000`))).toBe(2000);
  });

  it("read each of 60 common tables twice", () => {
    const tables = times(60, (i) => `t${i + 1} as (select greatest(x.a, y.a) + 1 as a from t${i} x, t${i} y)`);
    expect(valueOf(sql(`with t0 as (select 0 as a), ${tables.join()} select * from t60`))).toBe(60);
  });

  it("nest 40 subqueries, each reading the one around it", () => {
    const query = times(40, (i) => i).reduceRight(
      (inner, i) =>
        `select max(v) from (select (${inner}) as v from range(5) t${i + 1} where t${i + 1}.id <= t${i}.id)`,
      "select t40.id",
    );
    expect(sql(`select (${query}) from range(5) t0`).collect({ arrays: true })).toEqual(times(5, (i) => [i]));
  });

  it("filter after each of 500 redefinitions", () => {
    let frame: DataFrame = range(503);
    for (let i = 0; i < 500; i++) frame = frame.withColumn("id", col("id").minus(1)).filter("id >= 0");
    expect(frame.count()).toBe(3);
  });

  it("have 1,000 branches in a CASE", () => {
    const branches = times(1000, (i) => `when id = ${i} then ${2 * i}`);
    expect(valueOf(sql(`select sum(case ${branches.join(" ")} end) from range(1000)`))).toBe(999_000);
  });

  it("name each of 2,000 columns, in any letter case", () => {
    const wide: DataFrame = range(1).select(times(2000, (i) => col("id").plus(i).alias(`c${i}`)));
    const picked = wide.select(times(2000, (i) => (i % 2 === 0 ? col(`C${i}`) : wide.col(`c${i}`))));
    expect(picked.collect({ arrays: true })).toEqual([times(2000, (i) => i)]);
  });

  it("list 100 tables in an order that no equality follows", () => {
    const links = times(99, (i) => `t${(37 * i) % 100}.id = t${(37 * (i + 1)) % 100}.id`);
    const tables = times(100, (i) => `range(10) t${i}`);
    expect(valueOf(sql(`select count(*) from ${tables.join()} where ${links.join(" and ")}`))).toBe(10);
  });

  it("join a frame with itself by name, 40 times over", () => {
    let frame: DataFrame = range(3);
    for (let i = 0; i < 40; i++) frame = frame.join(frame, "id");
    expect(frame.count()).toBe(3);
  });

  it("double a frame 40 times, and read its first rows", () => {
    let frame: DataFrame = range(3);
    for (let i = 0; i < 40; i++) frame = frame.union(frame);
    expect(frame.limit(5).count()).toBe(5);
  });
});

describe("200,000 rows a side are not paired up", () => {
  const spark = SparkSession.builder.getOrCreate().newSession();
  spark.sql("create temp view a as select id from range(200000)");
  spark.sql("create temp view b as select 2 * id as id from range(200000)");

  it.each([
    ["a.id in (select id from b)", 100_000],
    ["a.id not in (select id from b)", 100_000],
    ["exists (select * from b where b.id = a.id) or a.id = 1", 100_001],
    ["(select max(id) from b where b.id = a.id + 1) > 0", 100_000],
    ["(select count(*) from b where b.id % 2 = a.id % 2) = 0", 100_000],
  ])("by %s", (condition, count) => {
    expect(spark.sql(`select * from a where ${condition}`).count()).toBe(count);
  });
});
