import { createDataFrame, lit, range, udf } from "mullion";
import { expect, it } from "vitest";
import { conditionOf, errorOf, newSession } from "./outcome.js";

it("passes values as collect gives them, NULLs and wide bigints included", () => {
  const seen = [];
  const df = createDataFrame([[null, 2n ** 60n, "2024-01-01", [1]]], "a int, b bigint, c date, d array<int>");
  df.select(udf((...values) => void seen.push(values))("a", "b", "c", "d")).collect();
  expect(seen).toEqual([[null, 2n ** 60n, new Date("2024-01-01"), [1]]]);
});

it("gives text by default, under the function's name", () => {
  const next = (n) => n + 1;
  expect(
    range(1)
      .select(udf(next)("id"), udf((n) => n, "int")("id"))
      .first(),
  ).toEqual({ "next(id)": "1", "<lambda>(id)": 0 });
});

it("is called for each row, even with constant arguments", () => {
  let calls = 0;
  expect(
    range(3)
      .select({ n: udf(() => ++calls, "int").asNondeterministic()(lit(1)) })
      .toColumns().n,
  ).toEqual([1, 2, 3]);
});

it("names a function that throws, and keeps the cause", () => {
  const cause = new RangeError("too far");
  function measure() {
    throw cause;
  }
  const error = errorOf(() => range(1).select(udf(measure)("id")).collect());
  expect([error.condition, error.cause]).toEqual(["FAILED_EXECUTE_UDF", cause]);
  expect(error.message).toMatch(/measure.*too far/);
});

it("names a function whose result does not fit", () => {
  const half = (n) => n / 2;
  expect(errorOf(() => range(2).select(udf(half, "int")("id")).collect()).message).toMatch(/half: 0\.5 does not fit/);
});

it("registers for one session's SQL, in any letter case", () => {
  const spark = newSession();
  spark.udf.register(
    "pair",
    udf((n) => ({ n }), "n int"),
  );
  expect(spark.sql("select PAIR(2).n as n").first()).toEqual({ n: 2 });
  expect(conditionOf(() => spark.newSession().sql("select pair(2)"))).toBe("UNRESOLVED_ROUTINE");
});
