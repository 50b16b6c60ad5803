import { CharType, col, functions as F, range, VarcharType, VariantType } from "mullion";
import { expect, it } from "vitest";
import { errorOf, newSession } from "./outcome.js";

it.each([
  ["parse_json", () => F.parse_json("a")],
  ["hll_sketch_agg", () => F.hllSketchAgg("a")],
  ["CharType", () => new CharType(3)],
  ["VarcharType", () => new VarcharType(3)],
  ["VariantType", () => new VariantType()],
  ["toPandas", () => range(1).toPandas()],
  ["rdd", () => range(1).rdd],
  ["applyInPandas", () => range(1).groupBy().applyInPandas()],
  ["outer", () => col("a").outer()],
  ["readStream", () => newSession().readStream],
])("refuses %s by name", (name, use) => {
  const error = errorOf(use);
  expect(error.condition).toBe("UNSUPPORTED_FEATURE");
  expect(error.message).toContain(name);
});
