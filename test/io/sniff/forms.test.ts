import { gzipSync } from "node:zlib";
import { readCsv } from "mullion";
import { describe, expect, it } from "vitest";
import { errorOf } from "../../api/outcome.js";
import { fixture, scratch, utf8, watchWarnings } from "../scratch.js";

const TABLE = [
  ["name", "price", "day", "paid", "code"],
  ["Zoë €", "1234.5", "2024-01-31", "true", "007"],
  ['say "hi",\nthen go', "-0.25", "2024-02-03", "false", "12"],
  ["Bo", "", "", "", "x1"],
];
const ROWS = [
  { name: "Zoë €", price: 1234.5, day: new Date("2024-01-31"), paid: true, code: "007" },
  { name: 'say "hi",\nthen go', price: -0.25, day: new Date("2024-02-03"), paid: false, code: "12" },
  { name: "Bo", price: null, day: null, paid: null, code: "x1" },
];

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const quotedIfNeeded = (cell) => (/[",\n]/.test(cell) ? quoted(cell) : cell);
const linesOf = (separator = ",", write = quotedIfNeeded) => TABLE.map((row) => row.map(write).join(separator));
const textOf = (...args) => `${linesOf(...args).join("\n")}\n`;
const clean = textOf();
const utf16 = (text) => Buffer.from(text, "utf16le");
const csv = (text, options = undefined) => readCsv(typeof text === "string" ? utf8(text) : text, options);

describe("readCsv gives the same frame as from a clean file", () => {
  it.each(
    Object.entries({
      "UTF-8": clean,
      "UTF-8 with a mark": `\ufeff${clean}`,
      "UTF-16 with a mark": utf16(`\ufeff${clean}`),
      "big-endian UTF-16": utf16(`\ufeff${clean}`).swap16(),
      "UTF-16 without a mark": utf16(clean),
      "Windows-1252": Buffer.from(clean.replace("€", "\x80"), "latin1"),
      gzip: gzipSync(clean),
      semicolons: textOf(";"),
      tabs: textOf("\t"),
      bars: textOf("|"),
      "a sep= line": `sep=:\r\n${textOf(":")}`,
      "CR LF": clean.replaceAll("\n", "\r\n"),
      CR: clean.replaceAll("\n", "\r"),
      "mixed line endings": clean.replace("007\n", "007\r\n"),
      "no last line ending": clean.trimEnd(),
      "a title": `Sales\n${clean}`,
      "a title with commas, over semicolons": `Sales, by day, 2024\n\n${textOf(";")}`,
      "a title padded with separators": `Sales,,,,\n,,,,\n${clean}`,
      "export details above the header": `By,Ann\nOn,2024-03-01\nRows,3\nPage,1\nOf,1\n\n${clean}`,
      "empty rows": `\n${linesOf().join("\n\n,,,,\n  \n")}\n,,,,\n\n`,
      "trailing empty columns": `${linesOf().join(",,\n")},,\n`,
      "trailing separators below the header only": `${linesOf()[0]}\n${linesOf().slice(1).join(",\n")},\n`,
      "padded cells": textOf(",", (cell) => `  ${quotedIfNeeded(cell)} \t`),
      "quotes around every cell": textOf(",", quoted),
      "Spark's backslash before a quote": clean.replace('""hi""', '\\"hi\\"'),
      "decimal commas": textOf(";").replace("1234.5", "1234,5").replace("0.25", "0,25"),
      "quoted decimal commas": clean.replace("1234.5", '"1234,5"').replace("-0.25", '"-0,25"'),
      "thousands grouped by commas": clean.replace("1234.5", '"1,234.50"'),
      "thousands grouped by points": textOf(";").replace("1234.5", "1.234,50").replace("0.25", "0,25"),
      "thousands grouped by spaces": textOf(";").replace("1234.5", "1\u00a0234,5").replace("-0.25", "\u22120,25"),
      "thousands grouped by apostrophes": clean.replace("1234.5", "1'234.5"),
      "the day first": clean.replace("2024-01-31", "31/01/2024").replace("2024-02-03", "03/02/2024"),
      "the month first": clean.replace("2024-01-31", "1/31/24").replace("2024-02-03", "2/3/24"),
      "dates with points": clean.replace("2024-01-31", "31.01.2024").replace("2024-02-03", "3.2.2024"),
      "dates with slashes": clean.replace("2024-01-31", "2024/01/31").replace("2024-02-03", "2024/2/3"),
      "named months": clean.replace("2024-01-31", "31-Jan-24").replace("2024-02-03", '"February 3rd, 2024"'),
      "yes and no": clean.replace("true", "Yes").replace("false", "NO"),
      "T and F": clean.replace("true", "T").replace("false", "F"),
      "NA, null and a dash": clean.replace("Bo,,,", "Bo,NA,null,-"),
      "a spreadsheet's errors": clean.replace("Bo,,,", "Bo,#DIV/0!,#N/A,None"),
    }),
  )("from %s", (_, text) => {
    const warnings = watchWarnings();
    const frame = csv(text);
    expect(frame.schema.simpleString()).toBe("struct<name:string,price:double,day:date,paid:boolean,code:string>");
    expect(frame.collect()).toEqual(ROWS);
    expect(warnings).toEqual([]);
  });
});

describe("readCsv's layout", () => {
  it.each([
    ["no header over values", "1,x\n2,y\n", { _c0: [1, 2], _c1: ["x", "y"] }],
    ["a header over text", "a,b\nx,y\n", { a: ["x"], b: ["y"] }],
    ["a header of years", "land,2019,2020\nFR,10,20\n", { land: ["FR"], 2019: [10], 2020: [20] }],
    ["a title as wide as the table", "Sales, by day\n\na,b\nx,1\n", { a: ["x"], b: [1] }],
    ["a title over one column", "Sales\n\na\n1\n", { a: [1] }],
    ["text after an empty row", "a,b\nx,1\n\ny,z\nw,2\n", { a: ["x", "y", "w"], b: ["1", "z", "2"] }],
    ["a header alone", "a,b\n", { a: [], b: [] }],
    ["an index without a name", ",a\n0,x\n1,y\n", { _c0: [0, 1], a: ["x", "y"] }],
    ["a last column without a name", "a,b,\nx,y,z\n", { a: ["x"], b: ["y"], _c2: ["z"] }],
    ["names that repeat", "a,A,b\n1,2,3\n", { a0: [1], A1: [2], b: [3] }],
    ["short rows", "a,b,c\n1\n2,3\n", { a: [1, 2], b: [null, 3], c: [null, null] }],
    ["one column with commas", "name\nAnn\nLee, Bo\nCy\n", { name: ["Ann", "Lee, Bo", "Cy"] }],
    ["one column of decimal commas", "price\n1,5\n2,25\n", { price: [1.5, 2.25] }],
    ["decimal commas and no header", "1,5;2,5\n3,5;4,5\n", { _c0: [1.5, 3.5], _c1: [2.5, 4.5] }],
    ["a quote inside a bare cell", 'a,b\n5" nail,1\n', { a: ['5" nail'], b: [1] }],
    ["a backslash before a closing quote", 'a,b\n"C:\\",1\n', { a: ["C:\\"], b: [1] }],
  ])("takes %s", (_, text, columns) => {
    expect(csv(text).toColumns()).toEqual(columns);
  });

  it("does as its options say", () => {
    const text = "skip\nme\n#1:2\n'1:2':\"3\n";
    const options = { skipRows: 2, comment: "#", sep: ":", quote: "'", header: false };
    expect(csv(text, options).collect()).toEqual([{ _c0: "1:2", _c1: '"3' }]);
    expect(csv("1,2\n3,4\n", { header: true }).columns).toEqual(["1", "2"]);
    expect(csv(Uint8Array.of(0x61, 0x0a, 0xc4, 0xe0), { encoding: "windows-1251" }).first()).toEqual({ a: "Да" });
    expect(errorOf(() => csv(text, { seperator: ":" })).message).toContain('"sep"');
  });

  it("matches the columns of several files by name", () => {
    const path = scratch({ "1.csv": "a,b\n1,x\n", "2.csv": "", "3.csv": "B;a;c\ny;2,5;z\n" });
    expect(readCsv(path("*.csv")).toColumns()).toEqual({ a: [1, 2.5], b: ["x", "y"], c: [null, "z"] });
  });

  it("reads what DuckDB writes", () => {
    const [day, seen] = [new Date("2024-02-29"), new Date("2024-02-29T12:34:56.789Z")];
    expect(readCsv(fixture("duckdb.csv")).collect({ arrays: true })).toEqual([
      [1, 'Zoë, "Z"', 1.5, true, day, seen],
      [2, null, null, null, null, null],
    ]);
  });
});

describe("readCsv refuses, naming the file, the line and the way out,", () => {
  it.each([
    ["a row with too many cells", "a,b\n1,2\n3,4,5\n6,7\n", /data\.csv, line 3\. It has 3 cells, not 2.*"sep"/],
    ["a file cut inside quotes", 'a,b\n1,2\n3,"x', /data\.csv, line 3\. A quote is never closed.*"quote"/],
    ["a quote that swallows the next row", 'a,b\n1,"x\n2,"y"\n', /data\.csv, line 2\. A quote is never closed/],
    ["a file cut inside a row", "a,b,c\n1,2,3\n4,5", /data\.csv, line 3\..*cut short/],
    ["an empty file", "", /no data in .*data\.csv/],
    ["a cut gzip file", gzipSync(clean).subarray(0, 60), /Cannot read .*data\.csv/],
    ["a workbook", "PK\x03\x04....", /data\.csv\. It is a workbook/],
    ["another code page", Buffer.from("a\n\xcf\xf0\xe8\xe2\xe5\xf2\n", "latin1"), /line 2\..*"encoding"/],
    ["mixed encodings", Buffer.concat([utf8("a\nééé\n"), Uint8Array.of(0xe9, 0x0a)]), /line 3\. It mixes UTF-8/],
  ])("%s", (_, content, message) => {
    const path = scratch({ "data.csv": content });
    expect(errorOf(() => readCsv(path("data.csv"))).message).toMatch(message);
  });
});
