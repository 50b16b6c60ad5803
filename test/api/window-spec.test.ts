import {
  col,
  type Column,
  count,
  createDataFrame,
  expr,
  over,
  range,
  rank,
  sum,
  Window,
  windowOrderBy,
  windowPartitionBy,
} from "mullion";
import { describe, expect, expectTypeOf, it } from "vitest";

const df = createDataFrame({ k: ["a", "a", "b"], x: [1, 2, 4] });
const condition = (name: string) => expect.objectContaining({ condition: name });

describe("a window spec", () => {
  it("never changes, and takes the latest keys and frame", () => {
    const base = windowPartitionBy("k").orderBy("x").rowsBetween(0, 0);
    const changed = base.partitionBy().orderBy(col("x").desc()).rowsBetween(-1, 0);
    const sums = df.select({ base: sum("x").over(base), changed: sum("x").over(changed) }).toColumns();
    expect(sums).toEqual({ base: [1, 2, 4], changed: [3, 6, 4] });
  });

  it("takes keys in lists, and a frame before its order", () => {
    const spec = Window.rangeBetween(-1, 0)
      .partitionBy(["k"])
      .orderBy([col("x")]);
    expect(df.select({ r: sum("x").over(spec) }).toColumns().r).toEqual([1, 3, 4]);
  });

  it("reads the largest 64-bit offsets as no bound", () => {
    const spec = Window.rowsBetween(-(2n ** 63n) + 1n, 2 ** 63);
    expect(df.select(sum("x").over(spec)).columns).toEqual([
      "sum(x) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)",
    ]);
  });

  it("measures a range in fractions, in days, and beyond 32 bits", () => {
    const counts = (key: Column, start: number | bigint) =>
      df.select({ n: count("x").over(windowOrderBy(key).rangeBetween(start, 0)) }).toColumns().n;
    expect(counts(expr("x / 2"), -0.5)).toEqual([1, 2, 1]);
    expect(counts(expr("make_date(2024, 1, x)"), -2)).toEqual([1, 2, 2]);
    expect(counts(expr("x * 10000000000"), -30_000_000_000n)).toEqual([1, 2, 3]);
  });

  it("refuses bounds and arguments of the wrong kind", () => {
    expect(() => Window.rowsBetween(-0.5, 0)).toThrow(condition("INVALID_BOUNDARY"));
    expect(() => Window.rowsBetween(0, 2 ** 31)).toThrow(condition("INVALID_BOUNDARY"));
    expect(() => Window.rangeBetween(NaN, 0)).toThrow(condition("NOT_EXPECTED_TYPE"));
    expect(() => Window.rangeBetween("1" as never, 0)).toThrow(condition("NOT_EXPECTED_TYPE"));
    expect(() => over(rank as never, windowOrderBy("x"))).toThrow(condition("NOT_EXPECTED_TYPE"));
    expect(() => range(1).select(sum("id").over(Window.rowsBetween(Infinity, Infinity)))).toThrow(
      condition("DATATYPE_MISMATCH"),
    );
  });

  it("types an aggregate as NULL only where its frame may be empty", () => {
    const byX = windowOrderBy("x");
    const [first] = df
      .select({
        running: sum("x").over(byX.rowsBetween(Window.unboundedPreceding, Window.currentRow)),
        around: sum("x").over(byX.rowsBetween(-1, 1)),
        before: over(sum("x"), byX.rowsBetween(-2, -1)),
        after: sum("x").over(byX.rangeBetween(1, 2)),
      })
      .collect();
    expect(first).toEqual({ running: 1, around: 3, before: null, after: 2 });
    expectTypeOf(first).toEqualTypeOf<{
      running: number;
      around: number;
      before: number | null;
      after: number | null;
    }>();
  });
});
