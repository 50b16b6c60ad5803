import { col, createDataFrame, range, sql } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf, errorOf } from "../outcome.js";

describe("collect", () => {
  const values = sql(`
    select 1.50 as d, date '2024-02-29' as day, timestamp '1969-12-31 23:59:59.999999' as t, interval 2 days as i,
      map(1L, array(2.5)) as m`);

  it("gives each type as the design's table says", () => {
    expect(values.first()).toEqual({
      d: "1.50",
      day: new Date("2024-02-29T00:00Z"),
      t: new Date(-1),
      i: "INTERVAL '2' DAY",
      m: new Map([[1, ["2.5"]]]),
    });
  });

  it("applies its options at every level", () => {
    expect(values.drop("i").first({ bigint: true, decimal: "number", datetime: "string" })).toEqual({
      d: 1.5,
      day: "2024-02-29",
      t: "1969-12-31 23:59:59.999999",
      m: new Map([[1n, [2.5]]]),
    });
  });

  it("refuses to round a bigint or a far date, and names the way out", () => {
    const big = sql("select 9007199254740993 as n");
    expect(errorOf(() => big.collect()).message).toMatch(/"n".*9007199254740993.*\{ bigint: true \}/);
    expect(big.first({ bigint: true })).toEqual({ n: 9007199254740993n });
    expect(errorOf(() => sql("select date '+300000-01-01' as d").collect()).message).toContain('datetime: "string"');
  });

  it("gives columns or fields of one name only as arrays", () => {
    const twice = sql("select 1 as a, 2 as a, named_struct('x', 3, 'x', 4) as s");
    expect(conditionOf(() => twice.collect())).toBe("COLUMN_ALREADY_EXISTS");
    expect(conditionOf(() => twice.toLocalIterator())).toBe("COLUMN_ALREADY_EXISTS");
    expect(conditionOf(() => twice.toColumns())).toBe("COLUMN_ALREADY_EXISTS");
    expect(twice.collect({ arrays: true })).toEqual([[1, 2, [3, 4]]]);
  });

  it("refuses an option that it does not know", () => {
    expect(conditionOf(() => range(1).collect({ bigInt: true }))).toBe("VALUE_NOT_ALLOWED");
    expect(conditionOf(() => range(1).collect({ decimal: "float" }))).toBe("VALUE_NOT_ALLOWED");
  });

  it("refuses a result too large to hold, which can still be read row by row", () => {
    expect(conditionOf(() => range(1e12).collect())).toBe("LIMIT_EXCEEDED");
    const [first, second] = range(1e12).toLocalIterator();
    expect([first, second]).toEqual([{ id: 0 }, { id: 1 }]);
  });

  it("gives null as the first row of none", () => {
    expect(range(0).first()).toBeNull();
  });
});

describe("toColumns", () => {
  const schema = "t tinyint, s smallint, i int, b bigint, f float, d double, m decimal(2,1), text string";
  const df = createDataFrame([[1, 2, 3, 4, 5, 6, "7.5", "x"]], schema);

  it("gives each numeric type its typed array", () => {
    expect(df.toColumns({ typed: true })).toStrictEqual({
      t: new Int8Array([1]),
      s: new Int16Array([2]),
      i: new Int32Array([3]),
      b: new Float64Array([4]),
      f: new Float32Array([5]),
      d: new Float64Array([6]),
      m: ["7.5"],
      text: ["x"],
    });
    expect(df.select("b", "m").toColumns({ typed: true, bigint: true, decimal: "number" })).toStrictEqual({
      b: new BigInt64Array([4n]),
      m: new Float64Array([7.5]),
    });
  });

  it("joins batches, and names the row of a NULL that a typed array cannot hold", () => {
    const joined = range(2).union(createDataFrame({ id: [2, null] }));
    expect(joined.toColumns()).toEqual({ id: [0, 1, 2, null] });
    expect(errorOf(() => joined.toColumns({ typed: true })).message).toContain('Row 3 of column "id"');
    expect(joined.filter(col("id").isNotNull()).toColumns({ typed: true }).id).toEqual(new Float64Array([0, 1, 2]));
  });
});
