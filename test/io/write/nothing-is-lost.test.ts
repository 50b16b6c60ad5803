import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { col, createDataFrame, lit, raiseError, range, read, readCsv, when } from "mullion";
import { afterEach, describe, expect, it } from "vitest";
import { installFileSystem } from "../../../src/io/files/file-system.js";
import { nodeFileSystem } from "../../../src/io/node/node-file-system.js";
import { conditionOf, errorOf, newSession } from "../../api/outcome.js";
import { filesUnder, partIn, scratch, watchWarnings } from "../scratch.js";

const numbers = (start, end) => range(start, end).mutate({ p: col("id").mod(2) });
const idsIn = (path) => read.json(path).orderBy("id").toColumns().id;

/** Waiting for the disk at each of many small writes would only slow the tests. */
const quickFileSystem = { ...nodeFileSystem, append: (path, bytes) => nodeFileSystem.append(path, bytes, false) };

/** Runs `write` while the disk fails at one change, or from that change on as if the process had died. */
function failsAt(step, staysDown, write) {
  let changes = 0;
  const failing = (name) => [
    name,
    (...args) => {
      if (changes++ === step || (staysDown && changes > step)) throw new Error("ENOSPC: no space left on device");
      quickFileSystem[name](...args);
    },
  ];
  installFileSystem({
    ...nodeFileSystem,
    ...Object.fromEntries(["append", "makeFolder", "rename", "remove"].map(failing)),
  });
  let failure;
  try {
    write();
  } catch (error) {
    failure = error;
  }
  installFileSystem(quickFileSystem);
  return { failure, reached: changes > step };
}

afterEach(() => installFileSystem(nodeFileSystem));

const WRITES = {
  "an overwrite": [(path) => numbers(4, 6).write.partitionBy("p").json(path, "overwrite"), [4, 5]],
  "an append": [(path) => numbers(4, 6).write.partitionBy("p").json(path, "append"), [0, 1, 4, 5]],
  "an overwrite of some partitions": [
    (path) => numbers(4, 5).write.partitionBy("p").json(path, { mode: "overwrite", partitionOverwriteMode: "dynamic" }),
    [1, 4],
  ],
};

describe.each(Object.entries(WRITES))("%s", (name, [write, written]) => {
  const eachStep = (staysDown, check) => {
    watchWarnings();
    for (let step = 0, reached = true; reached; step++) {
      const path = scratch();
      numbers(0, 2).write.partitionBy("p").json(path("out"));
      const outcome = failsAt(step, staysDown, () => write(path("out")));
      check(path, outcome.failure);
      reached = outcome.reached;
    }
  };

  it("either succeeds or leaves the old data, whichever step finds the disk full", () => {
    eachStep(false, (path, failure) => {
      expect(idsIn(path("out"))).toEqual(failure === undefined ? written : [0, 1]);
      expect(failure?.condition ?? "TASK_WRITE_FAILED").toBe("TASK_WRITE_FAILED");
    });
  });

  it("leaves the old data or the new after a crash at any step, and later writes go on from there", () => {
    eachStep(true, (path) => {
      const found = idsIn(path("out"));
      // The parts of an append arrive one by one.
      expect([[0, 1], written, ...(name === "an append" ? [[0, 1, 4]] : [])]).toContainEqual(found);
      numbers(8, 9).write.partitionBy("p").json(path("out"), "append");
      expect(idsIn(path("out"))).toEqual([...found, 8]);
    });
  });
});

describe("a write", () => {
  const failsLate = (frame) =>
    frame.select({ id: when(col("id").lt(150_000), col("id")).otherwise(raiseError("late")) });

  it("that fails half-way leaves the old folder or file, and nothing else", () => {
    const path = scratch({ "one.csv": "old" });
    range(2).write.json(path("out"));
    const before = filesUnder(path());
    expect(() => failsLate(range(200_000)).write.json(path("out"), "overwrite")).toThrow("late");
    expect(() => failsLate(range(200_000)).writeCsv(path("one.csv"))).toThrow("late");
    expect(filesUnder(path())).toEqual(before);
    expect([idsIn(path("out")), readFileSync(path("one.csv"), "utf8")]).toEqual([[0, 1], "old"]);
  });

  it("may replace the folder or the file that its query reads", () => {
    const path = scratch({ "one.csv": "id\n1\n" });
    range(2).write.json(path("out"));
    const source = read.json(path("out"));
    expect(() => source.select({ id: lit(1).divide(col("id")) }).write.json(path("out"), "overwrite")).toThrow();
    source.select({ id: col("id").plus(10) }).write.json(path("out"), "overwrite");
    expect(idsIn(path("out"))).toEqual([10, 11]);
    readCsv(path("one.csv"))
      .select({ id: col("id").plus(1) })
      .writeCsv(path("one.csv"));
    expect(readFileSync(path("one.csv"), "utf8")).toBe("id\n2\n");
  });

  it("keeps the permissions of what it replaces, and writes through a link", () => {
    const path = scratch({ "real.csv": "old" });
    chmodSync(path("real.csv"), 0o600);
    symlinkSync(path("real.csv"), path("link.csv"));
    range(1).writeCsv(path("link.csv"));
    expect([readFileSync(path("real.csv"), "utf8"), statSync(path("real.csv")).mode & 0o777]).toEqual([
      "id\n0\n",
      0o600,
    ]);
  });

  it("refuses a path that exists, unless its mode says otherwise", () => {
    const path = scratch({ "file.json": "{}" });
    range(1).write.json(path("out"));
    expect(conditionOf(() => range(5).write.json(path("out")))).toBe("PATH_ALREADY_EXISTS");
    expect(conditionOf(() => range(5).write.json(path("file.json"), "append"))).toBe("PATH_ALREADY_EXISTS");
    expect(conditionOf(() => range(5).writeJson(path("out")))).toBe("PATH_ALREADY_EXISTS");
    range(5).write.json(path("out"), "ignore");
    expect(idsIn(path("out"))).toEqual([0]);
  });
});

