import { rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { col, read } from "mullion";
import { describe, expect, it } from "vitest";
import { conditionOf, errorOf } from "../../api/outcome.js";
import { scratch, utf8, watchWarnings } from "../scratch.js";

const lines = (source, options = undefined) => read.text(source, options).toColumns().value;

describe("a source", () => {
  const FILES = { "a1.txt": "a1", "a2.log": "a2", "b[1].txt": "b", _SUCCESS: "no", ".hidden": "no", "sub/c.txt": "c" };

  it.each([
    ["", ["a1", "a2", "b"]],
    ["a?.*", ["a1", "a2"]],
    ["a[!1].*", ["a2"]],
    ["*.{log,none}", ["a2"]],
    ["*/*.txt", ["c"]],
    ["b[1].txt", ["b"]],
    ["b\\[*", ["b"]],
  ])("may be the folder or glob %j", (glob, expected) => {
    expect(lines(scratch(FILES)(glob))).toEqual(expected);
  });

  it("may be a list of paths, URLs and bytes", () => {
    const path = scratch(FILES);
    const sources = [path("a2.log"), pathToFileURL(path("a1.txt")).href, utf8("x"), utf8("y").buffer];
    expect(lines(sources)).toEqual(["a2", "a1", "x", "y"]);
  });

  it("may be gzip, of several members too", () => {
    const path = scratch({ "a.txt.gz": Buffer.concat([gzipSync("a\n"), gzipSync("b\n")]) });
    expect(lines(path("a.txt.gz"))).toEqual(["a", "b"]);
  });

  it("is narrowed or deepened by options", () => {
    const path = scratch(FILES);
    symlinkSync(path(), path("sub/loop"));
    utimesSync(path("a1.txt"), new Date("2001-01-01"), new Date("2001-01-01"));
    expect(lines(path(), { recursiveFileLookup: true, pathGlobFilter: "*.txt" })).toEqual(["a1", "b", "c"]);
    expect(lines(path(), { modifiedBefore: "2002-01-01T00:00:00" })).toEqual(["a1"]);
    expect(lines(path(), { modifiedAfter: "2002-01-01T00:00:00" })).toEqual(["a2", "b"]);
  });

  it("is read anew by each action, but bytes are copied", () => {
    const [path, bytes] = [scratch({ "a.txt": "a" }), Buffer.from("x")];
    const frame = read.text([path(), bytes]);
    writeFileSync(path("b.txt"), "b");
    bytes.fill(0);
    expect(frame.toColumns().value).toEqual(["a", "b", "x"]);
    rmSync(path(), { recursive: true });
    expect(conditionOf(() => frame.count())).toBe("PATH_NOT_FOUND");
  });

  it.each([
    ["nothing.csv", "PATH_NOT_FOUND"],
    ["nothing*", "PATH_NOT_FOUND"],
    ["{a", "INVALID_PATH"],
    ["a.zst", "UNSUPPORTED_FEATURE"],
    ["empty.csv", "UNABLE_TO_INFER_SCHEMA"],
  ])("that is %s is an error that names it", (name, condition) => {
    const path = scratch({ "a.zst": "x", "empty.csv": "" });
    const error = errorOf(() => read.csv(path(name)));
    expect([error.condition, error.message]).toEqual([condition, expect.stringContaining(name)]);
  });

  it("cannot be remote, or no path at all", () => {
    expect(conditionOf(() => read.csv("s3a://bucket/key"))).toBe("UNSUPPORTED_FEATURE");
    expect(conditionOf(() => read.csv(""))).toBe("INVALID_PATH");
  });

  it("that is damaged can be skipped, with a warning", () => {
    const [warnings, path] = [watchWarnings(), scratch({ "a.gz": gzipSync("a").subarray(0, 15), "b.txt": "b" })];
    expect(errorOf(() => lines(path())).message).toContain("a.gz");
    expect(lines(path(), { ignoreCorruptFiles: true })).toEqual(["b"]);
    expect(warnings).toEqual([expect.stringContaining("a.gz")]);
  });
});

describe("key=value folders", () => {
  it.each([
    [["1", "3000000000"], "bigint"],
    [["1", "1.5"], "double"],
    [["1", "__HIVE_DEFAULT_PARTITION__"], "int"],
    [["2024-01-02"], "date"],
    [["2024-01-02 03%3A04%3A05"], "timestamp"],
    [["1", "true"], "string"],
  ])("named %j make a column of %s", (values, type) => {
    const path = scratch(Object.fromEntries(values.map((value) => [`k=${value}/part`, "x"])));
    expect(read.text(path()).dtypes[1]).toEqual(["k", type]);
  });

  it("count from the path, or from basePath", () => {
    const path = scratch({ "a=1/b=x/part": "v" });
    expect(read.text(path("a=1")).first()).toEqual({ value: "v", b: "x" });
    expect(read.text(path("a=1/b=x"), { basePath: path() }).first()).toEqual({ value: "v", a: 1, b: "x" });
  });

  it("take a schema's type, which their names must fit", () => {
    const path = scratch({ "k=007/part": "1" });
    expect(read.csv(path(), "k string, n int").first()).toEqual({ n: 1, k: "007" });
    expect(conditionOf(() => read.csv(path(), "n int, k boolean").first())).toBe("INVALID_PARTITION_VALUE");
  });

  it("are not opened where a filter rules them out", () => {
    const path = scratch({ "k=1/part": "x", "k=2/part.gz": gzipSync("y").subarray(0, 15) });
    expect(read.text(path()).filter(col("k").lt(2)).collect()).toEqual([{ value: "x", k: 1 }]);
  });

  it("must agree on their keys", () => {
    const path = scratch({ "a=1/part": "x", "b=1/part": "y" });
    expect(conditionOf(() => read.text(path()))).toBe("CONFLICTING_PARTITION_COLUMN_NAMES");
  });
});
