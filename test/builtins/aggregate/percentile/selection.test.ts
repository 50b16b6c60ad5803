import fc from "fast-check";
import { SparkSession } from "mullion";
import { describe, expect, it } from "vitest";
import { Selection } from "../../../../src/builtins/aggregate/percentile/selection.js";
import { naiveArithmetic, seededRandom } from "../../../engine/window/naive-window.js";

type Draw = (random: () => number, row: number, length: number) => number;

const DRAWS: Record<string, Draw> = {
  distinct: (random) => random(),
  tied: (random) => Math.floor(random() * 4),
  "all equal": () => 7,
  "mostly the greatest": (random) => Math.min(random() * 20, 1),
  ascending: (_, row) => row,
  descending: (_, row) => -row,
  "rising, then falling": (_, row, length) => Math.min(row, length - row),
  "with NaN and infinities": (random) => [NaN, Infinity, -Infinity][Math.floor(random() * 8)] ?? random(),
};

describe("selection", () => {
  it.each(Object.keys(DRAWS))("gives any ranks, in any order, of values that are %s", (kind) => {
    const lengths = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 9000 }));
    const shares = fc.array(fc.nat(100), { minLength: 1, maxLength: 12 });
    const property = fc.property(lengths, shares, fc.nat(), (length, percents, seed) => {
      const random = seededRandom(seed);
      const values = Float64Array.from({ length }, (_, row) => DRAWS[kind](random, row, length));
      const sorted = values.toSorted();
      const selection = new Selection(Float64Array.of(1e9, ...values, -1e9), 1, length + 1);
      const ranks = percents.map((percent) => Math.floor((percent / 100) * (length - 1)));
      expect(ranks.map((rank) => selection.at(rank))).toEqual(ranks.map((rank) => sorted[rank]));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe("a percentile of many batches", () => {
  it.each([1, 7])("agrees with the naive evaluator in %s groups, with NULLs", (groupCount) => {
    const random = seededRandom(groupCount);
    const v = Array.from({ length: 70_000 }, () => (random() < 0.3 ? null : random()));
    const g = v.map((_, row) => row % groupCount);
    const spark = SparkSession.builder.getOrCreate().newSession();
    spark.createDataFrame({ g, v }).createOrReplaceTempView("t");
    const expected = g
      .slice(0, groupCount)
      .map((group) => naiveArithmetic["percentile(#, 0.3)"](v.filter((_, row) => g[row] === group)));
    expect(spark.sql("select percentile(v, 0.3) as r from t group by g").toColumns().r).toEqual(expected);
  });
});
