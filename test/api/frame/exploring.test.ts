// The expected values are what Spark gave.
import { createDataFrame, range } from "mullion";
import { afterEach, describe, expect, it, vi } from "vitest";
import { conditionOf } from "../outcome.js";

const df = createDataFrame(
  [
    [1, "a", 1.5, true],
    [null, "b", NaN, null],
    [3, null, null, false],
  ],
  "i int, s string, x double, b boolean",
);

afterEach(() => vi.restoreAllMocks());

it("declares every column of a summary nullable", () => {
  for (const summary of [df.describe("i"), df.select("i").summary("count")]) {
    expect(summary.schema.toDDL()).toBe("summary STRING,i STRING");
  }
});

describe("missing values", () => {
  it("are NULL and NaN", () => {
    const counts = [[], ["all"], [undefined, 3], [{ thresh: 2 }], ["any", null, "s"], [{ subset: [] }]];
    expect(counts.map((args) => df.dropna(...args).count())).toEqual([1, 3, 1, 2, 2, 1]);
  });

  it("are filled in the columns of the value's kind", () => {
    expect(df.fillna(0).toColumns()).toMatchObject({ i: [1, 0, 3], s: ["a", "b", null], x: [1.5, 0, 0] });
    expect(df.fillna(0, { subset: "X" }).toColumns()).toMatchObject({ i: [1, null, 3], x: [1.5, 0, 0] });
    expect(df.fillna({ s: 5, b: "true" }).toColumns()).toMatchObject({ s: ["a", "b", "5"], b: [true, true, false] });
  });

  it("lose a fraction in a whole column, with a warning that names the schema argument", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    expect(df.fillna(2.7).toColumns()).toMatchObject({ i: [1, 2, 3], x: [1.5, 2.7, 2.7] });
    expect(df.replace(1, 2.5).toColumns().i).toEqual([2, null, 3]);
    df.fillna(2);
    expect(warn.mock.calls).toEqual(Array(2).fill([expect.stringMatching(/"i" is int.*schema argument/)]));
  });

  it("are dropped from a frame of any width", () => {
    const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`c${index}`, [1, index ? 1 : null]]));
    expect(createDataFrame(wide).dropna().count()).toBe(1);
  });
});

it("replaces values, NaN among them", () => {
  expect(df.replace(NaN, 0).toColumns()).toMatchObject({ i: [1, null, 3], x: [1.5, 0, null] });
  expect(df.replace({ 1: 5 }).toColumns().i).toEqual([5, null, 3]);
  expect(df.replace([1, 1], [5, 6]).toColumns().i).toEqual([6, null, 3]);
  expect(df.replace([1, 3], 7).toColumns().i).toEqual([7, null, 7]);
  expect(
    df
      .replace(
        new Map([
          [1, 3],
          [3, 1],
        ]),
        { subset: ["i"] },
      )
      .toColumns().i,
  ).toEqual([3, null, 1]);
});

describe("statistics", () => {
  it("describe numbers and strings", () => {
    expect(df.describe().toColumns()).toEqual({
      summary: ["count", "mean", "stddev", "min", "max"],
      i: ["2", "2.0", "1.4142135623730951", "1", "3"],
      s: ["2", null, null, "a", "b"],
      x: ["2", "NaN", "NaN", "1.5", "NaN"],
    });
    expect(df.select("b").describe().count()).toBe(5);
    expect(df.select("i", "s").summary("count_distinct", "10.5%", "COUNT").collect({ arrays: true })).toEqual([
      ["count_distinct", "2", "2"],
      ["10.5%", "1", null],
      ["COUNT", "2", "2"],
    ]);
  });

  it("leave NULL and NaN out of quantiles", () => {
    expect(df.approxQuantile(["i", "x"], [0, 0.5, 1], 0)).toEqual([
      [1, 1, 3],
      [1.5, 1.5, 1.5],
    ]);
    expect(df.limit(0).approxQuantile("i", [0.5], 0.1)).toEqual([]);
  });

  it("count NULL as 0 in a covariance or a correlation", () => {
    expect(df.cov("i", "i")).toBeCloseTo(7 / 3, 12);
    expect([df.limit(1).cov("i", "i"), df.limit(0).cov("i", "i"), df.limit(1).corr("i", "i")]).toEqual([0, 0, NaN]);
    expect(range(3).mutate({ constant: 1 }).corr("id", "constant")).toBeNaN();
  });

  it("count NULL as a value in a cross table and among frequent items", () => {
    expect(df.crosstab("b", "s").collect()).toEqual([
      { b_s: "true", a: 1, b: 0, null: 0 },
      { b_s: "null", a: 0, b: 1, null: 0 },
      { b_s: "false", a: 0, b: 0, null: 1 },
    ]);
    const { i_freqItems, b_freqItems } = df.freqItems(["i", "b"]).first();
    expect([new Set(i_freqItems), new Set(b_freqItems)]).toEqual([new Set([null, 1, 3]), new Set([null, false, true])]);
  });
});

it.each([
  ["UNRESOLVED_COLUMN", () => df.fillna({ nope: 1 })],
  ["UNRESOLVED_COLUMN", () => df.dropna({ subset: ["nope"] })],
  ["VALUE_NOT_ALLOWED", () => df.dropna("some")],
  ["NOT_EXPECTED_TYPE", () => df.fillna(null)],
  ["MIXED_TYPE_REPLACEMENT", () => df.replace(1, "a")],
  ["ARGUMENT_REQUIRED", () => df.replace(1)],
  ["LENGTH_SHOULD_BE_THE_SAME", () => df.replace([1, 2], [3])],
  ["UNSUPPORTED_FEATURE", () => createDataFrame([{ s: { a: 1 } }]).replace(1, 2, "s.a")],
  ["UNRECOGNIZED_STATISTIC", () => df.summary("mode")],
  ["UNRECOGNIZED_STATISTIC", () => df.summary("101%")],
  ["DATATYPE_MISMATCH", () => df.corr("i", "s")],
  ["VALUE_NOT_BETWEEN", () => df.approxQuantile("i", [2], 0)],
  ["CANNOT_BE_EMPTY", () => df.freqItems([])],
])("raises %s: %s", (condition, step) => {
  expect(conditionOf(step)).toBe(condition);
});
