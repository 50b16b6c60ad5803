import { SparkSession } from "mullion";
import { describe, expect, it } from "vitest";

const ROWS = "mullion.limits.heldRows";
const SORT = "select count(*) from (select rank() over (order by id) as r from range(200)) where r % 2 = 0";
const counting = (clause: string) =>
  `with recursive r(n) ${clause} as (select 1 union all select n + 1 from r where n < 150) select * from r`;

describe("a limit's setting", () => {
  it.each([
    [ROWS, SORT],
    ["mullion.limits.heldBytes", "select repeat('ab', 100 + id) from range(2)"],
    ["mullion.limits.groups", "select count(distinct id) from range(200)"],
    ["mullion.limits.groups", "select count(distinct string(id)) from range(200)"],
    ["mullion.limits.resultValues", "select * from range(200)"],
    ["mullion.limits.stringLength", "select repeat('ab', 100)"],
    ["mullion.limits.arrayLength", "select sequence(1, 200)"],
    [
      "mullion.limits.groupingSets",
      "select 1 from range(1) group by cube(id, -id, id + 1, id + 2, id + 3, id + 4, id + 5)",
    ],
    ["spark.sql.cteRecursionRowLimit", counting("max recursion level 200")],
    ["spark.sql.cteRecursionLevelLimit", counting("")],
  ])("%s is named when it refuses, and lets the query run once raised", (key, query) => {
    const spark = SparkSession.builder.config(key, 100).create();
    expect(() => spark.sql(query).collect()).toThrow(new RegExp(`limit of 100 .*"${key}"`));
    spark.conf.set(key, -1);
    expect(spark.sql(query).collect()).not.toEqual([]);
  });

  it("holds for data on its way in, and for a statement's own work", () => {
    const spark = SparkSession.builder.config({ "mullion.limits.inputRows": 2, [ROWS]: 100 }).create();
    expect(() => spark.createDataFrame([{ a: 1 }, { a: 2 }, { a: 3 }])).toThrow("limit of 2 rows");
    expect(() => spark.sql("create table t as select * from range(200)")).toThrow("limit of 100 rows");
  });

  it("holds for its own session alone, though two are read in turn", () => {
    const strict = SparkSession.builder.config("mullion.limits.groups", 50_000).create();
    const [few, many] = [strict, SparkSession.builder.create()].map((spark) =>
      spark.range(70_000).distinct().toLocalIterator(),
    );
    few.next();
    expect([...many]).toHaveLength(70_000);
    expect(() => [...few]).toThrow("limit of 50,000 distinct keys");
  });

  it.each(["many", "1.5", "-2", "60000001"])("refuses the value %s", (value) => {
    expect(() => SparkSession.builder.config("mullion.limits.groups", value)).toThrow("[INVALID_CONF_VALUE]");
  });

  it("does not exist for a limit on nesting, and a slip in its name is refused", () => {
    expect(() => SparkSession.builder.config("mullion.limits.sqlNesting", 1)).toThrow("[SQL_CONF_NOT_FOUND]");
    expect(() => SparkSession.builder.config("mullion.limit.heldRows", 1)).toThrow(`Did you mean "${ROWS}"`);
  });
});

describe("a session without files", () => {
  const closed = () => SparkSession.builder.config({ "mullion.files.enabled": false, [ROWS]: 100 }).create();

  it.each([
    `set ${ROWS} = 1000`,
    `set \`${ROWS}\` = -1`,
    `reset ${ROWS}`,
    "set spark.sql.cteRecursionLevelLimit = 200",
  ])("refuses %s", (statement) => expect(() => closed().sql(statement)).toThrow("[CANNOT_MODIFY_CONFIG]"));

  it("keeps its limits through RESET, and hands them to new sessions", () => {
    const spark = closed();
    spark.sql("reset");
    expect(() => spark.sql(SORT).collect()).toThrow("limit of 100 rows");
    expect(() => spark.newSession().sql(SORT).collect()).toThrow("limit of 100 rows");
  });

  it("lets MAX RECURSION LEVEL lower the limit, but not lift it", () => {
    expect(() => closed().sql(counting("max recursion level 200")).count()).toThrow("limit of 100 levels");
    expect(() => closed().sql(counting("max recursion level 5")).count()).toThrow("limit of 5 levels");
  });

  it("lets the program change its limits, as SQL may in any other session", () => {
    const [spark, open] = [closed(), SparkSession.builder.config(ROWS, 100).create()];
    spark.conf.set(ROWS, 200);
    open.sql(`set ${ROWS} = 200`);
    for (const session of [spark, open]) expect(session.sql(SORT).collect({ arrays: true })).toEqual([[100]]);
  });
});
