// The one type in which values of several types meet.
import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import {
  ArrayType,
  BIGINT,
  type DataType,
  DAY_TIME_FIELDS,
  DayTimeIntervalType,
  type DecimalType,
  DOUBLE,
  MapType,
  STRING,
  StructField,
  StructType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  VOID,
  YEAR_MONTH_INTERVAL,
} from "../../types/data-type.js";
import { adjustedDecimal } from "../../types/decimal.js";
import {
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  type Part,
  partsOf,
  sameShape,
  sameType,
} from "../../types/type-families.js";
import { castTo } from "../cast/cast.js";
import { decimalFor, mayGiveNull, numericRank } from "../cast/rules.js";

/** How far two types may move to meet: to one that holds both, also to a wider decimal or double, also to or from string. */
export type Reach = "tightest" | "numeric" | "string";

/** Has room for the whole digits of both, and for as many fractional ones as then fit. */
function widerDecimal(left: DecimalType, right: DecimalType): DecimalType {
  const scale = Math.max(left.scale, right.scale);
  return adjustedDecimal(Math.max(left.precision - left.scale, right.precision - right.scale) + scale, scale, 0);
}

function meetNumbers(left: DataType, right: DataType, reach: Reach, ansi: boolean): DataType | undefined {
  if (!isNumeric(left) || !isNumeric(right)) return undefined;
  if (left.kind !== "decimal" && right.kind !== "decimal") {
    const wider = numericRank(left) > numericRank(right) ? left : right;
    return ansi && wider.kind === "float" ? DOUBLE : wider;
  }
  const wider = isFloating(left) || isFloating(right) ? DOUBLE : widerDecimal(decimalFor(left), decimalFor(right));
  if (reach !== "tightest") return wider;
  return (isIntegral(left) && sameType(wider, right)) || (isIntegral(right) && sameType(wider, left))
    ? wider
    : undefined;
}

function meetTemporals(left: DataType, right: DataType): DataType | undefined {
  if (isDatetime(left) && isDatetime(right)) {
    return left.kind === "timestamp" || right.kind === "timestamp" ? TIMESTAMP : TIMESTAMP_NTZ;
  }
  if (left.kind === "year_month_interval" && right.kind === left.kind) return YEAR_MONTH_INTERVAL;
  if (left.kind !== "day_time_interval" || right.kind !== left.kind) return undefined;
  const ends = [left.startField, left.endField, right.startField, right.endField];
  const fields = DAY_TIME_FIELDS.filter((field) => ends.includes(field));
  return new DayTimeIntervalType(fields[0], fields.at(-1));
}

/** Where a string meets `other`. ANSI mode reads the string; without it, the other is written as text. */
export function meetString(other: DataType, ansi: boolean): DataType | undefined {
  if (!isAtomic(other)) return undefined;
  if (!ansi) return other.kind === "boolean" || other.kind === "binary" ? undefined : STRING;
  if (isNumeric(other)) return isIntegral(other) ? BIGINT : DOUBLE;
  return isAnsiInterval(other) ? undefined : other;
}

function meetNested(left: DataType, right: DataType, reach: Reach, settings: Settings): DataType | undefined {
  const others = partsOf(right);
  const parts: Part[] = [];
  for (const [index, part] of partsOf(left).entries()) {
    const type = meet(part.type, others[index].type, reach, settings);
    if (type === undefined) return undefined;
    const nullable = [part, others[index]].some((side) => side.nullable || mayGiveNull(side.type, type, "legacy"));
    parts.push({ type, nullable });
  }
  if (left.kind === "array") return new ArrayType(parts[0].type, parts[0].nullable);
  if (left.kind !== "struct" || right.kind !== "struct") {
    return parts[0].nullable ? undefined : new MapType(parts[0].type, parts[1].type, parts[1].nullable);
  }
  const fold = (name: string): string => (settings.caseSensitive ? name : name.toLowerCase());
  if (left.fields.some(({ name }, index) => fold(name) !== fold(right.fields[index].name))) return undefined;
  return new StructType(parts.map(({ type, nullable }, i) => new StructField(left.fields[i].name, type, nullable)));
}

export function meet(left: DataType, right: DataType, reach: Reach, settings: Settings): DataType | undefined {
  if (left === right || right.kind === "void") return left;
  if (left.kind === "void") return right;
  if (sameShape(left, right)) return meetNested(left, right, reach, settings);
  if (sameType(left, right)) return left;
  if (left.kind === "string" || right.kind === "string") {
    return reach === "string" ? meetString(left.kind === "string" ? right : left, settings.ansi) : undefined;
  }
  return meetNumbers(left, right, reach, settings.ansi) ?? meetTemporals(left, right);
}

function holdsStrings(type: DataType): boolean {
  return type.kind === "string" || (type.kind === "array" && holdsStrings(type.elementType));
}

/** The type of a UNION's column, or of `coalesce`. It is void for no types at all. */
export function commonType(
  types: readonly DataType[],
  settings: Settings,
  reach: Reach = "string",
): DataType | undefined {
  // Without ANSI mode a date and a number meet only if a string has come before them.
  const ordered = settings.ansi ? types : [...types.filter(holdsStrings), ...types.filter((t) => !holdsStrings(t))];
  return ordered.reduce<DataType | undefined>((common, type) => common && meet(common, type, reach, settings), VOID);
}

/** Casts expressions to their common type. That type, unlike any one of theirs, allows every nested NULL of them all. */
export function unify(
  functionName: string,
  expressions: readonly Expression[],
  settings: Settings,
  reach: Reach = "string",
): { type: DataType; args: Expression[] } {
  const types = expressions.map(({ type }) => type);
  const type = commonType(types, settings, reach);
  if (type !== undefined) return { type, args: expressions.map((expression) => castTo(expression, type, settings)) };
  const names = [...new Set(types.map(String))].join(", ");
  throw typeMismatch(`The values of ${functionName} have no type in common: ${names}. Cast them to one.`);
}

export function unifyTypes(functionName: string, expressions: readonly Expression[], settings: Settings): Expression[] {
  return unify(functionName, expressions, settings).args;
}
