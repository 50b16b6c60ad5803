// The row type after each kind of step. A row is taken apart into a union of entries, and put together again.
import type {
  AnyColumn,
  ColumnOrLiteral,
  ColumnOrName,
  Flattened,
  Lit,
  Ref,
  UsesOf,
  ValueOf,
} from "../column-types.js";
import type { Column } from "../column.js";
import type { IsOpen, Lookup, Matching, NamesOf } from "./names.js";
import type { Resolve } from "./resolve.js";
import type { Deferred } from "./rules.js";

/**
 * Columns by name, as in `mutate({ total: ... })`. A value that is no Column is a constant.
 *
 * @group Type helpers
 */
export type NamedColumns = Readonly<Record<string, ColumnOrLiteral>>;

/**
 * One argument of `select`: a Column, a name, a list of these, or an object of named columns.
 *
 * @group Type helpers
 */
export type Selection = ColumnOrName | readonly ColumnOrName[] | NamedColumns;

/**
 * A key to group or sort by: a Column, a name, or a position that counts from 1.
 *
 * @group Type helpers
 */
export type Key = ColumnOrName | number;

/** One column. An entry named `string` stands for columns that the types cannot follow. */
export interface Entry<Name = string, T = unknown> {
  name: Name;
  type: T;
}

export type EntriesOf<Row> =
  | (NamesOf<Row> extends infer Name
      ? Name extends keyof Row
        ? EntryFor<`${Name & (string | number)}`, Row[Name]>
        : never
      : never)
  | (IsOpen<Row> extends true ? Entry : never);

// Being conditional, this works out `T` at once. Else a long chain of steps would be resolved in one deep descent.
export type EntryFor<Name, T> = [T] extends [infer Resolved] ? Entry<Name, Resolved> : never;

/** It shows in an editor as the plain object that it is. The second mapping has keys that the compiler can cache. */
export type RowOf<Entries> = { [E in Extract<Entries, Entry> as E["name"]]: E["type"] } extends infer Row
  ? { [Name in keyof Row]: Row[Name] }
  : never;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Whether `Name` is one name, and no pattern or choice of names. */
type IsOneName<Name extends string> =
  Record<never, never> extends Record<Name, 0> ? false : true extends IsUnion<Name> ? false : true;

export type Named<Name extends string, T> = IsOneName<Name> extends true ? EntryFor<Name, T> : Entry;

/**
 * The name of the column that a reference such as `t.a` gives.
 *
 * @group Type helpers
 */
export type OutputName<Name extends string> = Name extends `${string}*`
  ? string
  : Name extends `\`${infer Quoted}\``
    ? Quoted extends `${string}\`${string}`
      ? string
      : Quoted
    : Name extends `${string}\`${string}`
      ? string
      : Name extends `${string}.${infer Rest}`
        ? OutputName<Rest>
        : Name;

export type NamedEntries<Columns, Row, Empty = null> = {
  [Name in keyof Columns]: Named<`${Name & (string | number)}`, Resolve<ValueOf<Lit<Columns[Name]>>, Row, Empty>>;
}[keyof Columns];

type ItemEntries<Item, Row, Empty> =
  true extends IsUnion<Item>
    ? Entry
    : Item extends "*" | Column<Ref<"*">, "*", string>
      ? EntriesOf<Row>
      : Item extends string
        ? Named<OutputName<Item>, Resolve<Ref<Item>, Row>>
        : Item extends Column<infer T, string, infer Name>
          ? Named<Name, Resolve<T, Row, Empty>>
          : Item extends readonly unknown[]
            ? ListEntries<Item, Row, Empty>
            : Item extends number
              ? Entry
              : NamedEntries<Item, Row, Empty>;

export type ListEntries<Items extends readonly unknown[], Row, Empty = null> = number extends Items["length"]
  ? Entry
  : { [Index in keyof Items]: ItemEntries<Items[Index], Row, Empty> }[number];

/**
 * The names that an argument reads: a name, a Column, a list of these, or an object of named columns.
 *
 * @group Type helpers
 */
export type Reads<Item> = Item extends string | AnyColumn
  ? UsesOf<Item>
  : Item extends readonly unknown[]
    ? UsesOf<Flattened<Item>>
    : Item extends object
      ? UsesOf<Extract<Item[keyof Item], AnyColumn>>
      : never;

/**
 * The names that a list of columns gives to new ones. Spark lets the others in the list read them.
 *
 * @group Type helpers
 */
