import { cumeDist, lag, lead, nthValue, percentRank, SparkSession, Window } from "mullion";
import { afterEach, describe, expect, it, vi } from "vitest";

const byId = Window.orderBy("id");
const session = (dialect = "spark") => {
  const spark = SparkSession.builder.getOrCreate().newSession();
  spark.conf.set("mullion.dialect", dialect);
  return spark;
};
const condition = (name: string) => expect.objectContaining({ condition: name });

afterEach(() => vi.restoreAllMocks());

describe("what DLI allows and Spark refuses", () => {
  it.each([2n, 2.9, "2"])("takes the offset %o as two rows", (offset) => {
    const shifted = session()
      .range(4)
      .select({ a: lag("id", offset).over(byId), b: lead("id", offset).over(byId) });
    expect(shifted.toColumns()).toEqual({ a: [null, null, 0, 1], b: [2, 3, null, null] });
  });

  it("finds no row at an offset beyond 32 bits", () => {
    expect(
      session()
        .range(2)
        .select({ a: lag("id", 2 ** 40).over(byId) })
        .toColumns().a,
    ).toEqual([null, null]);
  });

  it("takes all rows for peers when cumeDist and percentRank have no order", () => {
    const all = Window.partitionBy();
    const shares = session()
      .range(2)
      .select({ a: cumeDist().over(all), b: percentRank().over(all) });
    expect(shares.toColumns()).toEqual({ a: [1, 1], b: [0, 0] });
  });
});

describe("lag and lead", () => {
  it.each(["null", "double('nan')", "true"])("refuse the offset %s", (offset) => {
    expect(() => session().sql(`select lag(id, ${offset}) over (order by id) from range(1)`)).toThrow(
      condition("DATATYPE_MISMATCH"),
    );
  });

  it("refuse a negative offset, and a default of another type, in the DLI dialect", () => {
    const df = session("dli").range(2);
    expect(() => df.select(lead("id", -1).over(byId))).toThrow(condition("DLI_RESTRICTION"));
    expect(() => df.select(lead("id", 1, "7").over(byId))).toThrow(condition("DLI_RESTRICTION"));
    expect(df.select({ a: lead("id", 1, 7n).over(byId) }).toColumns().a).toEqual([1, 7]);
  });

  it("warn when a default loses its fraction, and only then", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    const df = session().range(2);
    df.select(lag("id", 1, 2).over(byId)).collect();
    expect(warn).not.toHaveBeenCalled();
    expect(df.select({ a: lag("id", 1, 2.5).over(byId) }).toColumns().a).toEqual([2, 0]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/2\.5.*schema argument/));
  });
});

describe("nthValue", () => {
  it("refuses a third argument that is no boolean", () => {
    expect(() => nthValue("id", 1, "false" as never)).toThrow(condition("NOT_EXPECTED_TYPE"));
  });
});
