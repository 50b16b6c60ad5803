// The types of what actions give, under their options.
import type { Decimal } from "../column-types.js";
import type { Shape } from "./names.js";

/** `On` if the option is `Value`, `Off` if it is not, and either if that is not known. */
type When<Options, Option extends string, Value, On, Off> = Option extends keyof Options
  ? Options[Option] extends infer Given
    ? Given extends Value
      ? On
      : Off
    : never
  : Off;

/** The types do not tell a bigint column from other numbers. */
type Converted<T, Options> = T extends Decimal
  ? When<Options, "decimal", "number", number, Decimal>
  : T extends number
    ? When<Options, "bigint", true, number | bigint, T>
    : T extends Date
      ? When<Options, "datetime", "string", string, Date>
      : T extends string | boolean | null | Uint8Array
        ? T
        : T extends ReadonlyMap<infer Key, infer Value>
          ? Map<Converted<Key, Options>, Converted<Value, Options>>
          : T extends object
            ? { [Name in keyof T]: Converted<T[Name], Options> }
            : T;

/**
 * A row as `collect` gives it with these options.
 *
 * @group Type helpers
 */
export type Collected<Row, Options = unknown> = [keyof Options] extends [never]
  ? Shape<Row>
  : When<Options, "arrays", true, unknown[], Converted<Shape<Row>, Options>>;

/**
 * A numeric column as `toColumns({ typed: true })` gives it. A bigint column comes in a `Float64Array`.
 *
 * @group Type helpers
 */
export type NumberArray = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

type TypedColumn<T> = unknown extends T
  ? ArrayLike<unknown> & Iterable<unknown>
  : [T] extends [number | bigint | null]
    ? NumberArray | (bigint extends T ? BigInt64Array : never)
    : T[];

/**
 * What `toColumns` gives with these options.
 *
 * @group Type helpers
 */
export type ColumnsOf<Row, Options = unknown> = {
  [Name in keyof Shape<Row>]: When<
    Options,
    "typed",
    true,
    TypedColumn<Converted<Shape<Row>[Name], Options>>,
    Converted<Shape<Row>[Name], Options>[]
  >;
} & {};
