import { describe, expect, it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "../../sql/session.js";

const SETUP = "create temp view t(k, v) as values ('a', 1), ('a', 2), ('b', 4)";
const spark = sessionAfter(SETUP);
const dli = sessionAfter(SETUP, "set mullion.dialect = dli");

describe.each([
  ["a window in QUALIFY", "select v from t qualify rank() over (order by v) = 1", [1]],
  ["a window inside a window", "select sum(rank() over (order by v)) over () from t", [6, 6, 6]],
  ["an aggregate inside a window", "select rank() over (order by sum(v)) from t group by k", [1, 2]],
  ["a window beside an aggregate", "select sum(v) * rank() over (order by k) from t group by k", [3, 8]],
  ["a window beside HAVING's aggregate", "select rank() over (order by k) from t group by k having sum(v) > 3", [1]],
  ["a percentile of fractions", "select percentile(v / 2, 0.5) from t", [1]],
])("%s", (_, query, values) => {
  it("works by default", () => {
    expect(rowsOf(spark, query).flat()).toEqual(values);
  });

  it("is refused in the DLI dialect", () => {
    expectCondition(() => dli.sql(query), "DLI_RESTRICTION");
  });
});

it("takes a window over the aggregates of a subquery in the DLI dialect", () => {
  const query = "select rank() over (order by s desc), s from (select sum(v) s from t group by k)";
  expect(rowsOf(dli, query)).toEqual([
    [1, 4],
    [2, 3],
  ]);
});

it("refuses a window in ORDER BY in both dialects, each by its own condition", () => {
  const query = "select v from t order by rank() over (order by v)";
  expectCondition(() => spark.sql(query), "UNSUPPORTED_EXPR_FOR_OPERATOR");
  expectCondition(() => dli.sql(query), "DLI_RESTRICTION");
});
