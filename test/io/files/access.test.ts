import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { conditionOf, newSession } from "../../api/outcome.js";
import { scratch, utf8 } from "../scratch.js";

const SETTING = "mullion.files.enabled";

function lockedSession() {
  const spark = newSession();
  spark.conf.set(SETTING, false);
  return spark;
}

describe(`with ${SETTING} off`, () => {
  it.each(
    Object.entries({
      "read.csv": (spark, path) => spark.read.csv(path("a.csv")),
      "a read of nothing": (spark, path) => spark.read.text(path("nothing")),
      readCsv: (spark, path) => spark.readCsv(path("a.csv")),
      write: (spark, path) => spark.range(1).write.csv(path("out")),
      writeParquet: (spark, path) => spark.range(1).writeParquet(path("out")),
      saveAsTable: (spark, path) => spark.range(1).write.saveAsTable("t", { path: path("out") }),
      "a path in SQL": (spark, path) => spark.sql(`select * from csv.\`${path("a.csv")}\``),
      LOCATION: (spark, path) => spark.sql("create table t using csv location ?", [path("a.csv")]),
    }),
  )("%s is refused", (_, attempt) => {
    const path = scratch({ "a.csv": "1\n" });
    expect(conditionOf(() => attempt(lockedSession(), path))).toBe("FILE_ACCESS_DISABLED");
    expect(existsSync(path("out"))).toBe(false);
  });

  it("views and tables that were made before cannot reach their files either", () => {
    const [spark, path] = [newSession(), scratch({ "a.csv": "1\n" })];
    spark.read.csv(path("a.csv")).createTempView("v");
    spark.sql("create table t (n int) using csv location ?", [path("out")]);
    spark.sql(`set ${SETTING} = false`);
    for (const statement of ["table v", "table t", "insert into t values (1)"]) {
      expect(conditionOf(() => spark.sql(statement).collect())).toBe("FILE_ACCESS_DISABLED");
    }
  });

  it("bytes can still be read, and other sessions are unaffected", () => {
    expect(lockedSession().readCsv(utf8("a\n1\n")).count()).toBe(1);
    expect(
      newSession()
        .read.csv(scratch({ "a.csv": "1\n" })())
        .count(),
    ).toBe(1);
  });

  it.each(
    Object.entries({
      SET: (spark) => spark.sql(`set ${SETTING} = true`),
      "RESET of the key": (spark) => spark.sql(`reset ${SETTING}`),
      "conf.set": (spark) => spark.conf.set(SETTING, true),
      "conf.unset": (spark) => spark.conf.unset(SETTING),
    }),
  )("%s cannot turn it on", (_, undo) => {
    const spark = lockedSession();
    expect(conditionOf(() => undo(spark))).toBe("CANNOT_MODIFY_CONFIG");
    expect(spark.conf.get(SETTING)).toBe("false");
  });

  it("it outlasts RESET, and passes to a new session", () => {
    const [spark, path] = [lockedSession(), scratch({ "a.csv": "1\n" })];
    spark.sql("reset");
    for (const session of [spark, spark.newSession()]) {
      expect(conditionOf(() => session.read.csv(path()))).toBe("FILE_ACCESS_DISABLED");
    }
  });
});
