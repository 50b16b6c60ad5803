import { expect, it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "../../sql/session.js";

const spark = sessionAfter();

it.each([
  ["b", "(a)?\\1b"],
  ["b", "(?:(a)|b)\\1"],
  ["aa", "(a\\1)"],
  ["aAb", "(?i:(a)\\1)b"],
  ["éÉ", "(?i)(.)\\1"],
  ["aa", "((?:|a)*)"],
  ["ab", "(?:(a)|b)+"],
  ["aa", "(a*)+"],
  ["aab", "(?<=(a{1,2}))b"],
  ["ab", "(?<=(?>a))(b)"],
  ["a", "\\G(a)"],
  ["a", "(\\X)"],
  ["a", "(\\p{InOgham})"],
])("refuses to match %j against %j otherwise than Java would", (text, pattern) => {
  expectCondition(() => rowsOf(spark, "select regexp_extract(?, ?, 1)", [text, pattern]), "UNSUPPORTED_FEATURE");
});

it("reads a repeated group that the last round filled", () => {
  expect(rowsOf(spark, "select regexp_extract('ba', '(?:(a)|b)+', 1)")).toEqual([["a"]]);
});

it.each(["(", "["])("refuses a pattern that nests %s without end", (bracket) => {
  expectCondition(() => rowsOf(spark, "select 'a' rlike ?", [bracket.repeat(100_000)]), "LIMIT_EXCEEDED");
});

it("does not backtrack in LIKE", () => {
  expect(rowsOf(spark, "select repeat('a', 10000) like repeat('%a', 100) || '%b'")).toEqual([[false]]);
});
