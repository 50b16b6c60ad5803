import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "./session.js";

describe("a table in memory", () => {
  it.each(["into", "overwrite"])("is left as it was by an INSERT %s that fails late", (mode) => {
    const spark = sessionAfter("create table t (a int)", "insert into t values (7)");
    expectCondition(() => spark.sql(`insert ${mode} t select 1 / (199999 - id) from range(200000)`), "DIVIDE_BY_ZERO");
    expect(rowsOf(spark, "table t")).toEqual([[7]]);
  });

  it("names the column that a value overflows", () => {
    const spark = sessionAfter("create table t (small int)");
    expect(() => spark.sql("insert into t values (3000000000)")).toThrow(/CAST_OVERFLOW_IN_TABLE_INSERT.*small/);
  });

  it("may be read by the INSERT that changes it", () => {
    const spark = sessionAfter("create table t as select 1 a", "insert into t select a + 1 from t");
    spark.sql("insert overwrite t select a * 10 from t");
    expect(rowsOf(spark, "table t")).toEqual([[10], [20]]);
  });

  it("is not made by a query that fails", () => {
    const spark = sessionAfter();
    expectCondition(() => spark.sql("create table t as select 1 / id r from range(1)"), "DIVIDE_BY_ZERO");
    expect(spark.catalog.tableExists("t")).toBe(false);
  });

  it("belongs to its session, unlike a global view", () => {
    const spark = sessionAfter("create table t as select 1 a", "create global temp view of_t as select * from t");
    const other = sessionAfter();
    expectCondition(() => other.table("t"), "TABLE_OR_VIEW_NOT_FOUND");
    expect(rowsOf(other, "table global_temp.of_t")).toEqual([[1]]);
    expect(spark.catalog.dropGlobalTempView("of_t")).toBe(true);
  });

  it("refuses a dynamic overwrite, and loses no partition", () => {
    const spark = sessionAfter(
      "create table t (a int) partitioned by (p int) clustered by (a) sorted by (a) into 2 buckets stored as orc",
      "insert into t values (1, 1)",
      "set spark.sql.sources.partitionOverwriteMode = dynamic",
    );
    expectCondition(() => spark.sql("insert overwrite t values (2, 2)"), "UNSUPPORTED_FEATURE");
    expect(rowsOf(spark, "table t")).toEqual([[1, 1]]);
  });
});

describe("a view", () => {
  it("keeps the settings that it was made under", () => {
    const spark = sessionAfter(
      "create temp view zero as select 0 n",
      "set spark.sql.ansi.enabled = false",
      "create temp view v as select 1 / n from zero",
      "reset",
      "create or replace temp view zero as select 0L n",
    );
    expect(rowsOf(spark, "table v")).toEqual([[null]]);
  });

  it("does not see the WITH clause of a query that reads it", () => {
    const spark = sessionAfter("create temp view a as select 1 n", "create temp view b as select * from a");
    expect(rowsOf(spark, "with a as (select 2 n) select * from b")).toEqual([[1]]);
  });

  it("sees a view replaced under a long chain of others", () => {
    const chain = Array.from({ length: 1000 }, (_, i) => `create temp view v${i + 1} as select n + 1 n from v${i}`);
    const spark = sessionAfter("create temp view v0 as select 0 n", ...chain);
    spark.sql("create or replace temp view v0 as select 5 n");
    expect(rowsOf(spark, "table v1000")).toEqual([[1005]]);
  });

  it("is not broken by a faulty view that it no longer reads", () => {
    const spark = sessionAfter(
      "create temp view a as select 1 n",
      "create temp view b as select * from a",
      "create temp view c as select * from b",
      "drop view a",
      "create or replace temp view b as select 2 n",
    );
    expect(rowsOf(spark, "table c")).toEqual([[2]]);
  });

  it("keeps the columns that it was made with", () => {
    const spark = sessionAfter("create temp view a as select 1 x, 2 y", "create temp view b as select * from a");
    spark.sql("create or replace temp view a as select 5 y, 6 x, 7 z");
    expect(spark.table("b").collect()).toEqual([{ x: 6, y: 5 }]);
    spark.sql("create or replace temp view a as select 5 z");
    expectCondition(() => spark.table("b"), "INCOMPATIBLE_VIEW_SCHEMA_CHANGE");
  });

  it("is computed once while it is cached, and again after an INSERT", () => {
    const spark = sessionAfter("create table t as select 1 a");
    let calls = 0;
    spark.udf.register("counted", () => ++calls, "int");
    spark.sql("cache lazy table v as select counted(a) from t");
    expect([rowsOf(spark, "table v"), rowsOf(spark, "table v")]).toEqual([[[1]], [[1]]]);
    spark.sql("insert overwrite t values (2)");
    expect(rowsOf(spark, "table v")).toEqual([[2]]);
    spark.sql("clear cache");
    expect(rowsOf(spark, "table v")).toEqual([[3]]);
    spark.sql("drop temporary function counted");
    expect(rowsOf(spark, "show user functions")).toEqual([]);
  });
});

