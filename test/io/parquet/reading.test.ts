import { col, range, read, sql } from "mullion";
import { afterEach, describe, expect, it } from "vitest";
import { installFileSystem } from "../../../src/io/files/file-system.js";
import { nodeFileSystem } from "../../../src/io/node/node-file-system.js";
import { conditionOf, errorOf } from "../../api/outcome.js";
import { scratch } from "../scratch.js";

afterEach(() => installFileSystem(nodeFileSystem));

function bytesReadBy(action) {
  let total = 0;
  const read = (path, position, length) => {
    total += length;
    return nodeFileSystem.read(path, position, length);
  };
  installFileSystem({ ...nodeFileSystem, read });
  action();
  return total;
}

function written(query, path = scratch()("a.parquet")) {
  sql(query).writeParquet(path);
  return path;
}

describe("a query over Parquet", () => {
  it("reads only the columns and the row groups that it needs", () => {
    const path = scratch()("a.parquet");
    range(270_000).selectExpr("id", "-id as other").writeParquet(path, { compression: "none" });
    const frame = read.parquet(path);
    const all = bytesReadBy(() => frame.selectExpr("sum(id + other)").collect());
    expect(bytesReadBy(() => frame.selectExpr("sum(id)").collect())).toBeLessThan(0.51 * all);
    expect(bytesReadBy(() => expect(frame.count()).toBe(270_000))).toBeLessThan(0.001 * all);
    const late = frame.filter(col("id").gte(269_999));
    expect(bytesReadBy(() => expect(late.collect()).toEqual([{ id: 269_999, other: -269_999 }]))).toBeLessThan(
      0.04 * all,
    );
  });

  it.each([
    ["1d, double('nan')", "v > 5"],
    ["-0d", "v = 0"],
    ["'\uffff', '😀'", "v > '\uffff'"],
    ["-1.5, 12345678901234567890.5", "v < -1"],
    ["null, 3", "v <= 3"],
    ["date'1960-01-01', date'2024-01-01'", "v < '1961-01-01'"],
  ])("of %s skips no row for %s", (values, condition) => {
    const path = written(`select explode(array(${values})) as v`);
    expect(read.parquet(path).filter(condition).count()).toBe(1);
  });
});

describe("a schema for Parquet", () => {
  it("picks fields by name in any case, gives NULL for the missing, and may widen", () => {
    const path = written("select 1 as n, 1.5f as f, x'61' as b, array(named_struct('a', 1, 'b', 2)) as list");
    const schema = "list array<struct<z:int, B:bigint>>, gone int, N decimal(12,2), f double, b string";
    expect(read.schema(schema).parquet(path).first()).toEqual({
      list: [{ z: null, B: 2 }],
      gone: null,
      N: "1.00",
      f: 1.5,
      b: "a",
    });
  });

  it.each(["n int", "n string", "n array<bigint>"])("cannot read a bigint as %s", (schema) => {
    const path = written("select 1L as n");
    expect(errorOf(() => read.schema(schema).parquet(path).first()).message).toContain("a.parquet");
  });

  it("is the first file's, or with mergeSchema that of all", () => {
    const path = scratch();
    written("select 1 as a, map('k', array(named_struct('x', 1))) as m", path("1.parquet"));
    written("select map('k', array(named_struct('y', 2))) as m, 'b' as b", path("2.parquet"));
    expect(read.parquet(path()).columns).toEqual(["a", "m"]);
    expect(read.parquet(path(), { mergeSchema: true }).selectExpr("a", "m.k[0].y as y", "b").collect()).toEqual([
      { a: 1, y: null, b: null },
      { a: null, y: 2, b: "b" },
    ]);
    written("select 'text' as a", path("3.parquet"));
    expect(conditionOf(() => read.parquet(path(), { mergeSchema: true }))).toBe("CANNOT_MERGE_SCHEMAS");
  });
});
