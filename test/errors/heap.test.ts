import { SparkSession } from "mullion";
import { afterEach, describe, expect, it } from "vitest";
import { installHeapGauge, noteBuffers, reserveHeap } from "../../src/errors/heap.js";
import { nodeHeapGauge } from "../../src/io/node/heap-gauge.js";

const MEGABYTE = 2 ** 20;

/** A heap of 100 megabytes. */
function installHeap(live: number, garbage: number) {
  const heap = { garbage, collections: 0 };
  installHeapGauge({
    percentUsed: (moreBytes) => live + heap.garbage + moreBytes / MEGABYTE,
    collectGarbage() {
      heap.garbage = 0;
      heap.collections++;
    },
  });
  return heap;
}

afterEach(() => installHeapGauge(nodeHeapGauge));

describe("the watch on memory", () => {
  it("refuses what would not fit, before it is made", () => {
    const heap = installHeap(50, 0);
    reserveHeap(20 * MEGABYTE);
    expect(heap.collections).toBe(0);
    expect(() => reserveHeap(40 * MEGABYTE)).toThrow(/LIMIT_EXCEEDED.*70 percent.*--max-old-space-size/);
  });

  it("does not hold garbage against a query", () => {
    const heap = installHeap(10, 80);
    reserveHeap(20 * MEGABYTE);
    expect(heap.collections).toBe(1);
  });

  it("looks again once small requests have added up", () => {
    installHeap(90, 0);
    for (const announce of [reserveHeap, noteBuffers]) {
      expect(() => Array.from({ length: 10 }, () => announce(MEGABYTE))).toThrow("[LIMIT_EXCEEDED]");
    }
  });

  it("goes on refusing, however little is asked for, until there is room", () => {
    installHeap(90, 0);
    expect(() => reserveHeap(10 * MEGABYTE)).toThrow("[LIMIT_EXCEEDED]");
    expect(() => reserveHeap(1)).toThrow("[LIMIT_EXCEEDED]");
    installHeap(10, 0);
    expect(() => reserveHeap(1)).not.toThrow();
  });

  it("refuses a function that could fill the heap on one long value, but not a frugal one", () => {
    installHeap(10, 0);
    const long = SparkSession.active().range(1).selectExpr("repeat('ab', 1000000 + int(id)) as s");
    expect(() => long.selectExpr("reverse(s)").collect()).toThrow('"mullion.limits.memoryPercent"');
    expect(long.selectExpr("length(s) as n").first()).toEqual({ n: 2_000_000 });
  });

  it("measures Node's own heap", () => {
    const memoryPercent = Math.ceil(nodeHeapGauge?.percentUsed(20 * MEGABYTE) ?? 0);
    const spark = SparkSession.builder.config("mullion.limits.memoryPercent", memoryPercent).create();
    const strings = (count: number) => spark.range(count).selectExpr("repeat(string(id), 1000000) as s");
    expect(() => strings(1000).collect()).toThrow('"mullion.limits.memoryPercent"');
    expect(strings(2).collect()).toHaveLength(2);
  });
});
