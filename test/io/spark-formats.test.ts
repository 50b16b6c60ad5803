// The expected types and rows are those that Spark gave for the same bytes.
import { read } from "mullion";
import { describe, expect, it } from "vitest";
import { errorOf } from "../api/outcome.js";
import { scratch, utf8, watchWarnings } from "./scratch.js";

/** The types, and then each row as `show` prints it, with bars between the cells. */
function shown(format, text, options, columns = ["*"]) {
  watchWarnings();
  const frame = read.format(format).load(utf8(text), options).select(columns);
  const lines = frame.showString(100, false).trimEnd().split("\n").slice(3, -1);
  return [frame.schema.simpleString(), ...lines.map((line) => line.replace(/ +\|/g, "|").slice(1, -1))];
}

describe("read.csv", () => {
  it("infers each type", () => {
    const lines = shown("csv", "1,3000000000,1e3,TRUE,2024-01-02,2024-01-02 03:04,x\n", { inferSchema: true });
    expect(lines).toEqual([
      "struct<_c0:int,_c1:bigint,_c2:double,_c3:boolean,_c4:date,_c5:timestamp,_c6:string>",
      "1|3000000000|1000.0|true|2024-01-02|2024-01-02 03:04:00|x",
    ]);
  });

  it("widens a column as rows come", () => {
    const lines = shown("csv", "1,1,2024-01-02,1\n2.5,99999999999999999999,2024-01-02 03:04:05,true\n", {
      inferSchema: true,
    });
    expect(lines).toEqual([
      "struct<_c0:double,_c1:decimal(20,0),_c2:timestamp,_c3:string>",
      "1.0|1|2024-01-02 00:00:00|1",
      "2.5|99999999999999999999|2024-01-02 03:04:05|true",
    ]);
  });

  it("names blank and repeated columns", () => {
    const lines = shown("csv", "a,A,, b\n1,2,3,4\n", { header: true });
    expect(lines).toEqual(["struct<a0:string,A1:string,_c2:string, b:string>", "1|2|3|4"]);
  });

  it("infers past a repeated header", () => {
    const lines = shown("csv", "a\n1\na\n2\n", { header: true, inferSchema: true });
    expect(lines).toEqual(["struct<a:int>", "1", "NULL", "2"]);
  });

  it("skips comments and blank lines", () => {
    const lines = shown("csv", "#c\n\na,b\n \n1,#2\n", { header: true, comment: "#" });
    expect(lines).toEqual(["struct<a:string,b:string>", "1|#2"]);
  });

  it("resolves backslashes in quotes only", () => {
    const lines = shown("csv", '"a\\"b",c\\d,"e"f\n', {});
    expect(lines).toEqual(["struct<_c0:string,_c1:string,_c2:string>", 'a"b|c\\d|"e"f']);
  });

  it("keeps a line break in quotes with multiLine", () => {
    const lines = shown("csv", '"1\r\n2",3\r\n4,5', { multiLine: true });
    expect(lines).toEqual(["struct<_c0:string,_c1:string>", "1\\n2|3", "4|5"]);
  });

  it("takes separators of any length", () => {
    const lines = shown("csv", "1||2|3;4||5", { sep: "||", lineSep: ";" });
    expect(lines).toEqual(["struct<_c0:string,_c1:string>", "1|2|3", "4|5"]);
  });

  it("takes words for NULL, NaN and the empty string", () => {
    const lines = shown("csv", 'NA,x,""\n1,2,3\n', {
      inferSchema: true,
      nullValue: "NA",
      nanValue: "x",
      emptyValue: "E",
    });
    expect(lines).toEqual(["struct<_c0:int,_c1:double,_c2:string>", "NULL|NaN|E", "1|2.0|3"]);
  });

  it("takes a pattern and a zone", () => {
    const lines = shown("csv", "02/01/2024,02/01/2024 09:00\n", {
      inferSchema: true,
      dateFormat: "dd/MM/yyyy",
      timestampFormat: "dd/MM/yyyy HH:mm",
      timeZone: "Asia/Tokyo",
    });
    expect(lines).toEqual(["struct<_c0:date,_c1:timestamp>", "2024-01-02|2024-01-02 00:00:00"]);
  });

  it("reads plain timestamps in a zone", () => {
    const lines = shown("csv", "2024-01-02 09:00:00\n", { timeZone: "Asia/Tokyo", schema: "t timestamp" });
    expect(lines).toEqual(["struct<t:timestamp>", "2024-01-02 00:00:00"]);
  });

  it("keeps malformed records beside what fits", () => {
    const lines = shown("csv", "1,x\n2\n3,y,z\nq,w\n", { schema: "a int, b string, _corrupt_record string" });
    expect(lines).toEqual([
      "struct<a:int,b:string,_corrupt_record:string>",
      "1|x|NULL",
      "2|NULL|2",
      "3|y|3,y,z",
      "NULL|w|q,w",
    ]);
  });

  it("drops malformed records", () => {
    const lines = shown("csv", "1,x\n2\n3,y,z\nq,w\n", { mode: "DROPMALFORMED", schema: "a int, b string" });
    expect(lines).toEqual(["struct<a:int,b:string>", "1|x"]);
  });

  it("judges only the cells that a query reads", () => {
    const lines = shown("csv", "1,x\n2\n3,y,z\nq,w\n", { mode: "DROPMALFORMED", schema: "a int, b string" }, ["b"]);
    expect(lines).toEqual(["struct<b:string>", "x", "NULL", "y", "w"]);
  });
});

