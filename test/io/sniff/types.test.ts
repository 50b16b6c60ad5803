import { writeFileSync } from "node:fs";
import { readCsv, sum } from "mullion";
import { describe, expect, it } from "vitest";
import { errorOf, newSession } from "../../api/outcome.js";
import { scratch, utf8, watchWarnings } from "../scratch.js";

const csv = (text, options = undefined) => readCsv(utf8(text), options);

/** The type and the values of a column with these cells. */
function column(cells, options = undefined) {
  const frame = csv(`v\tn\n${cells.map((cell) => `${cell}\t0\n`).join("")}`, options);
  return [frame.dtypes[0][1], ...frame.toColumns({ datetime: "string" }).v];
}

describe("readCsv's types", () => {
  it.each([
    [
      ["1", "-2", "+3", "9007199254740991"],
      ["bigint", 1, -2, 3, 9007199254740991],
    ],
    [
      ["1", ".5", "1e3", "NaN", "-inf"],
      ["double", 1, 0.5, 1000, NaN, -Infinity],
    ],
    [
      ["1.234", "2.345"],
      ["double", 1.234, 2.345],
    ],
    [
      ["1,234", "1,234,567", "12,34,567"],
      ["bigint", 1234, 1234567, 1234567],
    ],
    [
      ["1.234", "12,5"],
      ["double", 1234, 12.5],
    ],
    [
      ["12", "007"],
      ["string", "12", "007"],
    ],
    [
      ["1", "12345678901234567890"],
      ["decimal(20,0)", "1", "12345678901234567890"],
    ],
    [
      ["0.5", "12345678901234567890"],
      ["string", "0.5", "12345678901234567890"],
    ],
    [["12345678901234567.89"], ["string", "12345678901234567.89"]],
    [["+4915112345678"], ["string", "+4915112345678"]],
    [
      ["1.2.10", "1.3.11"],
      ["string", "1.2.10", "1.3.11"],
    ],
    [
      ["F", "F"],
      ["string", "F", "F"],
    ],
    [["2024-02-30"], ["string", "2024-02-30"]],
    [
      ["01/01/69", "02/02/68"],
      ["date", "1969-01-01", "2068-02-02"],
    ],
    [
      ["2024-01-02", "1/13/2024 1:05 PM"],
      ["timestamp", "2024-01-02 00:00:00", "2024-01-13 13:05:00"],
    ],
    [["Tue, 2 Jan 2024 03:04:05 +0100"], ["timestamp", "2024-01-02 02:04:05"]],
    [
      ["abc", "NA", "null", "-", '"NA"', '""'],
      ["string", "abc", null, null, "-", "NA", ""],
    ],
    [
      ["NA", "EU"],
      ["string", "NA", "EU"],
    ],
  ])("reads %j", (cells, expected) => {
    expect(column(cells)).toEqual(expected);
  });

  it("reads a timestamp without a zone in the session's", () => {
    const spark = newSession();
    spark.conf.set("spark.sql.session.timeZone", "Asia/Tokyo");
    const { t } = spark.readCsv(utf8("t\n2024-01-02 09:00:00\n2024-01-02 09:00\n2024-01-02T09:00:00Z\n")).toColumns();
    expect(t.map((time) => time.getUTCHours())).toEqual([0, 0, 9]);
  });

  it("takes formats, a null value and types from its options", () => {
    expect(column(["20240131"], { dateFormat: "yyyyMMdd" })).toEqual(["date", "2024-01-31"]);
    expect(column(["2024 31 07"], { timestampFormat: "yyyy DD HH" })[1]).toBe("2024-01-31 07:00:00");
    expect(column(["1", "-999"], { nullValue: "-999" })).toEqual(["bigint", 1, null]);
    expect(column(["1"], { inferSchema: false })).toEqual(["string", "1"]);
    expect(column(["1.234,5", "007"], { schema: "V decimal(6,2)" })).toEqual(["decimal(6,2)", "1234.50", "7.00"]);
    expect(csv("1,2\n", { schema: "a string" }).first()).toEqual({ a: "1", _c1: 2 });
    expect(csv("", { schema: "a int" }).collect()).toEqual([]);
  });

  it("refuses a cell that is not of its given type, and a type for no column", () => {
    expect(errorOf(() => column(["1", "1.5"], { schema: "v int" })).message).toMatch(/line 3\. "1.5".*"v".* no int/);
    expect(errorOf(() => column(["1"], { schema: "w int" })).condition).toBe("UNRESOLVED_COLUMN");
  });
});

