import { readFileSync } from "node:fs";
import { fromArrow, read } from "mullion";
import { describe, expect, it } from "vitest";
import { errorOf, newSession } from "../api/outcome.js";
import { contentsOf, everyType, fixture, partIn, scratch } from "./scratch.js";

const spark = newSession();
const flat = () => everyType(spark).drop("bytes", "list", "dict", "nest");

describe("Spark's files", () => {
  it.each(["spark.parquet", "spark-v2-lz4.parquet", "spark-legacy-zstd.parquet"])("%s is read as it was", (name) => {
    expect(contentsOf(read.parquet(fixture(name)))).toEqual(contentsOf(everyType(spark)));
  });

  it("of CSV and JSON are read as they were, given their schema", () => {
    expect(contentsOf(read.csv(fixture("spark.csv"), { schema: flat().schema, header: true }))).toEqual(
      contentsOf(flat()),
    );
    expect(contentsOf(read.json(fixture("spark.jsonl"), everyType(spark).schema))).toEqual(
      contentsOf(everyType(spark)),
    );
  });

  it("of CSV and JSON are written byte for byte", () => {
    const path = scratch();
    flat().write.csv(path("csv"), { header: true });
    everyType(spark).write.json(path("json"));
    expect(String(partIn(path("csv")))).toBe(readFileSync(fixture("spark.csv"), "utf8"));
    expect(String(partIn(path("json")))).toBe(readFileSync(fixture("spark.jsonl"), "utf8"));
  });

  it("in its legacy calendar are refused where that would shift a date", () => {
    const frame = read.parquet(fixture("spark-julian.parquet"));
    expect(frame.select("late").first()).toEqual({ late: new Date("2024-01-01") });
    expect(errorOf(() => frame.first()).message).toContain("legacy calendar");
  });
});

describe("DuckDB's files", () => {
  it.each(["duckdb.parquet", "duckdb-v2-zstd.parquet"])("%s is read as it was", (name) => {
    const expected = spark.sql(`values
      (1, 'Zoë, "Z"', 1.5d, true, date'2024-02-29', timestamp_ntz'2024-02-29 12:34:56.789', 12.34::decimal(9, 2),
       '00112233-4455-6677-8899-aabbccddeeff', make_interval(0, 1, 0, 2, 0, 0, 3), array(1, null), map('k', 1),
       named_struct('a', 'x')),
      (2, null, null, null, null, null, null, null, null, null, null, null)`);
    const frame = read.parquet(fixture(name));
    expect(contentsOf(frame)).toEqual(contentsOf(expected.toDF(...frame.columns)));
  });

  it("of JSON are read", () => {
    expect(read.json(fixture("duckdb.jsonl")).collect()).toEqual([
      { id: 1, list: [1, null], name: 'Zoë, "Z"', nest: { a: "x" } },
      { id: 2, list: null, name: null, nest: null },
    ]);
  });
});

describe("pyarrow's files", () => {
  const series = Array.from({ length: 150 }, (_, i) => {
    const big = (-1n) ** BigInt(i) * BigInt(i) ** 8n * 30n;
    const row = [
      i % 3 === 0,
      i * i - 500,
      big,
      i / 4,
      `row ${i >> 1}`,
      ((i - 75) / 100).toFixed(2),
      [0, 1].slice(0, i % 3),
    ];
    return i % 7 === 3 ? row.map(() => null) : row;
  });

  it.each(["delta-v2-brotli", "split-gzip", "dictionary-lz4"])("in the encoding %s are read as they were", (name) => {
    expect(contentsOf(read.parquet(fixture(`pyarrow-${name}.parquet`))).rows).toEqual(series);
  });

  it.each([
    ["Parquet", () => read.parquet(fixture("pyarrow-foreign-types.parquet"))],
    ["Arrow", () => fromArrow(readFileSync(fixture("pyarrow-foreign-types.arrow")))],
  ])("of %s give the nearest of Spark's types for the others", (_, open) => {
    const { types, rows } = contentsOf(open());
    expect(types.map(([, type], column) => [type, rows[0][column]])).toEqual([
      ["smallint", 255],
      ["bigint", 2n ** 32n - 1n],
      ["decimal(20,0)", String(2n ** 64n - 1n)],
      ["float", -1.5],
      ["binary", Uint8Array.of(0x61, 0x62)],
      ["timestamp_ntz", "1970-01-01 00:00:00.000001"],
      ["string", "01:02:03.45"],
      ["void", null],
      ["string", "x"],
      ["string", "longer than twelve bytes"],
      ["array<tinyint>", [1]],
    ]);
  });

  it("lose no nanosecond: such a column is refused, or read as a number", () => {
    const path = fixture("pyarrow-nanos.parquet");
    expect(errorOf(() => read.parquet(path).first()).message).toMatch(/pyarrow-nanos\.parquet.*bigint/);
    expect(read.parquet(path, { schema: "fine bigint" }).first()).toEqual({ fine: 1 });
  });
});
