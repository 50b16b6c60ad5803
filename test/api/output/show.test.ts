// The expected text is what Spark printed.
import { inspect } from "node:util";
import { col, createDataFrame, range, sql, udf } from "mullion";
import { describe, expect, it, vi } from "vitest";
import { conditionOf } from "../outcome.js";

const df = createDataFrame(
  [
    [1, "a\nb\t\x07\v\\", 1.5, true],
    [null, "日本語のテキスト😀😀", NaN, null],
    [3, null, null, false],
  ],
  "i int, s string, x double, b boolean",
);

describe("showString", () => {
  it("escapes, cuts, and counts wide characters twice", () => {
    expect(df.showString(2, 5)).toBe(
      "+----+-------+---+----+\n|   i|      s|  x|   b|\n+----+-------+---+----+\n|   1|  a\\...|1.5|true|\n" +
        "|NULL|日本...|NaN|NULL|\n+----+-------+---+----+\nonly showing top 2 rows",
    );
    expect(sql("select '😀😀😀😀' a").showString(1, 6)).toBe("+------+\n|     a|\n+------+\n|😀?...|\n+------+\n");
  });

  it("never cuts a name", () => {
    expect(df.select(col("i").alias("a long\n name")).showString({ n: 1, truncate: 5 })).toContain("|a long\\n name|");
  });

  it("lists rows vertically", () => {
    expect(df.showString(1, 3, true)).toBe(
      "-RECORD 0--\n i   | 1   \n s   | a\\n \n x   | 1.5 \n b   | tru \nonly showing top 1 row",
    );
    expect(df.showString(1, { truncate: false, vertical: true })).toContain(" s   | a\\nb\\t\\a\\v\\ \n");
    expect(df.limit(0).showString({ vertical: true })).toBe("(0 rows)");
  });

  it("shows no rows, and no columns", () => {
    expect(df.select("i").showString(-1)).toBe("+---+\n|  i|\n+---+\n+---+\nonly showing top 0 rows");
    expect(df.select().showString()).toBe("++\n||\n++\n||\n||\n||\n++\n");
  });

  it("shows 20 rows of an endless frame, or all of a finite one", () => {
    expect(range(1e12).showString()).toMatch(/\| 19\|\n\+---\+\nonly showing top 20 rows$/);
    expect(range(30).showString(Infinity)).toMatch(/\| 29\|\n\+---\+\n$/);
  });

  it.each([["2"], [1.5], [1, "no"], [1, true, 1]])("refuses the arguments %o %o", (...args) => {
    expect(conditionOf(() => df.showString(...args))).toBe("NOT_EXPECTED_TYPE");
  });
});

it("escapes names and values in HTML, and says when rows are left out", () => {
  expect(createDataFrame({ '<a href="x">': ["&'", "more"] }).toHTML(1)).toBe(
    "<table><caption>only showing top 1 row</caption><thead><tr><th>&lt;a href=&quot;x&quot;&gt;</th></tr></thead>" +
      "<tbody><tr><td>&amp;&#39;</td></tr></tbody></table>",
  );
});

it("logs a frame as its schema, computing nothing", () => {
  const compute = vi.fn();
  expect(inspect(range(1).withColumn("x", udf(compute)("id")))).toBe("DataFrame[id: bigint, x: string]");
  expect(compute).not.toHaveBeenCalled();
});

it("explains the plan before and after optimizing", () => {
  const [before, after] = range(9).filter("id > 20 + 22").explainString().split("== Optimized Logical Plan ==");
  expect(before).toContain("20 + 22");
  expect(after).toContain("42");
  expect(conditionOf(() => range(1).explain({ mode: "verbose" }))).toBe("VALUE_NOT_ALLOWED");
});