describe("an ambiguous file", () => {
  it("names the cell and the option, where the day may come first or second", () => {
    const cells = ["01/01/2020", "03/04/2020"];
    const error = errorOf(() => column(cells));
    expect(error.condition).toBe("AMBIGUOUS_CSV");
    expect(error.message).toMatch(/line 3: "03\/04\/2020", in the column "v".*"dayFirst"/);
    expect(column(cells, { dayFirst: true })[2]).toBe("2020-04-03");
    expect(column(cells, { dayFirst: false })[2]).toBe("2020-03-04");
    expect(column(cells, { dateFormat: "dd/MM/yyyy" })[2]).toBe("2020-04-03");
  });

  it("does so where a mark may be decimal or may group thousands", () => {
    expect(errorOf(() => csv("a;b\n1,234;x\n")).message).toMatch(/line 2: "1,234".*"decimal"/);
    expect(csv("a;b\n1,234;x\n", { decimal: "," }).first().a).toBe(1.234);
    expect(csv("a;b\n1,234;x\n", { decimal: "." }).first().a).toBe(1234);
  });

  it("is settled by another column's decimal mark, or by commas between the cells", () => {
    expect(csv("a;b\n1.234;0,5\n").first()).toEqual({ a: 1234, b: 0.5 });
    expect(csv('a,b\n"1,234",1.234\n').first()).toEqual({ a: 1234, b: 1.234 });
  });
});

describe("a late row", () => {
  const ROWS = 60_000;
  const early = `n,day,text\n${"1,2024-01-02,some filler\n".repeat(ROWS)}`;

  it("widens a column, and is kept", () => {
    const frame = csv(`${early}0.5,2024-01-02 03:04:05,x\n`);
    expect(frame.schema.simpleString()).toBe("struct<n:double,day:timestamp,text:string>");
    expect(frame.agg({ total: sum("n") }).first().total).toBe(ROWS + 0.5);
    expect(frame.tail(1)[0].day).toEqual(new Date("2024-01-02T03:04:05Z"));
  });

  it("that turns numbers into text is named in a warning", () => {
    const warnings = watchWarnings();
    const frame = csv(`${early}about 2,2024-01-02,x\n`);
    expect([frame.first().n, frame.tail(1)[0].n]).toEqual(["1", "about 2"]);
    expect(warnings).toEqual([expect.stringMatching(/"n" is read as text.*line 60002, holds "about 2"/)]);
  });

  it("decides the encoding", () => {
    const bytes = Buffer.from(`${early}1,2024-01-02,café`, "latin1");
    expect(readCsv(bytes).tail(1)[0].text).toBe("café");
  });

  it("of totals is named in a warning", () => {
    const warnings = watchWarnings();
    expect(csv("item,n\nnail,1\nTotal,1\n").count()).toBe(2);
    expect(warnings).toEqual([expect.stringContaining("line 3, seems to hold totals")]);
  });

  it("is seen by the next action, if it is added to the file", () => {
    const path = scratch({ "a.csv": `${early},,\n` });
    const frame = readCsv(path("a.csv"));
    expect(frame.agg({ total: sum("n") }).first().total).toBe(ROWS);
    writeFileSync(path("a.csv"), `${early}5,,\n`);
    expect(frame.agg({ total: sum("n") }).first().total).toBe(ROWS + 5);
  });
});
