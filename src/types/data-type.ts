/** What every data type can do. */
export abstract class BaseType {
  /** Tells the types apart, and narrows a {@link DataType} in a `switch`. */
  abstract readonly kind: string;

  /** The type as Spark prints it, such as `array<int>`. */
  simpleString(): string {
    return this.kind;
  }

  toString(): string {
    return this.simpleString();
  }
}

export class NullType extends BaseType {
  readonly kind = "void";
}

export class BooleanType extends BaseType {
  readonly kind = "boolean";
}

export class ByteType extends BaseType {
  readonly kind = "tinyint";
}

export class ShortType extends BaseType {
  readonly kind = "smallint";
}

export class IntegerType extends BaseType {
  readonly kind = "int";
}

export class LongType extends BaseType {
  readonly kind = "bigint";
}

export class FloatType extends BaseType {
  readonly kind = "float";
}

export class DoubleType extends BaseType {
  readonly kind = "double";
}

export class DecimalType extends BaseType {
  readonly kind = "decimal";

  constructor(
    readonly precision = 10,
    readonly scale = 0,
  ) {
    super();
  }

  override simpleString(): string {
    return `decimal(${this.precision},${this.scale})`;
  }
}

export class StringType extends BaseType {
  readonly kind = "string";
}

export class BinaryType extends BaseType {
  readonly kind = "binary";
}

export class DateType extends BaseType {
  readonly kind = "date";
}

export class TimestampType extends BaseType {
  readonly kind = "timestamp";
}

export class TimestampNTZType extends BaseType {
  readonly kind = "timestamp_ntz";
}

export type YearMonthField = "year" | "month";
export type DayTimeField = "day" | "hour" | "minute" | "second";

function intervalName(start: string, end: string): string {
  return start === end ? `interval ${start}` : `interval ${start} to ${end}`;
}

export class YearMonthIntervalType extends BaseType {
  readonly kind = "year_month_interval";

  constructor(
    readonly startField: YearMonthField = "year",
    readonly endField: YearMonthField = "month",
  ) {
    super();
  }

  override simpleString(): string {
    return intervalName(this.startField, this.endField);
  }
}

export class DayTimeIntervalType extends BaseType {
  readonly kind = "day_time_interval";

  constructor(
    readonly startField: DayTimeField = "day",
    readonly endField: DayTimeField = "second",
  ) {
    super();
  }

  override simpleString(): string {
    return intervalName(this.startField, this.endField);
  }
}

export class CalendarIntervalType extends BaseType {
  readonly kind = "interval";
}

export class ArrayType extends BaseType {
  readonly kind = "array";

  constructor(
    readonly elementType: DataType,
    readonly containsNull = true,
  ) {
    super();
  }

  override simpleString(): string {
    return `array<${this.elementType.simpleString()}>`;
  }
}

export class MapType extends BaseType {
  readonly kind = "map";

  constructor(
    readonly keyType: DataType,
    readonly valueType: DataType,
    readonly valueContainsNull = true,
  ) {
    super();
  }

  override simpleString(): string {
    return `map<${this.keyType.simpleString()},${this.valueType.simpleString()}>`;
  }
}

export class StructField {
  constructor(
    readonly name: string,
    readonly dataType: DataType,
    readonly nullable = true,
    readonly metadata: Readonly<Record<string, unknown>> = {},
  ) {}
}

export class StructType extends BaseType {
  readonly kind = "struct";

  constructor(readonly fields: readonly StructField[] = []) {
    super();
  }

  override simpleString(): string {
    return `struct<${this.fields.map((field) => `${field.name}:${field.dataType.simpleString()}`).join(",")}>`;
  }
}

export type IntegralType = ByteType | ShortType | IntegerType | LongType;
export type NumericType = IntegralType | FloatType | DoubleType | DecimalType;

/** Any of Spark's data types. */
export type DataType =
  | NullType
  | BooleanType
  | NumericType
  | StringType
  | BinaryType
  | DateType
  | TimestampType
  | TimestampNTZType
  | YearMonthIntervalType
  | DayTimeIntervalType
  | CalendarIntervalType
  | ArrayType
  | MapType
  | StructType;

export const VOID = new NullType();
export const BOOLEAN = new BooleanType();
export const TINYINT = new ByteType();
export const SMALLINT = new ShortType();
export const INT = new IntegerType();
export const BIGINT = new LongType();
export const FLOAT = new FloatType();
export const DOUBLE = new DoubleType();
export const STRING = new StringType();
export const BINARY = new BinaryType();
export const DATE = new DateType();
export const TIMESTAMP = new TimestampType();
export const TIMESTAMP_NTZ = new TimestampNTZType();
export const YEAR_MONTH_INTERVAL = new YearMonthIntervalType();
export const DAY_TIME_INTERVAL = new DayTimeIntervalType();
export const CALENDAR_INTERVAL = new CalendarIntervalType();