describe("an overwrite", () => {
  it.each(["notes.txt", "mine.json", ".git/HEAD", "p=1/thesis.docx", "src/part-0"])(
    "refuses a folder with %s",
    (name) => {
      const path = scratch({ [`out/${name}`]: "mine", "out/part-00000.json": "{}" });
      const error = errorOf(() => range(1).write.json(path("out"), "overwrite"));
      expect([error.condition, readFileSync(path(`out/${name}`), "utf8")]).toEqual(["UNSUPPORTED_OVERWRITE", "mine"]);
    },
  );

  it("replaces a folder that Spark wrote, and a file only of its own format", () => {
    const path = scratch({
      "out/_SUCCESS": "",
      "out/.part-00000.crc": "",
      "out/part-00000": "",
      "a.json": "",
      "a.txt": "",
    });
    for (const name of ["out", "a.json"]) {
      range(1).write.json(path(name), "overwrite");
      expect(idsIn(path(name))).toEqual([0]);
    }
    expect(conditionOf(() => range(1).write.json(path("a.txt"), "overwrite"))).toBe("UNSUPPORTED_OVERWRITE");
  });

  it("of a partition leaves the others, and empties it if there are no new rows", () => {
    const spark = newSession();
    spark.sql("create table t (n int, a int, b int) using json partitioned by (a, b) location ?", [scratch()()]);
    spark.sql("insert into t values (1, 1, 1), (2, 1, 2), (3, 2, 1), (4, 3, 1)");
    spark.sql("insert overwrite t partition (a = 1, b) values (5, 3)");
    spark.sql("insert overwrite t partition (a = 3, b = 1) select 6 where false");
    expect(spark.table("t").toColumns().n).toEqual([5, 3]);
  });

  it("of a table replaces any file of the table's format, and no other", () => {
    const [spark, path] = [newSession(), scratch({ "a/mine.csv": "1\n", "b/notes.txt": "mine" })];
    for (const name of ["a", "b"]) spark.sql(`create table ${name} (n int) using csv location ?`, [path(name)]);
    spark.sql("insert overwrite a values (2)");
    expect(spark.table("a").collect()).toEqual([{ n: 2 }]);
    expect(conditionOf(() => spark.sql("insert overwrite b values (2)"))).toBe("UNSUPPORTED_OVERWRITE");
  });
});

describe("partition values", () => {
  it("are escaped as Spark escapes them, stay inside the folder, and are read back", () => {
    const path = scratch();
    const values = ["../../up", "..", "/etc", "a=b:c", "100%", "back\\slash", "new\nline", "é *", null];
    createDataFrame(values.map((p, id) => ({ id, p })))
      .write.partitionBy("p")
      .parquet(path("out"));
    expect(readdirSync(path())).toEqual(["out"]);
    expect(readdirSync(path("out"))).toEqual(
      expect.arrayContaining(["p=..%2F..%2Fup", "p=a%3Db%3Ac", "p=100%25", "p=é %2A", "p=__HIVE_DEFAULT_PARTITION__"]),
    );
    expect(read.parquet(path("out")).orderBy("id").toColumns().p).toEqual(values);
  });

  it.each([
    ["q", "UNRESOLVED_COLUMN"],
    ["list", "INVALID_PARTITION_COLUMN_DATA_TYPE"],
    [["id", "ID"], "COLUMN_ALREADY_EXISTS"],
    [".p", "INVALID_PATH"],
  ])("cannot come from %j", (columns, condition) => {
    const path = scratch();
    const frame = createDataFrame([{ id: 1, list: [1], ".p": 1 }]);
    expect(conditionOf(() => frame.write.partitionBy(columns).parquet(path("out")))).toBe(condition);
    expect(readdirSync(path())).toEqual([]);
  });
});

describe("text that a spreadsheet would run", () => {
  const frame = () => createDataFrame({ "=h": ["=1+1", "+1", "-x", "@a", "\t=b", "a=b"], n: [-1, -1, -1, -1, -1, -1] });

  it("gets an apostrophe from writeCsv, which a number does not", () => {
    const path = scratch();
    frame().writeCsv(path("a.csv"));
    expect(readFileSync(path("a.csv"), "utf8")).toBe(`'=h,n\n'=1+1,-1\n'+1,-1\n'-x,-1\n'@a,-1\n"'\t=b",-1\na=b,-1\n`);
  });

  it("survives a round trip once that is turned off", () => {
    const path = scratch();
    frame().writeCsv(path("a.csv"), { escapeFormulas: false });
    expect(readCsv(path("a.csv")).collect()).toEqual(frame().collect());
  });

  it("is left alone by write.csv, unless it is asked", () => {
    const path = scratch();
    frame().limit(1).write.csv(path("spark"));
    frame().limit(1).write.csv(path("safe"), { escapeFormulas: true });
    expect([partIn(path("spark")), partIn(path("safe"))].map(String)).toEqual(["=1+1,-1\n", "'=1+1,-1\n"]);
  });
});
