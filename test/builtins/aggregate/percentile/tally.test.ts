import fc from "fast-check";
import { createDataFrame, median, percentile } from "mullion";
import { describe, expect, it } from "vitest";
import { tally } from "../../../../src/builtins/aggregate/percentile/tally.js";
import { naiveArithmetic, seededRandom } from "../../../engine/window/naive-window.js";

const oneGroup = (values) => [{ values: Float64Array.from(values), groups: new Int32Array(values.length) }];

describe("a percentile of whole numbers in a narrow range", () => {
  it("agrees with the naive evaluator, wherever the range lies, with NULLs and a group of nothing else", () => {
    const lows = fc.constantFrom(0, -7, 2 ** 31 - 5, -(2 ** 31), 1e12);
    const property = fc.property(lows, fc.integer({ min: 1, max: 9 }), fc.nat(), (low, width, seed) => {
      const random = seededRandom(seed);
      const g = Array.from({ length: 400 }, (_, row) => row % 4);
      const v = g.map((group) => (group === 2 || random() < 0.2 ? null : low + Math.floor(random() * width)));
      const expected = [0, 1, 2, 3].map((group) =>
        naiveArithmetic["percentile(#, 0.3)"](v.filter((_, row) => g[row] === group)),
      );
      const frame = createDataFrame({ g, v }).groupBy("g");
      expect(frame.agg({ r: percentile("v", 0.3) }).toColumns().r).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("is found by counting", () => {
    const ranked = tally(oneGroup([3, 1, 3, 1, 1, 3, 3, 2]), 1)(0);
    expect(Array.from({ length: ranked.count }, (_, rank) => ranked.at(rank))).toEqual([1, 1, 1, 2, 3, 3, 3, 3]);
  });

  it.each([0.5, -0, NaN, Infinity, 1000])("is not counted beside %s", (odd) => {
    expect(tally(oneGroup([0, 0, 0, 0, 0, odd]), 1)).toBeUndefined();
  });

  it("sees a value that breaks the range in a late batch", () => {
    const v = Array.from({ length: 70_001 }, (_, row) => (row < 35_000 ? 1 : row < 70_000 ? 2 : 1.5));
    expect(
      createDataFrame({ v })
        .agg({ r: median("v") })
        .first(),
    ).toEqual({ r: 1.5 });
  });
});
