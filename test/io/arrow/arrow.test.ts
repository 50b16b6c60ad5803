import * as arrow from "@uwdata/flechette";
import { fromArrow, range, sql } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf } from "../../api/outcome.js";

describe("fromArrow", () => {
  it.each([
    ["a list of fixed size", arrow.fixedSizeList(arrow.int32(), 2), [[1, 2], null], "array<int>"],
    ["runs", arrow.runEndEncoded(arrow.int32(), arrow.utf8()), ["a", "a", "b"], "string"],
    ["a dictionary", arrow.dictionary(arrow.utf8()), ["a", null, "a"], "string"],
    ["dates in milliseconds", arrow.dateMillisecond(), [new Date("1969-12-31")], "date"],
    ["timestamps in seconds", arrow.timestamp(arrow.TimeUnit.SECOND, "UTC"), [new Date(1000)], "timestamp"],
  ])("reads %s, from a table and from bytes", (_, type, values, expected) => {
    const table = arrow.tableFromArrays({ v: values }, { types: { v: type } });
    for (const source of [table, arrow.tableToIPC(table, { format: "file" })]) {
      expect([fromArrow(source).dtypes[0][1], fromArrow(source).toColumns().v]).toEqual([expected, values]);
    }
  });

  it("keeps its rows when the bytes change", () => {
    const bytes = sql("select x'01' as b, 1.5d as d").toArrow();
    const frame = fromArrow(bytes);
    bytes.fill(0);
    expect(frame.first()).toEqual({ b: Uint8Array.of(1), d: 1.5 });
  });

  it("refuses what is no Arrow data, or has no type here", () => {
    const wide = arrow.tableFromArrays({ v: [1n] }, { types: { v: arrow.decimal256(50, 0) } });
    expect(conditionOf(() => fromArrow(wide))).toBe("UNSUPPORTED_FEATURE");
    expect(conditionOf(() => fromArrow([{ a: 1 }]))).toBe("NOT_EXPECTED_TYPE");
    expect(conditionOf(() => fromArrow(range(9).toArrow().subarray(0, -20)))).toBe("INVALID_ARROW_DATA");
  });
});

describe("toArrow", () => {
  it("gives what an Arrow library reads", () => {
    const bytes = sql("select 1 as n, 'é' as s, array(1.5d, null) as l, named_struct('a', true) as r").toArrow();
    expect(arrow.tableFromIPC(bytes).toArray()).toEqual([{ n: 1, s: "é", l: [1.5, null], r: { a: true } }]);
  });

  it("refuses more rows than memory holds", () => {
    expect(conditionOf(() => range(1e12).toArrow())).toBe("LIMIT_EXCEEDED");
  });

  it("keeps a calendar interval, and the columns of an empty frame", () => {
    const frame = sql("select make_interval(1, 2, 0, 3, 0, 0, 4.5) as i");
    expect(fromArrow(frame.toArrow()).showString()).toBe(frame.showString());
    expect(fromArrow(range(0).toArrow()).dtypes).toEqual([["id", "bigint"]]);
  });
});
