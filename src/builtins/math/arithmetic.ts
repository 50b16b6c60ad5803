// The arithmetic operators under the names of functions, and their kin.
import { BIGINT, DOUBLE, INT } from "../../types/data-type.js";
import { MAX_LONG, saturateLong } from "../../types/integral.js";
import { addExact, type Exact, multiplyExact, wrapLong } from "../../types/value.js";
import { typeMismatch } from "../../errors/common.js";
import { applying, composed, nullOnError } from "../compose.js";
import { type Parameter, scalar, type ScalarFunction } from "../definition.js";
import { ARITHMETIC_RULES } from "../operator/arithmetic-rules.js";
import { arithmeticOperator, bindArithmetic, bindNumericArithmetic, bindSignChange } from "../operator/arithmetic.js";
import { prefix } from "../operator/labels.js";

/** Gives NULL wherever the operator would fail in ANSI mode. */
function safeOperator(operator: "+" | "-" | "*" | "/" | "%"): ScalarFunction {
  return scalar({
    name: ARITHMETIC_RULES[operator].safeName ?? operator,
    parameters: ["any", "any"],
    bind(call) {
      const applyStrictly = applying({
        ...call,
        name: operator,
        settings: call.settings.set("spark.sql.ansi.enabled", "true"),
      });
      return (
        bindNumericArithmetic(operator, call, "try") ??
        nullOnError(composed(call.args, (args) => applyStrictly(arithmeticOperator(operator), ...args)))
      );
    },
  });
}

function factorial(count: number): Exact | null {
  if (count < 0 || count > 20) return null;
  let product: Exact = 1;
  for (let factor = 2; factor <= count; factor++) product = multiplyExact(product, factor);
  return product;
}

function widthBucket(given: Exact, from: Exact, to: Exact, count: Exact): Exact | null {
  const [value, start, end] = [given, from, to].map(Number);
  const isValid = count > 0 && count < MAX_LONG && start !== end && Number.isFinite(start) && Number.isFinite(end);
  if (!isValid || Number.isNaN(value)) return null;
  if (start < end ? value < start : value > start) return 0;
  if (start < end ? value >= end : value <= end) return addExact(count, 1);
  return wrapLong(addExact(saturateLong((Number(count) * (value - start)) / (end - start)), 1));
}

const BUCKETED: Parameter = [DOUBLE, "yearMonthInterval", "dayTimeInterval"];

export const arithmeticFunctions = [
  ...(["+", "-", "*", "/", "%"] as const).map(safeOperator),
  scalar({ name: "mod", parameters: ["any", "any"], bind: (call) => bindArithmetic("%", call) }),
  scalar({ name: "pmod", parameters: ["any", "any"], bind: (call) => bindArithmetic("pmod", call) }),
  scalar({ name: "abs", parameters: ["any"], bind: (call) => bindSignChange("abs", call) }),
  scalar({ name: "negative", parameters: ["any"], bind: (call) => bindSignChange("negative", call) }),
  scalar({
    name: "positive",
    parameters: ["any"],
    label: prefix("+"),
    bind: (call) => bindSignChange("positive", call),
  }),
  scalar({ name: "factorial", parameters: [INT], type: BIGINT, nullable: true, row: factorial }),
  scalar({
    name: "width_bucket",
    parameters: [BUCKETED, BUCKETED, BUCKETED, BIGINT],
    bind({ args }) {
      if (new Set(args.slice(0, 3).map(({ type }) => type.kind)).size > 1) {
        throw typeMismatch("The value and bounds of width_bucket must all be numbers, or all intervals of one kind.");
      }
      return { type: BIGINT, nullable: true, row: widthBucket };
    },
  }),
];
