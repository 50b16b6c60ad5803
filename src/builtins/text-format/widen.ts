import { MAX_PRECISION } from "../../types/atomic-types.js";
import { BIGINT, type DataType, DecimalType, DOUBLE, STRING, TIMESTAMP } from "../../types/data-type.js";
import { parseDecimal } from "../../types/decimal.js";
import { isDatetime, isIntegral, isNumeric, sameType } from "../../types/type-families.js";

function digitsOf(type: DataType): { whole: number; scale: number } {
  if (type.kind === "decimal") return { whole: type.precision - type.scale, scale: type.scale };
  return { whole: type.kind === "int" ? 10 : 20, scale: 0 };
}

function decimalOrDouble(precision: number, scale: number): DataType {
  return precision > MAX_PRECISION ? DOUBLE : new DecimalType(precision, scale);
}

/** The narrowest decimal that holds this text, a double if none does, and undefined if it is no number. */
export function decimalTypeOf(text: string): DataType | undefined {
  const parsed = parseDecimal(text);
  return parsed && decimalOrDouble(parsed.precision, parsed.scale);
}

/** The type that Spark infers for a column that holds values of these two atomic types. */
export function widenInferred(left: DataType, right: DataType): DataType {
  if (left.kind === "void") return right;
  if (right.kind === "void" || sameType(left, right)) return left;
  if (isDatetime(left) && isDatetime(right)) {
    return left.kind === "date" ? right : right.kind === "date" ? left : TIMESTAMP;
  }
  if (!isNumeric(left) || !isNumeric(right)) return STRING;
  if (left.kind === "double" || right.kind === "double") return DOUBLE;
  if (isIntegral(left) && isIntegral(right)) return BIGINT;
  const [a, b] = [digitsOf(left), digitsOf(right)];
  const scale = Math.max(a.scale, b.scale);
  return decimalOrDouble(Math.max(a.whole, b.whole) + scale, scale);
}
