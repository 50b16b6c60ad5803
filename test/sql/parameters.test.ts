import { expect, it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "./session.js";

const spark = sessionAfter("create table notes (id int, text string)");

it("binds ? in order, and :name by name", () => {
  expect(rowsOf(spark, "select ? - ?, '?', ?", [5, 3, null])).toEqual([[2, "?", null]]);
  expect(rowsOf(spark, "select :a * :a, ':a', :list[1]", { a: 3, list: [7, 8] })).toEqual([[9, ":a", 8]]);
});

it("keeps a value a value, whatever it spells", () => {
  const text = "'); drop table notes; -- :x ?";
  spark.sql("insert into notes values (?, ?)", [1, text]);
  expect(rowsOf(spark, "select text from notes where text = :text", { text })).toEqual([[text]]);
});

it("takes a name through IDENTIFIER, and nothing else", () => {
  const args = { column: "r.id", fn: "max" };
  expect(rowsOf(spark, "select identifier(:fn)(identifier(:column)) from range(3) r", args)).toEqual([[2]]);
  expectCondition(() => spark.sql("select * from identifier(?)", ["notes where false"]), "PARSE_SYNTAX_ERROR");
  expectCondition(() => spark.sql("select * from identifier(?)", [1]), "NOT_A_CONSTANT_STRING");
});

it("takes a parameter where a literal must stand", () => {
  const text = "select string(date :day + interval :n day) from range(5) limit :rows";
  expect(rowsOf(spark, text, { day: "2024-02-28", n: "2", rows: 1 })).toEqual([["2024-03-01"]]);
});

it.each([
  ["select ?, ?", [1]],
  ["select :a", [1]],
  ["select ?", { a: 1 }],
  ["select :constructor", { a: 1 }],
])("refuses %j with %j", (text, args) => {
  expectCondition(() => spark.sql(text, args), "UNBOUND_SQL_PARAMETER");
});
