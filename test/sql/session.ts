import { SparkSession } from "mullion";
import { expect } from "vitest";

/** A fresh session in which these statements have run. */
export function sessionAfter(...statements) {
  const spark = SparkSession.builder.getOrCreate().newSession();
  for (const statement of statements) spark.sql(statement);
  return spark;
}

export function rowsOf(spark, text, args?) {
  return spark.sql(text, args).collect({ arrays: true });
}

export function expectCondition(work, condition) {
  expect(work).toThrow(expect.objectContaining({ name: "MullionError", condition }));
}