it("describes a partitioned table", () => {
  const spark = sessionAfter("create table t (a int comment 'first') partitioned by (p date)");
  const partition = ["p", "date", null];
  const headings = [
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
  ];
  expect(rowsOf(spark, "desc table t")).toEqual([["a", "int", "first"], partition, ...headings, partition]);
});

it("explains a query without running it", () => {
  const [[plan]] = rowsOf(sessionAfter(), "explain extended select 1 / id from range(1)");
  expect(plan).toMatch(/Analyzed[^]*Range[^]*Optimized[^]*Range/i);
});

describe("a table of files", () => {
  const folder = mkdtempSync(join(tmpdir(), "mullion-sql-"));
  const path = (name) => join(folder, name);
  const delimited = "(name string, pay int) row format delimited fields terminated by ',' stored as textfile";
  const pay = [
    ["ann", 10],
    ["bo", null],
  ];
  writeFileSync(path("pay.txt"), "ann,10\nbo,\\N\n");
  afterAll(() => rmSync(folder, { recursive: true }));

  it("reads Hive's delimited text", () => {
    const spark = sessionAfter();
    spark.sql(`create external table t ${delimited} location ?`, [path("pay.txt")]);
    expect(rowsOf(spark, "table t")).toEqual(pay);
  });

  it("pads a CHAR column that its files hold short", () => {
    const spark = sessionAfter();
    spark.sql("create table t (name char(4), pay string) using csv location ?", [path("pay.txt")]);
    expect(rowsOf(spark, "select name from t where name = 'bo'")).toEqual([["bo  "]]);
  });

  it("takes a copy of the rows in LOAD DATA", () => {
    const spark = sessionAfter(`create table t ${delimited}`, "insert into t values ('old', 0)");
    spark.sql("load data local inpath ? overwrite into table t", [path("pay.txt")]);
    expectCondition(() => spark.sql("load data inpath ? overwrite into table t", [path("none")]), "PATH_NOT_FOUND");
    expect(rowsOf(spark, "table t")).toEqual(pay);
    expect(readFileSync(path("pay.txt"), "utf8")).toContain("ann");
  });

  it("is written by INSERT, and its files outlive DROP TABLE", () => {
    const spark = sessionAfter();
    spark.sql("create table t using parquet partitioned by (p) location ? as select 'x' p, 1 a", [path("t")]);
    spark.sql("insert into t values (2, 'y')");
    spark.sql("insert overwrite t partition (p = 'x') values (3)");
    spark.sql("drop table t");
    expect(rowsOf(spark, `select a, p from parquet.\`${path("t")}\` order by a`)).toEqual([
      [2, "y"],
      [3, "x"],
    ]);
  });

  it("takes its path and its reader's options from OPTIONS", () => {
    const spark = sessionAfter();
    spark.sql("create temp view v using csv options (path ?, inferSchema true, nullValue = '\\\\N')", [
      path("pay.txt"),
    ]);
    expect(rowsOf(spark, "table v")).toEqual(pay);
  });

  it("stays out of reach once files are off, whatever SET and RESET say", () => {
    const spark = sessionAfter(`create table t ${delimited}`, "set mullion.files.enabled = false", "reset");
    const attempts = [
      "set mullion.files.enabled = true",
      `select * from csv.\`${path("pay.txt")}\``,
      `load data inpath '${path("pay.txt")}' into table t`,
      `create table u using csv location '${path("u")}' as select 1`,
    ];
    for (const attempt of attempts) expect(() => spark.sql(attempt).collect()).toThrow("mullion.files.enabled");
  });
});
