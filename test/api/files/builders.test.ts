import { readdirSync, readFileSync } from "node:fs";
import { createDataFrame, range, read, sql } from "mullion";
import { describe, expect, it } from "vitest";
import { filesUnder, scratch, utf8 } from "../../io/scratch.js";
import { conditionOf, newSession } from "../outcome.js";

const CSV = utf8("1;x\n");

describe("a reader", () => {
  it("takes PySpark's arguments by position, in an object, or as steps", () => {
    const path = scratch({ "a.csv": CSV })("a.csv");
    const schema = "n int, s string";
    const frames = [
      read.csv(path, schema, ";"),
      read.csv([path], { schema, sep: ";", header: undefined }),
      read.load(path, "csv", schema, { sep: ";" }),
      read
        .format("CSV")
        .schema(schema)
        .option("SEP", ",")
        .options(new Map([["sep", ";"]]))
        .option("path", path)
        .load(),
    ];
    for (const frame of frames) expect(frame.collect()).toEqual([{ n: 1, s: "x" }]);
  });

  it("remembers its steps, as in Spark, but the shared one remembers none", () => {
    const reader = newSession().read;
    for (const each of [reader, read]) each.schema("mine string");
    expect([reader.text(CSV).columns, read.text(CSV).columns]).toEqual([["mine"], ["value"]]);
    expect(reader.option("wholetext", true).option("wholetext", null).text(CSV).first().mine).toBe("1;x");
  });

  it.each([
    [() => read.csv(), "NOT_EXPECTED_TYPE"],
    [() => read.csv([]), "CANNOT_BE_EMPTY"],
    [() => read.json(CSV, "a int", "more"), "NOT_EXPECTED_TYPE"],
    [() => read.option("header", {}), "NOT_EXPECTED_TYPE"],
    [() => read.csv(CSV, { header: "maybe" }), "INVALID_OPTIONS"],
    [() => read.csv(CSV, { encoding: "klingon" }), "INVALID_PARAMETER_VALUE"],
    [() => read.format("nope").load(CSV), "DATA_SOURCE_NOT_FOUND"],
    [() => read.format("avro").load(CSV), "UNSUPPORTED_FEATURE"],
    [() => read.orc("a"), "UNSUPPORTED_FEATURE"],
  ])("refuses %s", (attempt, condition) => {
    expect(conditionOf(attempt)).toBe(condition);
  });
});

describe("a writer", () => {
  it("takes PySpark's arguments by position, in an object, or as steps", () => {
    const path = scratch();
    const frame = createDataFrame([{ n: 1, p: "x" }]);
    frame.write.save(path("a"), "json", "overwrite", "p");
    frame.write.json(path("b"), { partitionBy: ["p"] });
    frame.write.format("json").mode("ErrorIfExists").partitionBy(["p"]).option("path", path("c")).save();
    for (const name of ["a", "b", "c"]) {
      expect(filesUnder(path(name))).toEqual(["_SUCCESS", expect.stringMatching(/^p=x\/part-.*\.json$/)]);
    }
  });

  it("makes, extends and replaces tables", () => {
    const [spark, path] = [newSession(), scratch()];
    const ids = () => spark.table("t").toColumns().id;
    spark.range(1).write.saveAsTable("t", { path: path("t") });
    spark.range(1, 2).write.saveAsTable("t", undefined, "append");
    expect([ids(), spark.read.parquet(path("t")).count()]).toEqual([[0, 1], 2]);
    spark.range(5, 6).write.insertInto("t", true);
    spark.range(6, 7).write.insertInto("t");
    expect(ids()).toEqual([5, 6]);
    expect(conditionOf(() => spark.range(1).write.saveAsTable("t"))).toBe("TABLE_OR_VIEW_ALREADY_EXISTS");
  });

  it.each([
    [(path) => range(1).write.mode("replace").save(path), "INVALID_SAVE_MODE"],
    [() => range(1).write.save(), "NOT_EXPECTED_TYPE"],
    [(path) => range(1).write.csv(path, { compression: "bzip2" }), "CODEC_NOT_AVAILABLE"],
    [(path) => range(1).write.text(path), "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE"],
    [(path) => range(1).write.partitionBy("id").save(path), "ALL_PARTITION_COLUMNS_NOT_ALLOWED"],
    [(path) => sql("select array(1) as a").writeCsv(path), "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE"],
    [(path) => sql("select 1 as a, 2 as A").writeJson(path), "COLUMN_ALREADY_EXISTS"],
    [(path) => sql("select '€' as a").writeCsv(path, { encoding: "US-ASCII" }), "MALFORMED_CHARACTER_CODING"],
  ])("refuses %s, and writes nothing", (attempt, condition) => {
    const path = scratch();
    expect(conditionOf(() => attempt(path("out")))).toBe(condition);
    expect(readdirSync(path())).toEqual([]);
  });

  it("of one file keeps the microseconds that Spark's default pattern drops", () => {
    const path = scratch();
    const frame = sql("select timestamp'2024-01-02 03:04:05.000006' as t union all select timestamp'2024-01-02'");
    frame.writeCsv(path("a.csv"));
    expect(readFileSync(path("a.csv"), "utf8")).toBe("t\n2024-01-02T03:04:05.000006Z\n2024-01-02T00:00:00.000Z\n");
  });
});
