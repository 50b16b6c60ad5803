// The types that let a Column describe its value before it meets a frame. None of this exists at run time.
import type { Column } from "./column.js";
import type { Deferred, Derived, NullIf } from "./typing/rules.js";

export type { Arithmetic, NullIf } from "./typing/rules.js";

declare const decimalBrand: unique symbol;

/**
 * The exact text of a decimal, as `collect()` gives it.
 *
 * @group Type helpers
 */
export type Decimal = string & { readonly [decimalBrand]: true };

/** The type of the column named `Name`. */
export type Ref<Name extends string> = string extends Name ? unknown : Deferred<"column", [Name]>;
/** `T` without `null`. */
export type NotNull<T> = Derived<"notNull", T>;
/** The result of arithmetic on `T`: a {@link Decimal} for decimals, else a number. Never `null` by itself. */
export type NumberLike<T> = Derived<"numberLike", T>;
/** An element of the array `T`. */
export type ElementOf<T> = Derived<"element", T>;
/** A key of the map `T`. */
export type MapKeyOf<T> = Derived<"mapKey", T>;
/** A value of the map `T`. */
export type MapValueOf<T> = Derived<"mapValue", T>;
/** What the key or position `Key` picks from the array, map or struct `T`. */
export type ItemOf<T, Key> = Deferred<"item", [T, Key]>;
/** `T` if it is binary or an array, else a string. Never `null` by itself. */
export type TextLike<T> = Derived<"textLike", T>;
/** A struct of `Items`, which are named as in `select`. */
export type StructOf<Items extends readonly unknown[]> = Deferred<"struct", [Items]>;
/** The `null` of a chain of `when` in which no condition holds, until `otherwise` takes it away. */
export type Unmatched = Deferred<"unmatched", []>;
/** A chain of `when`, without its {@link Unmatched}. */
export type Matched<T> = Exclude<T, Unmatched>;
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
/**
 * A Column, or a string that names one.
 *
 * @group Type helpers
 */
export type ColumnOrName = AnyColumn | string;
/**
 * A JavaScript value that stands for a constant.
 *
 * @group Type helpers
 */
export type LiteralValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Uint8Array
  | readonly (LiteralValue | AnyColumn)[]
  | ReadonlyMap<LiteralValue, LiteralValue>
  | { readonly [field: string]: LiteralValue };
/**
 * A Column, or a constant. A string here is text, not a name.
 *
 * @group Type helpers
 */
export type ColumnOrLiteral = AnyColumn | LiteralValue;

/** What `collect()` gives for the constant `V`. */
export type Widen<V> = V extends number | bigint
  ? number
  : V extends string
    ? string
    : V extends boolean
      ? boolean
      : V extends null | Date | Uint8Array
        ? V
        : V extends Column<infer T, string, string>
          ? T
          : V extends readonly (infer Element)[]
            ? Widen<Element>[]
            : V extends ReadonlyMap<infer Key, infer Value>
              ? Map<Widen<Key>, Widen<Value>>
              : { -readonly [Field in keyof V]: Widen<V[Field]> };

/** Marks an argument in which a string is text, not a name. */
export type Lit<V> = V extends AnyColumn ? V : V extends undefined ? never : Column<Widen<V>, never>;

/** The value type of an argument: a Column's own, the named column's for a string, a constant's otherwise. */
export type ValueOf<Arg> =
  Arg extends Column<infer T, string, string>
    ? T extends Unmatched
      ? null
      : T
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
