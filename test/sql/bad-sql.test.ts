import { col, expr } from "mullion";
import { describe, expect, it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "./session.js";

const spark = sessionAfter("create table t (a int)");

describe("a syntax error", () => {
  it("gives the line, the column and a caret", () => {
    expect(() => spark.sql("select a\nfrom t\nwhere a = = 1")).toThrow(
      '[PARSE_SYNTAX_ERROR] Expected an expression, but found "=". (line 3, column 11)\nwhere a = = 1\n          ^',
    );
  });

  it("counts characters, and keeps tabs under tabs", () => {
    expect(() => spark.sql("\tselect '😀' )")).toThrow("(line 1, column 13)\n\tselect '😀' )\n\t           ^");
  });

  it("shows only the near part of a long line", () => {
    expect(() => spark.sql(`select ${"1, ".repeat(1000)}) ${"x".repeat(1000)}`)).toThrow(
      /\n\.\.\..{120}\.\.\.\n {63}\^$/,
    );
  });

  it("points at a quote that is never closed", () => {
    expect(() => spark.sql("select 'it")).toThrow("The quote ' is never closed. (line 1, column 8)");
  });

  it.each([
    ["", "PARSE_EMPTY_STATEMENT"],
    ["-- nothing\n;", "PARSE_EMPTY_STATEMENT"],
    ["selct 1", "PARSE_SYNTAX_ERROR"],
    ["drop table t oops", "PARSE_SYNTAX_ERROR"],
  ])("refuses %j and runs none of it", (text, condition) => {
    expectCondition(() => spark.sql(text), condition);
    expect(spark.catalog.tableExists("t")).toBe(true);
  });

  it("is raised for an expression or a column's name too", () => {
    expectCondition(() => spark.range(1).select(expr("1 +")), "PARSE_SYNTAX_ERROR");
    for (const name of ["a.", ".a", "a..b", "`a", "a`b`"]) {
      expectCondition(() => spark.range(1).select(col(name)), "INVALID_ATTRIBUTE_NAME_SYNTAX");
    }
  });
});

it.each([
  ["update t set a = 1", "UPDATE"],
  ["delete from t", "DELETE FROM"],
  ["merge into t using t s on true when matched then delete", "MERGE"],
  ["declare variable v int", "DECLARE"],
  ["set var v = 1", "SET VAR"],
  ["create or replace temporary function f() returns int return 1", "FUNCTION"],
  ["create or replace table t (a int)", "REPLACE TABLE"],
  ["create table u (a int primary key)", "PRIMARY"],
  ["create table u (a int) row format serde 'x'", "SERDE"],
  ["create table u (a int) using jdbc", "jdbc"],
  ["alter table t add columns (b int)", "ALTER"],
  ["show create table t", "SHOW CREATE"],
  ["describe function abs", "DESCRIBE FUNCTION"],
  ["explain insert into t values (1)", "EXPLAIN"],
  ["insert overwrite directory 'out' using csv select 1", "DIRECTORY"],
  ["from t insert into t select a", "INSERT after FROM"],
  ["select 'a' collate utf8_lcase", "COLLATE"],
  ["select a:b from t", "VARIANT"],
  ["select time '12:00'", "TIME"],
  ["select transform(a) using 'cat' from t", "TRANSFORM"],
  ["select * from t version as of 1", "earlier version"],
  ["select * from t with (k = 'v')", "options"],
  ["select * from t left asof join t u match_condition (t.a > u.a)", "ASOF JOIN"],
  ["select * from t join t u approx nearest by distance t.a - u.a", "NEAREST BY"],
  ["select * from t tablesample system (5 percent)", "TABLESAMPLE SYSTEM"],
  ["select * from unnest(array(1)) with ordinality", "UNNEST"],
  ["select * from json_table('[]', '$[*]' columns (a int))", "JSON_TABLE"],
  ["create table u (a int) skewed by (a) on (1)", "SKEWED BY"],
  ["create view v with schema evolution as select 1", "WITH SCHEMA"],
  ["select ${x}", "${…}"],
  ["select * from explode(table(t))", "table as a function's argument"],
])("names what is not served in %j", (text, construct) => {
  expectCondition(() => spark.sql(text), "UNSUPPORTED_FEATURE");
  expect(() => spark.sql(text)).toThrow(construct);
});

describe("generated SQL", () => {
  const series = (count, item, separator) => Array.from({ length: count }, (_, i) => item(i)).join(separator);

  it("may have 1,000 ORs", () => {
    const condition = series(1000, (i) => `id = ${2 * i}`, " or ");
    expect(rowsOf(spark, `select count(*) from range(5000) where ${condition}`)).toEqual([[1000]]);
  });

  it("may have 50,000 rows in VALUES", () => {
    const rows = series(50_000, (i) => `(${i}, 'row ${i}')`, ", ");
    expect(rowsOf(spark, `select count(distinct col2), max(col1) from values ${rows}`)).toEqual([[50_000, 49_999]]);
  });

  it("may have 2,000 UNIONs, whose rows keep their order", () => {
    const rows = spark.sql(series(2000, (i) => `select ${i} n`, " union all ")).toColumns();
    expect(rows.n).toEqual(Array.from({ length: 2000 }, (_, i) => i));
  });

  it("may have more values after IN than a call has arguments", () => {
    const values = series(130_000, (i) => 2 * i, ",");
    expect(rowsOf(spark, `select count(*) from range(100) where id in (${values})`)).toEqual([[50]]);
  });

  const nestings = {
    brackets: (n) => `select ${"(".repeat(n)}1${")".repeat(n)}`,
    calls: (n) => `select ${"abs(".repeat(n)}1${")".repeat(n)} r`,
    signs: (n) => `select ${"- ".repeat(n)}(1) r`,
    negations: (n) => `select int(${"not ".repeat(n)}true) r`,
    cases: (n) => `select ${"case when true then ".repeat(n)}1${" end".repeat(n)} r`,
    subqueries: (n) => `${"select * from (".repeat(n)}select 1${")".repeat(n)}`,
    tables: (n) => `select * from ${"(".repeat(n)}range(1, 2)${")".repeat(n)}`,
  };

  it.each(Object.entries(nestings))("may nest %s deeply, and is refused past the limit", (_, nest) => {
    expect(rowsOf(spark, nest(200))).toEqual([[1]]);
    expect(() => spark.sql(nest(10_000))).toThrow(/LIMIT_EXCEEDED.*500 levels of nesting in SQL/);
  });
});
