import { sql } from "mullion";
import { describe, expect, it } from "vitest";

const evaluating = (expression: string) => () => sql(`select ${expression}`).collect();

describe("a result too large to hold is refused before it is built", () => {
  it.each([
    "repeat('ab', 2000000000)",
    "space(2147483647)",
    "lpad('a', 2147483647, 'x')",
    "rpad(x'41', 2147483647)",
    "format_string('%2000000000s', 'a')",
    "format_number(1, 2000000000)",
    "replace(space(100000), ' ', space(100000))",
    "regexp_replace(space(100000), ' ', space(100000))",
    "concat_ws(',', array_repeat(space(100000), 100000))",
    "array_join(array_repeat(space(100000), 100000), ',')",
  ])("for the text of %s", (expression) => {
    expect(evaluating(expression)).toThrow("[LIMIT_EXCEEDED]");
  });

  it.each([
    "sequence(1, 2000000000)",
    "sequence(timestamp'2000-01-01', timestamp'9000-01-01', interval 1 second)",
    "array_repeat(1, 2000000000)",
    "array_repeat(map(1, sequence(1, 100000)), 100000)",
    "array_insert(array(1), -2000000000, 1)",
  ])("for the array of %s", (expression) => {
    expect(evaluating(expression)).toThrow("[COLLECTION_SIZE_LIMIT_EXCEEDED]");
  });

  it("for a sequence whose step leads away from its stop", () => {
    const backwards = "sequence(date'2000-01-01', date'2020-01-01', make_interval(0, -1, 0, 29))";
    expect(evaluating(backwards)).toThrow("[ILLEGAL_SEQUENCE_BOUNDARIES]");
  });
});
