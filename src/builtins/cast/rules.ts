// Which casts exist, and which of them can turn a value into NULL.
import type { Cast } from "../../plan/expression.js";
import { type DataType, DecimalType, type NumericType } from "../../types/data-type.js";
import {
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  everyPart,
  type Part,
  sameShape,
  sameType,
} from "../../types/type-families.js";

export type CastMode = Cast["mode"];

const DECIMAL_SIZES = {
  tinyint: [3, 0],
  smallint: [5, 0],
  int: [10, 0],
  bigint: [20, 0],
  float: [14, 7],
  double: [30, 15],
} as const;

/** The decimal type that stands for a numeric type beside decimals. */
export function decimalFor(type: NumericType): DecimalType {
  if (type.kind === "decimal") return type;
  const [precision, scale] = DECIMAL_SIZES[type.kind];
  return new DecimalType(precision, scale);
}

function isExact(type: DataType): boolean {
  return isIntegral(type) || type.kind === "decimal";
}

function castsInEveryMode(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || to.kind === "string" || from.kind === to.kind) return true;
  if (from.kind === "string") return isAtomic(to) || to.kind === "interval";
  if (isDatetime(from) && isDatetime(to)) return true;
  if (isAnsiInterval(from)) return isExact(to);
  if (isAnsiInterval(to)) return isExact(from);
  if (isNumeric(from)) return isNumeric(to) || to.kind === "boolean" || to.kind === "timestamp";
  return isNumeric(to) && (from.kind === "boolean" || from.kind === "timestamp");
}

function castsInLegacyMode(from: DataType, to: DataType): boolean {
  if (from.kind === "date") return isNumeric(to) || to.kind === "boolean";
  if (from.kind === "timestamp") return to.kind === "boolean";
  return (from.kind === "boolean" && to.kind === "timestamp") || (isIntegral(from) && to.kind === "binary");
}

export function canCast(from: DataType, to: DataType, mode: CastMode): boolean {
  if (from.kind === "struct" && to.kind === "struct" && !sameShape(from, to)) return false;
  if (!sameShape(from, to)) return castsInEveryMode(from, to) || (mode === "legacy" && castsInLegacyMode(from, to));
  if (from.kind === "map" && to.kind === "map" && mode !== "ansi" && mayGiveNull(from.keyType, to.keyType, "legacy")) {
    return false;
  }
  const partMode = mode === "try" ? "legacy" : mode;
  return everyPart(from, to, (part, target) => canCast(part.type, target.type, partMode));
}

/** Whether a part that may be NULL would land where none may be. */
export function losesNulls(from: DataType, to: DataType): boolean {
  const keepsNulls = (part: Part, target: Part): boolean =>
    (target.nullable || !part.nullable) && !losesNulls(part.type, target.type);
  return sameShape(from, to) && !everyPart(from, to, keepsNulls);
}

function fitsDecimal(from: DataType, to: DecimalType): boolean {
  if (from.kind === "boolean") return to.precision > to.scale;
  if (!isNumeric(from) || isFloating(from)) return false;
  const source = decimalFor(from);
  const spareDigits = to.precision - to.scale - (source.precision - source.scale);
  return spareDigits > 0 || (spareDigits === 0 && to.scale >= source.scale);
}

const NUMERIC_ORDER = ["tinyint", "smallint", "int", "bigint", "float", "double"];

/** The place of a type among the numeric ones, narrowest first; -1 for a decimal or any other. */
export function numericRank(type: DataType): number {
  return NUMERIC_ORDER.indexOf(type.kind);
}

function neverFails(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || sameType(from, to)) return true;
  if (sameShape(from, to)) return everyPart(from, to, (part, target) => neverFails(part.type, target.type));
  if (to.kind === "string") return isAtomic(from) || from.kind === "interval";
  if (isAnsiInterval(from)) return from.kind === to.kind;
  if (to.kind === "decimal") return fitsDecimal(from, to);
  if (from.kind === "decimal") return isIntegral(to) && from.scale === 0 && from.precision < decimalFor(to).precision;
  if (isDatetime(from)) return to.kind === "timestamp" || to.kind === "timestamp_ntz";
  return numericRank(from) >= 0 && numericRank(from) < numericRank(to);
}

/** Whether Spark takes the cast of a value that is not NULL to be nullable. */
export function mayGiveNull(from: DataType, to: DataType, mode: CastMode): boolean {
  if (from.kind === "string") return to.kind !== "binary" && to.kind !== "string";
  if (mode === "try") return !neverFails(from, to);
  if (from.kind === "void" || to.kind === "string" || sameType(from, to)) return false;
  if (to.kind === "date") return from.kind !== "timestamp";
  if (from.kind === "date") return to.kind !== "timestamp";
  if (to.kind === "decimal") return !fitsDecimal(from, to);
  if (from.kind === "timestamp") return isIntegral(to) && to.kind !== "bigint";
  if (to.kind === "timestamp") return isFloating(from);
  return to.kind === "interval" || (isIntegral(to) && (isFloating(from) || from.kind === "decimal"));
}
