import { read } from "mullion";
import { describe, expect, it } from "vitest";
import { utf8, watchWarnings } from "../scratch.js";

describe("read.csv", () => {
  it.each([
    ["semicolons", utf8("a;b\n1,5;2\n"), '"sep"', { sep: ";" }],
    ["UTF-16", Buffer.from("\ufeffa,b\n1,2\n", "utf16le"), '"encoding"', { encoding: "UTF-16" }],
    ["a code page", Buffer.from("a,b\né,2\n", "latin1"), '"encoding"', { encoding: "ISO-8859-1" }],
    ["a title", utf8("# Sales\na,b\n1,2\n"), '"comment"', { comment: "#" }],
    ["a quoted line break", utf8('a,b\n"x\ny",2\n'), '"multiLine"', { multiLine: true }],
    ["doubled quotes", utf8('a,b\n"say ""hi"" now",2\n'), '"escape"', { escape: '"' }],
  ])("warns of %s, and names the option that helps", (_, bytes, option, remedy) => {
    const warnings = watchWarnings();
    read.csv(bytes, { header: true });
    expect(warnings).toEqual([expect.stringContaining(option)]);
    expect(read.csv(bytes, { header: true, ...remedy }).columns).toEqual(["a", "b"]);
    expect(warnings).toHaveLength(1);
  });

  it("keeps Spark's result all the same", () => {
    watchWarnings();
    expect(read.csv(utf8("a;b\n1;2\n"), { header: true }).collect()).toEqual([{ "a;b": "1;2" }]);
  });

  it.each(['a,b\nx;y,""\n"",""\n', "name\nAnn\nBo;Cy\n", "1,2\n3\n4,5,6\n", 'a\n"x \\"y\\""\n'])(
    "is silent on %j",
    (text) => {
      const warnings = watchWarnings();
      read.csv(utf8(text));
      expect(warnings).toEqual([]);
    },
  );
});
