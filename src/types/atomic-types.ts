import { MullionError } from "../errors/mullion-error.js";
import { BaseType } from "./base-type.js";

export const MAX_PRECISION = 38;

/**
 * The type of a bare NULL.
 *
 * @example
 * ```ts
 * new NullType().simpleString(); // => "void"
 * ```
 * @group Data types
 */
export class NullType extends BaseType {
  readonly kind = "void";
}

/**
 * True or false.
 *
 * @example
 * ```ts
 * new BooleanType().simpleString(); // => "boolean"
 * ```
 * @group Data types
 */
export class BooleanType extends BaseType {
  readonly kind = "boolean";
}

/**
 * A whole number of 8 bits.
 *
 * @example
 * ```ts
 * new ByteType().simpleString(); // => "tinyint"
 * ```
 * @group Data types
 */
export class ByteType extends BaseType {
  readonly kind = "tinyint";
}

/**
 * A whole number of 16 bits.
 *
 * @example
 * ```ts
 * new ShortType().simpleString(); // => "smallint"
 * ```
 * @group Data types
 */
export class ShortType extends BaseType {
  readonly kind = "smallint";
}

/**
 * A whole number of 32 bits.
 *
 * @example
 * ```ts
 * new IntegerType().simpleString(); // => "int"
 * ```
 * @group Data types
 */
export class IntegerType extends BaseType {
  readonly kind = "int";
}

/**
 * A whole number of 64 bits.
 *
 * @example
 * ```ts
 * new LongType().simpleString(); // => "bigint"
 * ```
 * @group Data types
 */
export class LongType extends BaseType {
  readonly kind = "bigint";
}

/**
 * A floating-point number of 32 bits.
 *
 * @example
 * ```ts
 * new FloatType().simpleString(); // => "float"
 * ```
 * @group Data types
 */
export class FloatType extends BaseType {
  readonly kind = "float";
}

/**
 * A floating-point number of 64 bits, as JavaScript's own.
 *
 * @example
 * ```ts
 * new DoubleType().simpleString(); // => "double"
 * ```
 * @group Data types
 */
export class DoubleType extends BaseType {
  readonly kind = "double";
}

/**
 * An exact number of up to 38 digits. `collect()` gives it as text.
 *
 * @example
 * ```ts
 * new DecimalType(5, 2).simpleString(); // => "decimal(5,2)"
 * ```
 * @group Data types
 */
export class DecimalType extends BaseType {
  readonly kind = "decimal";

  constructor(
    /** How many digits there are in all. */
    readonly precision = 10,
    /** How many of them follow the point. */
    readonly scale = 0,
  ) {
    super();
    const refuse = (condition: string, rule: string): never => {
      throw new MullionError(condition, `There is no type ${this.simpleString()}: ${rule}.`);
    };
    if (!Number.isInteger(precision) || !Number.isInteger(scale)) refuse("NOT_INT", "its sizes are whole numbers");
    if (scale < 0) refuse("NEGATIVE_SCALE_DISALLOWED", "the scale is 0 or more");
    if (scale > precision) refuse("DECIMAL_SCALE_EXCEEDS_PRECISION", "the scale is at most the precision");
    if (precision > MAX_PRECISION) refuse("DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", "the precision is at most 38");
  }

  override simpleString(): string {
    return `decimal(${this.precision},${this.scale})`;
  }
}

/**
 * Text. `char(n)` and `varchar(n)` in DDL are this type too, with no limit on length.
 *
 * @example
 * ```ts
 * new StringType().simpleString(); // => "string"
 * ```
 * @group Data types
 */
export class StringType extends BaseType {
  readonly kind = "string";
}

/**
 * Bytes. `collect()` gives a `Uint8Array`.
 *
 * @example
 * ```ts
 * new BinaryType().simpleString(); // => "binary"
 * ```
 * @group Data types
 */
export class BinaryType extends BaseType {
  readonly kind = "binary";
}

/**
 * A day of the calendar. `collect()` gives a `Date` at midnight UTC.
 *
 * @example
 * ```ts
 * new DateType().simpleString(); // => "date"
 * ```
 * @group Data types
 */
export class DateType extends BaseType {
  readonly kind = "date";
}

/**
 * An instant, to the microsecond, shown in the session's time zone.
 *
 * @example
 * ```ts
 * new TimestampType().simpleString(); // => "timestamp"
 * ```
 * @group Data types
 */
export class TimestampType extends BaseType {
  readonly kind = "timestamp";
}

/**
 * A date and a time of day in no time zone.
 *
 * @example
 * ```ts
 * new TimestampNTZType().simpleString(); // => "timestamp_ntz"
 * ```
 * @group Data types
 */
export class TimestampNTZType extends BaseType {
  readonly kind = "timestamp_ntz";
}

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

export const TYPES_WITHOUT_PARAMETERS = [
  VOID,
  BOOLEAN,
  TINYINT,
  SMALLINT,
  INT,
  BIGINT,
  FLOAT,
  DOUBLE,
  STRING,
  BINARY,
  DATE,
  TIMESTAMP,
  TIMESTAMP_NTZ,
];
