import { it } from "vitest";
import { expectCondition, rowsOf, sessionAfter } from "../../sql/session.js";

const spark = sessionAfter();

it.each([
  ["repeat('ab', 2000000000)", "LIMIT_EXCEEDED"],
  ["lpad('a', 2000000000)", "LIMIT_EXCEEDED"],
  ["rpad(x'01', 2000000000)", "LIMIT_EXCEEDED"],
  ["replace(repeat('a', 100000), 'a', repeat('b', 100000))", "LIMIT_EXCEEDED"],
  ["format_number(1, 2000000000)", "LIMIT_EXCEEDED"],
  ["format_string('%2000000000s', 'a')", "LIMIT_EXCEEDED"],
  // Spark lets Java's exceptions through for these, with no condition.
  ["format_number(1, '#.#.#')", "INVALID_FORMAT"],
  ["format_number(1, '0#')", "INVALID_FORMAT"],
  ["format_string('%d', 'a')", "INVALID_PARAMETER_VALUE"],
  ["format_string('%f', 1.5)", "INVALID_PARAMETER_VALUE"],
  ["format_string('%s %s', 1)", "INVALID_PARAMETER_VALUE"],
  ["format_string('100%')", "INVALID_PARAMETER_VALUE"],
  ["format_string('%.2d', 1)", "INVALID_PARAMETER_VALUE"],
  ["format_string('%-s', 1)", "INVALID_PARAMETER_VALUE"],
  ["format_string('%c', -1)", "INVALID_PARAMETER_VALUE"],
  ["format_string('%tY', 1L)", "UNSUPPORTED_FEATURE"],
  ["unbase64('a')", "CONVERSION_INVALID_INPUT"],
  ["unbase64('YQ==YQ==')", "CONVERSION_INVALID_INPUT"],
])("refuses %s", (call, condition) => {
  expectCondition(() => rowsOf(spark, `select ${call}`), condition);
});
