// Computes an arithmetic operator: by a loop over doubles while that is exact, else row by row.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Kernel } from "../../plan/kernels.js";
import type { NumericType } from "../../types/data-type.js";
import { fitsPrecision, scaleOf } from "../../types/decimal.js";
import { fitsIntegral, INTEGRAL_BITS, wrapIntegral } from "../../types/integral.js";
import { isFloating } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import type { Exact, Value } from "../../types/value.js";
import { scratchNumbers } from "../../vector/scratch.js";
import { NumberVector, type Vector } from "../../vector/vector.js";
import type { CastMode } from "../cast/rules.js";
import { rowKernel } from "../row-kernel.js";
import { ARITHMETIC_RULES, type ArithmeticOperator } from "./arithmetic-rules.js";
import { type ArithmeticLoop, eitherNull, loopOperands, settleWholes, wholeLimit, zeroFlags } from "./number-loops.js";
import { overflowError } from "./overflow.js";

/** An operator with the types of its sides, which are the same or both decimals, and of its result. */
export interface Arithmetic {
  readonly operator: ArithmeticOperator;
  readonly left: NumericType;
  readonly right: NumericType;
  readonly type: NumericType;
  readonly mode: CastMode;
}

type RowArithmetic = (a: Exact, b: Exact) => Value;

function written({ operator, left, right }: Arithmetic, a: Exact, b: Exact): string {
  return `${textOf(left, "UTC", "show")(a)} ${operator} ${textOf(right, "UTC", "show")(b)}`;
}

function checkedRow(arithmetic: Arithmetic): RowArithmetic {
  const { operator, left, right, type, mode } = arithmetic;
  const { onDoubles, onWholes, onDecimals, safeName } = ARITHMETIC_RULES[operator];
  const overflow = (condition: string, a: Exact, b: Exact): null => {
    if (mode === "ansi") throw overflowError(condition, written(arithmetic, a, b), type, safeName);
    return null;
  };
  if (type.kind === "double") return onDoubles as RowArithmetic;
  if (type.kind === "float") return (a, b) => Math.fround(onDoubles(a as number, b as number));
  const compute = left.kind === "decimal" ? onDecimals(left.scale, scaleOf(right), scaleOf(type)) : onWholes;
  return (a, b) => {
    const result = compute(a, b);
    if (type.kind === "decimal") {
      return fitsPrecision(result, type.precision) ? result : overflow("NUMERIC_VALUE_OUT_OF_RANGE", a, b);
    }
    if (fitsIntegral(result, type)) return result;
    // Spark wraps the whole quotient of decimals in either mode.
    if (mode === "legacy" || left.kind === "decimal") return wrapIntegral(result, type);
    return overflow(INTEGRAL_BITS[type.kind] < 32 ? "BINARY_ARITHMETIC_OVERFLOW" : "ARITHMETIC_OVERFLOW", a, b);
  };
}

function rowArithmetic(arithmetic: Arithmetic): RowArithmetic {
  const { byZero, safeName } = ARITHMETIC_RULES[arithmetic.operator];
  const compute = checkedRow(arithmetic);
  if (byZero === undefined) return compute;
  return (a, b) => {
    if (b !== 0) return compute(a, b);
    if (arithmetic.mode !== "ansi") return null;
    const advice = `Use ${safeName ?? "nullif(divisor, 0)"} to get NULL.`;
    throw new MullionError(byZero, `${written(arithmetic, a, b)} divides by zero. ${advice} ${ANSI_ADVICE}`);
  };
}

/** Decimals can use the loop of whole numbers when nothing has to be rescaled. */
function loopOf({ operator, left, right, type }: Arithmetic): ArithmeticLoop | undefined {
  const { doubleLoop, wholeLoop } = ARITHMETIC_RULES[operator];
  if (isFloating(type)) return doubleLoop;
  const [a, b, result] = [left, right, type].map(scaleOf);
  return (operator === "*" ? a + b === result : a === result && b === result) ? wholeLoop : undefined;
}

export function arithmeticKernel(arithmetic: Arithmetic): Kernel {
  const { operator, type, mode } = arithmetic;
  const byRow = rowKernel(type, rowArithmetic(arithmetic));
  const loop = loopOf(arithmetic);
  if (loop === undefined) return byRow;
  const divides = ARITHMETIC_RULES[operator].byZero !== undefined;
  // A remainder is smaller than its divisor, and never -0.
  const limit = isFloating(type) || operator === "%" ? undefined : wholeLimit(type);

  const byLoop = (args: readonly Vector[], length: number): Vector | undefined => {
    const operands = loopOperands(args);
    if (operands === undefined) return undefined;
    const [left, right] = operands;
    const given = eitherNull(left.nulls, right.nulls);
    const zeros = divides ? zeroFlags(right, given, length) : undefined;
    if (zeros !== undefined && mode === "ansi") return undefined;
    const nulls = eitherNull(given, zeros);
    const values = scratchNumbers(length);
    loop(values, left, right);
    if (type.kind === "float") values.set(new Float32Array(values));
    return limit === undefined || settleWholes(values, nulls, limit) ? new NumberVector(values, nulls) : undefined;
  };
  return (args, length) => byLoop(args, length) ?? byRow(args, length);
}
