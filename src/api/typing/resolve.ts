// Works out a Column's deferred type once it meets a frame.
import type { Decimal, Deferred, Unmatched } from "../column-types.js";
import type { Lookup } from "./names.js";

type Atom = string | number | boolean | bigint | null | undefined | Date | Uint8Array;

type NullOf<T> = null extends T ? null : never;

type FieldOf<T, Name extends string> = T extends null | undefined
  ? null
  : T extends readonly (infer Element)[]
    ? FieldOf<Element, Name>[]
    : T extends ReadonlyMap<unknown, infer Value>
      ? Value | null
      : T extends Atom
        ? unknown
        : Lookup<T, Name>;

type Follow<T, Path extends string> = Path extends `${infer Head}.${infer Rest}`
  ? Follow<FieldOf<T, Head>, Rest>
  : FieldOf<T, Path>;

/** A dotted name starts with a column, or else with the alias of a frame. */
type ColumnType<Row, Name extends string> = Name extends `\`${infer Quoted}\``
  ? Lookup<Row, Quoted>
  : Name extends `${infer Head}.${infer Rest}`
    ? [Lookup<Row, Head, never>] extends [never]
      ? ColumnType<Row, Rest>
      : Follow<Lookup<Row, Head>, Rest>
    : Lookup<Row, Name>;

type Item<T, Key> = T extends readonly (infer Element)[]
  ? Key extends string
    ? FieldOf<T, Key>
    : Element
  : T extends ReadonlyMap<unknown, infer Value>
    ? Value | null
    : Key extends string
      ? FieldOf<T, Key>
      : unknown;

/** A decimal stays one beside a whole number and not beside a double, and the types cannot tell those apart. */
type Operation<Operator, Left, Right> = unknown extends Left | Right
  ? unknown
  : Left extends Date
    ? [Operator, Right] extends ["-", Date]
      ? string
      : Date
    : Right extends Date
      ? Date
      : Left extends Decimal
        ? Right extends Decimal
          ? Decimal
          : Decimal | number
        : Right extends Decimal
          ? Decimal | number
          : number;

/** The rules of one argument, which is resolved already. */
type Derive<Rule, T> = Rule extends "nullIf"
  ? NullOf<T>
  : unknown extends T
    ? unknown
    : T extends null
      ? never
      : {
          notNull: T;
          numberLike: T extends Decimal ? Decimal : number;
          textLike: T extends Uint8Array | readonly unknown[] ? T : string;
          element: T extends readonly (infer Element)[] ? Element : unknown;
          mapKey: T extends ReadonlyMap<infer Key, unknown> ? Key : unknown;
          mapValue: T extends ReadonlyMap<unknown, infer Value> ? Value : unknown;
        }[Rule & ("notNull" | "numberLike" | "textLike" | "element" | "mapKey" | "mapValue")];

type Present<T, Row, Empty> = Exclude<Resolve<T, Row, Empty>, null>;

type Apply<Rule, Args extends readonly unknown[], Row, Empty> = Rule extends "column"
  ? ColumnType<Row, Args[0] & string>
  : Rule extends "frameColumn"
    ? Args[1] | NullOf<Lookup<Row, Args[0] & string, never>>
    : Rule extends "unmatched"
      ? null
      : Rule extends "nullIfEmpty"
        ? Empty
        : Rule extends "matched"
          ? Resolve<Exclude<Args[0], Unmatched>, Row, Empty>
          : Rule extends "windowed"
            ? Resolve<Args[0], Row, Args[1]>
            : Rule extends "item"
              ? Item<Present<Args[0], Row, Empty>, Args[1]>
              : Rule extends "arithmetic"
                ? Operation<Args[0], Present<Args[1], Row, Empty>, Present<Args[2], Row, Empty>>
                : Derive<Rule, Resolve<Args[0], Row, Empty>>;

/**
 * The values of a Column of type `T` in a frame of `Row`. `Empty` is `null` if an aggregate may see no rows.
 *
 * @group Type helpers
 */
export type Resolve<T, Row, Empty = null> = T extends Atom
  ? T
  : T extends Deferred<infer Rule, infer Args>
    ? Apply<Rule, Args, Row, Empty>
    : T extends readonly (infer Element)[]
      ? Resolve<Element, Row, Empty>[]
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Resolve<Key, Row, Empty>, Resolve<Value, Row, Empty>>
        : T extends object
          ? { -readonly [Name in keyof T]: Resolve<T[Name], Row, Empty> }
          : unknown;
