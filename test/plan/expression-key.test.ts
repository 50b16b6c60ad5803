import { describe, expect, it } from "vitest";
import { ExpressionMap, sameExpression } from "../../src/plan/expression-key.js";
import type { Project } from "../../src/plan/plan.js";
import { plannerWith } from "../optimizer/plans.js";

const analyze = plannerWith({ t: "select * from values (1, 2, array(1)) as t(a, b, items)" });

function compare(left: string, right: string) {
  const [first, second] = (analyze(`select ${left}, ${right} from t`) as Project).expressions;
  return [sameExpression(first, second), new ExpressionMap().set(first, 1).has(second)];
}

describe("two expressions", () => {
  it.each([
    ["a + b", "B + t.A"],
    ["a >= b", "b <= a"],
    ["array(1, null)", "array(1, null)"],
    ["transform(items, x -> transform(items, y -> x - y))", "transform(items, y -> transform(items, x -> y - x))"],
  ])("%s and %s are the same", (left, right) => {
    expect(compare(left, right)).toEqual([true, true]);
  });

  it.each([
    ["a - b", "b - a"],
    ["a > b", "a < b"],
    ["1", "1L"],
    ["'null'", "cast(null as string)"],
    ["cast(a as tinyint)", "try_cast(a as tinyint)"],
    ["rand(1)", "rand(1)"],
    ["transform(items, x -> transform(items, y -> x - y))", "transform(items, x -> transform(items, y -> y - x))"],
  ])("%s and %s differ", (left, right) => {
    expect(compare(left, right)).toEqual([false, false]);
  });
});
