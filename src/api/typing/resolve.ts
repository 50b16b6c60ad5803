// Works out a Column's deferred type once it meets a frame.
import type { Lookup } from "./names.js";
import type { ListEntries, RowOf } from "./rows.js";
import type { Deferred, Derivation, Derived, NullIf, Operation } from "./rules.js";

type Atom = string | number | boolean | bigint | null | undefined | Date | Uint8Array;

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

type Present<T, Row, Empty> = Exclude<Resolve<T, Row, Empty>, null>;

type Calculated<Result, Steps, Row, Empty> = Steps extends readonly [[infer Operator, infer Operand], ...infer Rest]
  ? Calculated<Operation<Operator, Result, Present<Operand, Row, Empty>>, Rest, Row, Empty>
  : Result;

type Apply<Rule, Args extends readonly unknown[], Row, Empty> = Rule extends "column"
  ? ColumnType<Row, Args[0] & string>
  : Rule extends "nullIf"
    ? NullIf<Resolve<Args[0], Row, Empty>>
    : Rule extends Derivation
      ? Derived<Rule, Resolve<Args[0], Row, Empty>>
      : Rule extends "frameColumn"
        ? Args[1] | NullIf<Lookup<Row, Args[0] & string, never>>
        : Rule extends "unmatched"
          ? null
          : Rule extends "nullIfEmpty"
            ? Empty
            : Rule extends "windowed"
              ? Resolve<Args[0], Row, Args[1]>
              : Rule extends "item"
                ? Item<Present<Args[0], Row, Empty>, Args[1]>
                : [Rule, Args] extends ["struct", [infer Items extends readonly unknown[]]]
                  ? RowOf<ListEntries<Items, Row, Empty>>
                  : Args extends readonly [infer First, ...infer Steps]
                    ? Calculated<Present<First, Row, Empty>, Steps, Row, Empty>
                    : never;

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