describe("read.json", () => {
  it("infers and sorts fields", () => {
    const lines = shown("json", '{"c":[1,2.5],"b":{"x":null},"a":99999999999999999999,"d":{}}', {});
    expect(lines).toEqual([
      "struct<a:decimal(20,0),b:struct<x:string>,c:array<double>>",
      "99999999999999999999|{NULL}|[1.0, 2.5]",
    ]);
  });

  it("makes text of a field of mixed kinds", () => {
    const lines = shown("json", '{"a":1.50}\n{"a":{"b": 1}}', {});
    expect(lines).toEqual(["struct<a:string>", "1.50", '{"b": 1}']);
  });

  it("takes arrays of objects, and blank lines", () => {
    const lines = shown("json", '[{"a":1},{"a":2}]\n\n{"a":3}', {});
    expect(lines).toEqual(["struct<a:bigint>", "1", "2", "3"]);
  });

  it("takes one document with multiLine", () => {
    const lines = shown("json", '[{"a":1},\n {"a":2}]', { multiLine: true });
    expect(lines).toEqual(["struct<a:bigint>", "1", "2"]);
  });

  it("adds a column for malformed records", () => {
    const lines = shown("json", '{"a":1}\nbad\n', { columnNameOfCorruptRecord: "c" });
    expect(lines).toEqual(["struct<a:bigint,c:string>", "1|NULL", "NULL|bad"]);
  });

  it("keeps the fields that fit", () => {
    const lines = shown("json", '{"a":1,"b":2}\n{"a":"x","b":3}\n{"a":4,"b":\n', { schema: "a int, b int" });
    expect(lines).toEqual(["struct<a:int,b:int>", "1|2", "NULL|3", "NULL|NULL"]);
  });

  it("drops malformed records", () => {
    const lines = shown("json", '{"a":1,"b":2}\n{"a":"x","b":3}\n{"a":4,"b":\n', {
      mode: "DROPMALFORMED",
      schema: "a int, b int",
    });
    expect(lines).toEqual(["struct<a:int,b:int>", "1|2"]);
  });
});

describe("read.text", () => {
  it("has a row for each line", () => {
    const lines = shown("text", "a\n\nb\r\nc\rd", {});
    expect(lines).toEqual(["struct<value:string>", "a", "", "b", "c", "d"]);
  });

  it("has a row for the file with wholetext", () => {
    const lines = shown("text", "a\nb\n", { wholetext: true });
    expect(lines).toEqual(["struct<value:string>", "a\\nb\\n"]);
  });
});

it.each([
  ["a.csv", "1\n2\r\nx\n", { schema: "a int", mode: "FAILFAST" }, /a\.csv, line 3\. The record "x"/],
  ["a.csv", "\nb\n1\n", { schema: "a int", header: true, enforceSchema: false }, /a\.csv, line 2\. The header/],
  ["a.csv", '1\n"a"b\n', { unescapedQuoteHandling: "RAISE_ERROR" }, /a\.csv, line 2\. A quote/],
  ["a.json", '{"a":1}\n{"a":', { mode: "FAILFAST" }, /a\.json, line 2/],
  ["a.json", '{"a":1}\n{"a":"x"}', { schema: "a int", mode: "FAILFAST" }, /a\.json, line 2/],
  ["a.json", '[{"a":1},\n{"a":2},\n{"a"', { multiLine: true }, /a\.json, line 3/],
  ["a.json", '{\n"a":1\n}', {}, /a\.json, line 1.*"multiLine"/],
])("a fault in %s of %j names the file and the line", (name, text, options, message) => {
  const reader = read.format(name.slice(2));
  expect(errorOf(() => reader.load(scratch({ [name]: text })(name), options).collect()).message).toMatch(message);
});
