import type {
  DataType,
  DateType,
  DayTimeIntervalType,
  DoubleType,
  FloatType,
  IntegralType,
  NumericType,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
} from "./data-type.js";

export function isIntegral(type: DataType): type is IntegralType {
  return type.kind === "tinyint" || type.kind === "smallint" || type.kind === "int" || type.kind === "bigint";
}

export function isFloating(type: DataType): type is FloatType | DoubleType {
  return type.kind === "float" || type.kind === "double";
}

export function isNumeric(type: DataType): type is NumericType {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function isTimestamp(type: DataType): type is TimestampType | TimestampNTZType {
  return type.kind === "timestamp" || type.kind === "timestamp_ntz";
}

export function isAnsiInterval(type: DataType): type is YearMonthIntervalType | DayTimeIntervalType {
  return type.kind === "year_month_interval" || type.kind === "day_time_interval";
}

/** Whether the type's values are held as numbers, or as bigints once they outgrow a double. */
export function isHeldAsNumber(type: DataType): boolean {
  return isNumeric(type) || type.kind === "date" || isTimestamp(type) || isAnsiInterval(type);
}

export function isOrderable(type: DataType): boolean {
  if (type.kind === "array") return isOrderable(type.elementType);
  if (type.kind === "struct") return type.fields.every((field) => isOrderable(field.dataType));
  return type.kind !== "map" && type.kind !== "interval";
}

/** Equality that overlooks whether nested values may be NULL. */
export function sameType(left: DataType, right: DataType): boolean {
  return left === right || left.simpleString() === right.simpleString();
}

export function isDatetime(type: DataType): type is DateType | TimestampType | TimestampNTZType {
  return type.kind === "date" || isTimestamp(type);
}

/** Spark's atomic types: all but the nested ones, void and the calendar interval. */
export function isAtomic(type: DataType): boolean {
  return isHeldAsNumber(type) || type.kind === "string" || type.kind === "boolean" || type.kind === "binary";
}

/** What a nested type holds directly: elements, keys, values or a field. */
export interface Part {
  readonly type: DataType;
  readonly nullable: boolean;
}

export function partsOf(type: DataType): Part[] {
  if (type.kind === "array") return [{ type: type.elementType, nullable: type.containsNull }];
  if (type.kind === "struct") return type.fields.map(({ dataType, nullable }) => ({ type: dataType, nullable }));
  if (type.kind !== "map") return [];
  return [
    { type: type.keyType, nullable: false },
    { type: type.valueType, nullable: type.valueContainsNull },
  ];
}

export function holdsMap(type: DataType): boolean {
  return type.kind === "map" || partsOf(type).some((part) => holdsMap(part.type));
}

/** Tests the parts of two types of the same shape, pair by pair. */
export function everyPart(left: DataType, right: DataType, test: (left: Part, right: Part) => boolean): boolean {
  const others = partsOf(right);
  return partsOf(left).every((part, index) => test(part, others[index]));
}

/** Whether both are arrays, both maps, or both structs of as many fields. */
export function sameShape(left: DataType, right: DataType): boolean {
  if (left.kind === "struct") return right.kind === "struct" && left.fields.length === right.fields.length;
  return left.kind === right.kind && (left.kind === "array" || left.kind === "map");
}

export function isNested(type: DataType): boolean {
  return type.kind === "struct" || type.kind === "array" || type.kind === "map";
}
