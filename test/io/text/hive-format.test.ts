import { describe, expect, it } from "vitest";
import { conditionOf, newSession } from "../../api/outcome.js";
import { partIn, scratch } from "../scratch.js";

const DELIMITED = "row format delimited fields terminated by ','";

function tableOver(definition, files = {}) {
  const [spark, path] = [newSession(), scratch(files)];
  spark.sql(`create table t ${definition} location '${path()}'`);
  return { spark, path, rows: () => spark.table("t").collect({ arrays: true }) };
}

describe("Hive's delimited text", () => {
  it("has no quotes, and is NULL for \\N, a missing cell and a misfit", () => {
    const { rows } = tableOver(`(name string, n int) ${DELIMITED}`, { data: '"a",1,extra\n\\N,\\N\n,x\nb\n' });
    expect(rows()).toEqual([
      ['"a"', 1],
      [null, null],
      ["", null],
      ["b", null],
    ]);
  });

  it("has a delimiter for each level", () => {
    const columns = "(l array<int>, m map<string,int>, s struct<a:int,b:string>)";
    const { spark, path, rows } = tableOver(
      `${columns} ${DELIMITED} collection items terminated by '|' map keys terminated by ':'`,
    );
    spark.sql("insert into t values (array(1, null), map('k', 2), (3, 'x')), (array(), map(), null)");
    expect(String(partIn(path()))).toBe("1|\\N,k:2,3|x\n,,\\N\n");
    expect(rows()).toEqual([
      [[1, null], new Map([["k", 2]]), { a: 3, b: "x" }],
      [[], new Map(), null],
    ]);
  });

  it("holds a delimiter or a line break in a value only with an escape", () => {
    const insert = String.raw`insert into t values ('a,b\\\nc', 1)`;
    const { spark, rows } = tableOver(String.raw`(s string, n int) ${DELIMITED} escaped by '\\'`);
    spark.sql(insert);
    expect(rows()).toEqual([["a,b\\\nc", 1]]);
    expect(conditionOf(() => tableOver(`(s string, n int) ${DELIMITED}`).spark.sql(insert))).toBe("TASK_WRITE_FAILED");
  });

  it("skips a header in each file, and loses no inserted row to that", () => {
    const properties = "tblproperties ('skip.header.line.count' = '1')";
    const { spark, rows } = tableOver(`(n int) ${DELIMITED} ${properties}`, { a: "n\n1\n" });
    spark.sql("insert into t values (2)");
    expect(rows()).toEqual([[1], [2]]);
  });
});
