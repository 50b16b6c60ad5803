import { col, range, SparkSession } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf, newSession } from "./outcome.js";

describe("settings", () => {
  it.each([
    ["INVALID_CONF_VALUE", "spark.sql.ansi.enabled", "yes"],
    ["INVALID_CONF_VALUE", "spark.sql.session.timeZone", "Mars/Olympus"],
    ["INVALID_CONF_VALUE", "mullion.dialect", "hive"],
    ["INVALID_CONF_VALUE", "spark.sql.pivotMaxValues", -1],
    ["SQL_CONF_NOT_FOUND", "mullion.file.enabled", false],
    ["NOT_EXPECTED_TYPE", "any.key", null],
  ])("raise %s for %s = %s", (condition, key, value) => {
    expect(conditionOf(() => newSession().conf.set(key, value))).toBe(condition);
    expect(conditionOf(() => SparkSession.builder.config(key, value))).toBe(condition);
  });

  it("have no value for a key that was never set", () => {
    expect(conditionOf(() => newSession().conf.get("my.key"))).toBe("SQL_CONF_NOT_FOUND");
  });

  it("stay with the step that was analysed under them", () => {
    const spark = SparkSession.builder.config("spark.sql.ansi.enabled", false).create();
    const lenient = spark.range(1).select({ ratio: col("id").divide(0) });
    spark.conf.unset("spark.sql.ansi.enabled");
    expect(lenient.first()).toEqual({ ratio: null });
    expect(conditionOf(() => spark.range(1).select(col("id").divide(0)).collect())).toBe("DIVIDE_BY_ZERO");
  });

  it("pass to a new session only from the builder", () => {
    const spark = SparkSession.builder.config({ built: 1 }).create();
    spark.conf.set("later", 2);
    expect(spark.newSession().conf.getAll).toEqual({ built: "1" });
  });

  it("keep file access off once it is off", () => {
    const [spark, key] = [newSession(), "mullion.files.enabled"];
    spark.conf.set(key, "FALSE");
    for (const undo of [
      () => spark.conf.set(key, true),
      () => spark.conf.unset(key),
      () => spark.sql(`SET ${key} = true`),
    ]) {
      expect(conditionOf(undo)).toBe("CANNOT_MODIFY_CONFIG");
    }
    spark.sql("RESET");
    expect([spark.conf.get(key), spark.newSession().conf.get(key)]).toEqual(["FALSE", "FALSE"]);
  });
});

it("binds parameters as values", () => {
  const text = "' or 1 = 1 --";
  expect(
    newSession()
      .sql("select :text as t, :list as l", { text, list: [1] })
      .first(),
  ).toEqual({ t: text, l: [1] });
});

it("puts frames and values in place of {name}, but not in quotes or comments", () => {
  const spark = newSession();
  const text = "select {ids.id} + {step} as next, '{ids}' as text from {ids} -- it's {nothing}";
  expect(spark.sql(text, { ids: spark.range(1), step: 5 }).collect()).toEqual([{ next: 5, text: "{ids}" }]);
  expect(conditionOf(() => spark.sql("select nope from {ids}", { ids: spark.range(1) }))).toBe("UNRESOLVED_COLUMN");
  expect(spark.sql("show tables").count()).toBe(0);
});

it("counts over all 64 bits, but not by a step of 0 or a fraction", () => {
  expect(range(2n ** 63n - 2n, 2n ** 63n - 1n).first({ bigint: true })).toEqual({ id: 2n ** 63n - 2n });
  expect(conditionOf(() => range(0, 5, 0))).toBe("INVALID_PARAMETER_VALUE");
  expect([1.5, 1e30].map((end) => conditionOf(() => range(end)))).toEqual(["NOT_EXPECTED_TYPE", "NOT_EXPECTED_TYPE"]);
});
