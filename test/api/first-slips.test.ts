// What someone who comes from another library, and has no type checker, writes first.
import { col, Column, createDataFrame, DataFrame, rank, SparkSession, WindowSpec } from "mullion";
import { expect, it } from "vitest";
import { errorOf } from "./outcome.js";

const df = createDataFrame([{ name: "Ada", pay: 30 }]);
const [low, high] = [col("pay").gt(1), col("pay").lt(20)];

it.each([
  ["new DataFrame", "UNSUPPORTED_FEATURE", "createDataFrame", () => new DataFrame([{ a: 1 }], { columns: ["a"] })],
  ["new Column", "UNSUPPORTED_FEATURE", "col(name)", () => new Column("pay")],
  ["new WindowSpec", "UNSUPPORTED_FEATURE", "Window.partitionBy", () => new WindowSpec()],
  ["new SparkSession", "UNSUPPORTED_FEATURE", "builder.getOrCreate", () => new SparkSession()],
  ["two conditions in filter", "WRONG_NUM_ARGS", "a.and(b)", () => df.filter(low, high)],
  ["two conditions in where", "WRONG_NUM_ARGS", "a.and(b)", () => df.where(low, high)],
  ["two conditions in and", "WRONG_NUM_ARGS", "a.and(b).and(c)", () => low.and(low, high)],
  ["two conditions in or", "WRONG_NUM_ARGS", "a.or(b).or(c)", () => low.or(low, high)],
  ["two frames in union", "WRONG_NUM_ARGS", "a.union(b).union(c)", () => df.union(df, df)],
  ["two frames in unionAll", "WRONG_NUM_ARGS", "a.union(b).union(c)", () => df.unionAll(df, df)],
  ["a function that is not called", "UNSUPPORTED_LITERAL", "rank()", () => df.mutate({ place: rank })],
  ["a callback in mutate", "UNSUPPORTED_LITERAL", "udf", () => df.mutate({ twice: (row) => row.pay * 2 })],
  ["a callback in filter", "NOT_EXPECTED_TYPE", 'col("a").gt(1)', () => df.filter((row) => row.pay > 1)],
  ["a RegExp", "UNSUPPORTED_LITERAL", "as a string", () => col("name").rlike(/a/)],
  ["an object in withColumn", "NOT_EXPECTED_TYPE", "The name", () => df.withColumn({ a: low })],
  ["directions by name in orderBy", "CANNOT_BE_EMPTY", 'desc("a")', () => df.orderBy({ pay: "desc" })],
  ["a rename from old to new", "UNRESOLVED_COLUMN", '{ new: "old" }', () => df.rename({ pay: "salary" })],
])("names the way out of %s", (_, condition, advice, slip) => {
  const error = errorOf(slip);
  expect(error.condition).toBe(condition);
  expect(error.message).toContain(advice);
});
