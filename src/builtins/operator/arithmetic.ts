// The types of arithmetic, and its operators.
import type { Expression, Label } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { BIGINT, DecimalType, DOUBLE, MAX_PRECISION, type NumericType } from "../../types/data-type.js";
import { adjustedDecimal, boundedDecimal, scaleOf } from "../../types/decimal.js";
import { isFloating, isIntegral } from "../../types/type-families.js";
import { type Exact, negateExact } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import type { CastMode } from "../cast/rules.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { alignNumbers, asNumericOperands, castOperands, operandMismatch, type Operands } from "../coercion/operands.js";
import { bindTemporalArithmetic } from "../datetime/arithmetic.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { arithmeticKernel } from "./arithmetic-kernel.js";
import { ARITHMETIC_RULES, type ArithmeticOperator } from "./arithmetic-rules.js";
import { infix, prefix } from "./labels.js";
import { checkedIntegral } from "./overflow.js";

function typedOperands(operator: ArithmeticOperator, call: CallSite, numbers: Operands): Operands {
  const { settings } = call;
  const hasDecimal = numbers.some(({ type }) => type.kind === "decimal");
  if (operator === "div" && call.args.every(({ type }) => type.kind === "void"))
    return castOperands(call.args, BIGINT, settings);
  if (operator === "div" && numbers.some(({ type }) => isFloating(type))) {
    throw operandMismatch(call, 'It takes whole numbers and decimals: cast to one of those, or use "/".');
  }
  if (operator === "/" && call.args[0].type.kind === "void") return castOperands(numbers, DOUBLE, settings);
  if (hasDecimal || (operator !== "/" && operator !== "div")) return alignNumbers(numbers, settings);
  return castOperands(numbers, operator === "/" ? DOUBLE : BIGINT, settings);
}

function resultType(operator: ArithmeticOperator, [left, right]: Operands, settings: Settings): NumericType {
  if (operator === "div") return BIGINT;
  if (left.type.kind !== "decimal" || right.type.kind !== "decimal") return left.type as NumericType;
  const allowLoss = settings.get("spark.sql.decimalOperations.allowPrecisionLoss")?.toLowerCase() !== "false";
  const [precision, scale] = ARITHMETIC_RULES[operator].size(left.type, right.type, allowLoss);
  return allowLoss ? adjustedDecimal(precision, scale) : boundedDecimal(precision, scale);
}

/** Gives an operand the scale of the sum that it joins, which lets the sum run as a loop over whole numbers. */
function withScale(operand: Expression, scale: number, settings: Settings): Expression {
  const { type } = operand;
  if (type.kind !== "decimal" || type.scale >= scale) return operand;
  const precision = type.precision - type.scale + scale;
  return precision > MAX_PRECISION ? operand : castTo(operand, new DecimalType(precision, scale), settings);
}

/** Binds an operator on numbers, strings and NULLs; undefined for any other operands. */
export function bindNumericArithmetic(
  operator: ArithmeticOperator,
  call: CallSite,
  mode: CastMode = call.settings.ansi ? "ansi" : "legacy",
): ScalarBinding | undefined {
  const { settings } = call;
  const numbers = asNumericOperands(call, mode);
  if (numbers === undefined) return undefined;
  const operands = typedOperands(operator, call, numbers);
  const type = resultType(operator, operands, settings);
  const isSum = operator === "+" || operator === "-";
  const args = isSum ? operands.map((operand) => withScale(operand, scaleOf(type), settings)) : operands;
  const [left, right] = args.map((arg) => arg.type as NumericType);
  const mayFail = ARITHMETIC_RULES[operator].byZero !== undefined || (type.kind === "decimal" && mode === "legacy");
  const nullable = mayFail || mode === "try" || args.some((arg) => arg.nullable);
  return { type, args, nullable, strict: true, kernel: arithmeticKernel({ operator, left, right, type, mode }) };
}

export function bindArithmetic(operator: ArithmeticOperator, call: CallSite): ScalarBinding {
  const temporal = operator === "%" || operator === "pmod" ? undefined : bindTemporalArithmetic(operator, call);
  const binding = temporal ?? bindNumericArithmetic(operator, call);
  if (binding === undefined) throw operandMismatch(call);
  return binding;
}

const SIGN_CHANGES = {
  negative: { onDouble: (x: number) => -x, onExact: negateExact },
  positive: { onDouble: (x: number) => x, onExact: (x: Exact) => x },
  abs: { onDouble: Math.abs, onExact: (x: Exact) => (x < 0 ? -x : x) },
};

export function bindSignChange(change: keyof typeof SIGN_CHANGES, call: CallSite): ScalarBinding {
  const temporal = bindTemporalArithmetic(change, call);
  if (temporal !== undefined) return temporal;
  const { name, settings } = call;
  const args = [coerceArgument(call.args[0], "numeric", { name, position: 0, settings })];
  const [{ type }] = args;
  const { onDouble, onExact } = SIGN_CHANGES[change];
  if (!isIntegral(type)) return { type, args, row: isFloating(type) ? onDouble : onExact };
  const checked = checkedIntegral(name, type, settings.ansi);
  return { type, args, row: (value: Exact) => checked(onExact(value)) };
}

function labelled(binding: ScalarBinding, label: Label): ScalarBinding {
  return { ...binding, label: binding.label ?? label };
}

/** With one argument, `+` and `-` are signs. */
export function arithmeticOperator(operator: Exclude<ArithmeticOperator, "pmod">): ScalarFunction {
  const sign = operator === "+" ? "positive" : operator === "-" ? "negative" : undefined;
  return scalar({
    name: operator,
    parameters: ["any", "any"],
    required: sign === undefined ? 2 : 1,
    bind: (call) =>
      sign !== undefined && call.args.length === 1
        ? labelled(bindSignChange(sign, call), prefix(operator))
        : labelled(bindArithmetic(operator, call), infix(operator)),
  });
}

export const arithmeticOperators = (["+", "-", "*", "/", "%", "div"] as const).map(arithmeticOperator);