export type Defines<Item, Except = never> = Item extends AnyColumn | readonly unknown[]
  ? NewName<Flattened<[Item]>>
  : Item extends object
    ? {
        [Name in keyof Item & string]: Item[Name] extends Except
          ? never
          : Exclude<Name, UsesOf<Extract<Item[Name], AnyColumn>>>;
      }[keyof Item & string]
    : never;

type NewName<Item> =
  Item extends Column<unknown, infer Uses, infer Name> ? (string extends Name ? never : Exclude<Name, Uses>) : never;

/**
 * The row after `select`.
 *
 * @group Type helpers
 */
export type Selected<Row, Items extends readonly unknown[]> = RowOf<ListEntries<Items, Row>>;

/** If `Names` is `string`, any of the columns may be gone. */
export type Without<Entries, Names extends string> = string extends Names
  ? Entry
  : Entries extends Entry<infer Name extends string>
    ? string extends Name
      ? Entries
      : [Matching<Names, Name>] extends [never]
        ? Entries
        : never
    : never;

type NameOf<Entries> = Entries extends Entry<infer Name extends string> ? Name : never;

type Replaced<Row, Entries> = RowOf<Without<EntriesOf<Row>, NameOf<Entries>> | Entries>;

/**
 * The row after `mutate` or `withColumns`.
 *
 * @group Type helpers
 */
export type Mutated<Row, Columns> = Replaced<Row, NamedEntries<Columns, Row>>;

/**
 * The row after `withColumn`.
 *
 * @group Type helpers
 */
export type WithColumn<Row, Name extends string, T> = Replaced<Row, Named<Name, Resolve<T, Row>>>;

type DroppedName<Item> = Item extends string
  ? IsOneName<Item> extends true
    ? Item
    : string
  : Item extends Column<infer T, string, infer Name>
    ? T extends Deferred<"column", [string]>
      ? Name
      : string
    : Item extends readonly unknown[]
      ? DroppedNames<Item>
      : never;

type DroppedNames<Items extends readonly unknown[]> = number extends Items["length"]
  ? string
  : { [Index in keyof Items]: true extends IsUnion<Items[Index]> ? string : DroppedName<Items[Index]> }[number];

/**
 * The row after `drop`. One frame's column may have a namesake that stays, so dropping it leaves the shape unknown.
 *
 * @group Type helpers
 */
export type Dropping<Row, Items extends readonly unknown[]> = RowOf<
  Without<EntriesOf<Row>, DroppedNames<Items> & string>
>;

type Moved<Row, Moves> = Moves extends [infer From extends string, infer To extends string]
  ? IsOpen<Row> extends true
    ? Named<To, Lookup<Row, From>>
    : [Matching<keyof Row, From>] extends [never]
      ? never
      : Named<To, Lookup<Row, From>>
  : never;

/**
 * The row after renaming, for a union of `[from, to]` pairs.
 *
 * @group Type helpers
 */
export type Renamed<Row, Moves extends [string, string]> = [Moves[0] & Moves[1]] extends [never]
  ? RowOf<Without<EntriesOf<Row>, Moves[0]> | Moved<Row, Moves>>
  : RowOf<Entry>;

export type OrNull<Entries, Null = null> = Entries extends Entry<infer Name, infer T> ? Entry<Name, T | Null> : never;

/**
 * The row of a union: the columns of `Left`, which may hold what those of `Right` do.
 *
 * @group Type helpers
 */
export type United<Left, Right, Absent = never> = RowOf<
  | (EntriesOf<Left> extends infer E
      ? E extends Entry<infer Name extends string, infer T>
        ? EntryFor<
            Name,
            T | Lookup<Right, Name, IsOpen<Right> extends true ? null : [Absent] extends [never] ? unknown : null>
          >
        : never
      : never)
  | ([Absent] extends [never] ? never : OrNull<Without<EntriesOf<Right>, `${NamesOf<Left>}`>>)
>;

type OldName<Old> = Old extends string ? Old : Old extends Column<unknown, string, infer Name> ? Name : never;

/**
 * The row after SparkR's `rename`, for an object of old columns by their new names.
 *
 * @group Type helpers
 */
export type RenamedAtOnce<Row, Names> = RowOf<
  | Without<EntriesOf<Row>, OldName<Names[keyof Names]>>
  | { [To in keyof Names & string]: Named<To, Lookup<Row, OldName<Names[To]>>> }[keyof Names & string]
>;

/**
 * The row after `toDF`. The types do not know the columns' order, so they know only the new names.
 *
 * @group Type helpers
 */
export type Titled<Names extends readonly unknown[]> = Record<Flattened<Names> & string, unknown>;
