// The types that let a Column describe its value before it meets a frame. None of this exists at run time.
import type { Column } from "./column.js";

declare const deferred: unique symbol;
declare const decimalBrand: unique symbol;

/** The exact text of a decimal, as `collect()` gives it. */
export type Decimal = string & { readonly [decimalBrand]: true };

/** A type that is worked out when the Column meets a frame: `Rule` applied to `Args`. */
export interface Deferred<Rule extends string, Args extends readonly unknown[]> {
  readonly [deferred]: readonly [Rule, Args];
}

/** The type of the column named `Name`. */
export type Ref<Name extends string> = string extends Name ? unknown : Deferred<"column", [Name]>;
/** `null` if `T` can be NULL, else nothing. */
export type NullIf<T> = Deferred<"nullIf", [T]>;
/** `T` without `null`. */
export type NotNull<T> = Deferred<"notNull", [T]>;
/** The result of arithmetic on `T`: a {@link Decimal} for decimals, else a number. Never `null` by itself. */
export type NumberLike<T> = Deferred<"numberLike", [T]>;
/** An element of the array `T`. */
export type ElementOf<T> = Deferred<"element", [T]>;
/** A key of the map `T`. */
export type MapKeyOf<T> = Deferred<"mapKey", [T]>;
/** A value of the map `T`. */
export type MapValueOf<T> = Deferred<"mapValue", [T]>;
/** What the key or position `Key` picks from the array, map or struct `T`. */
export type ItemOf<T, Key> = Deferred<"item", [T, Key]>;
/** `T` if it is binary or an array, else a string. Never `null` by itself. */
export type TextLike<T> = Deferred<"textLike", [T]>;
/** The result of `Left Operator Right`, on numbers, decimals, dates or intervals. Never `null` by itself. */
export type Arithmetic<Operator extends string, Left, Right> = Deferred<"arithmetic", [Operator, Left, Right]>;
/** The `null` of a chain of `when` in which no condition holds, until `otherwise` takes it away. */
export type Unmatched = Deferred<"unmatched", []>;
/** A chain of `when`, without its {@link Unmatched}. */
export type Matched<T> = Deferred<"matched", [T]>;
/** The `null` of an aggregate of no rows. A group always has rows; a whole frame or a window's frame may not. */
export type NullIfEmpty = Deferred<"nullIfEmpty", []>;
/** `T` computed over a window. `Empty` is `null` if the window's frame may hold no rows. */
export type Windowed<T, Empty = null> = Deferred<"windowed", [T, Empty]>;
/** The column `Name` of one particular frame, where it has the type `T`. An outer join may add `null`. */
export type FrameRef<Name extends string, T> = Deferred<"frameColumn", [Name, T]>;

/** The members of varargs, any of which may be a list. */
export type Flattened<Args extends readonly unknown[]> = Args[number] extends infer Arg
  ? Arg extends readonly (infer Member)[]
    ? Member
    : Arg
  : never;

/** Any Column. */
export type AnyColumn = Column<unknown, string, string>;
/** A Column, or a string that names one. */
export type ColumnOrName = AnyColumn | string;
/** A JavaScript value that stands for a constant. */
export type LiteralValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Uint8Array
  | readonly (LiteralValue | AnyColumn)[]
  | ReadonlyMap<LiteralValue, LiteralValue>;
/** A Column, or a constant. A string here is text, not a name. */
export type ColumnOrLiteral = AnyColumn | LiteralValue;

/** What `collect()` gives for the constant `V`. */
export type Widen<V> = V extends number | bigint
  ? number
  : V extends string
    ? string
    : V extends boolean
      ? boolean
      : V extends readonly (infer Element)[]
        ? ValueOf<Lit<Element>>[]
        : V;

/** Marks an argument in which a string is text, not a name. */
export type Lit<V> = V extends AnyColumn ? V : V extends undefined ? never : Column<Widen<V>, never>;

/** The value type of an argument: a Column's own, the named column's for a string, a constant's otherwise. */
export type ValueOf<Arg> =
  Arg extends Column<infer T, string, string>
    ? T
    : Arg extends string
      ? Ref<Arg>
      : Arg extends undefined
        ? never
        : Widen<Arg>;

/** The column names that an argument reads. A name that is only known as `string` goes unchecked. */
export type UsesOf<Arg> =
  Arg extends Column<unknown, infer Uses, string>
    ? string extends Uses
      ? never
      : Uses
    : Arg extends string
      ? string extends Arg
        ? never
        : Arg
      : never;

/** A function's result of exactly type `T`, reading what the union `Args` reads. */
export type Computed<T, Args = never> = Column<T, UsesOf<Args>>;
/** A function's result of type `T`, which is NULL where one of `Args` is. */
export type Strict<T, Args> = Column<T | NullIf<ValueOf<Args>>, UsesOf<Args>>;
