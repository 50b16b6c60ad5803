import type { AnyColumn, Lit, NullIf, NullIfEmpty, NumberLike, Ref, UsesOf, ValueOf } from "../column-types.js";
import type { Known, NamesOf } from "./names.js";
import type { Resolve } from "./resolve.js";
import type { Defines, Entry, ListEntries, Named, NamedEntries, OrNull, Reads, RowOf } from "./rows.js";

/**
 * One argument of `agg`: a Column, a list of them, or an object of named Columns or of functions' names by column.
 *
 * @group Type helpers
 */
export type Aggregation =
  | AnyColumn
  | readonly AnyColumn[]
  | Readonly<Record<string, AnyColumn | string | number | boolean | null>>
  | ReadonlyMap<string, AnyColumn | string>;

/**
 * The names that the arguments of `agg` read.
 *
 * @group Type helpers
 */
export type AggregationReads<Item> = Item extends AnyColumn | readonly unknown[]
  ? Reads<Item>
  : Item extends ReadonlyMap<string, unknown>
    ? never
    : { [Name in keyof Item]: Item[Name] extends string ? UsesOf<Name> : UsesOf<Lit<Item[Name]>> }[keyof Item];

/**
 * What is known of the groups of a `GroupedData`: the row of its keys, and `null` if a group may be empty.
 *
 * @group Type helpers
 */
export interface Grouping<Keys = unknown, Empty = null> {
  /** The key columns. Unknown after `pivot`, as the whole row then is. */
  keys: Keys;
  /** `null` if an aggregate may see no rows. */
  empty: Empty;
}

/**
 * The groups of `groupBy`.
 *
 * @group Type helpers
 */
export type GroupedBy<Row, Keys extends readonly unknown[]> = Grouping<
  ListEntries<Keys, Row>,
  [ListEntries<Keys, Row>] extends [never] ? null : number extends Keys["length"] ? null : never
>;

/**
 * The groups of `rollup`, `cube` and `groupingSets`, whose subtotals have NULL keys.
 *
 * @group Type helpers
 */
export type Subtotalled<Row, Keys extends readonly unknown[]> = Grouping<OrNull<ListEntries<Keys, Row>>>;

type KeysOf<Groups extends Grouping> = unknown extends Groups["keys"] ? Entry : Groups["keys"];

type CallEntry<Fn extends string, Name extends string, Row, Empty> = Name extends `${string}.${string}`
  ? Entry
  : Fn extends "count"
    ? Named<Name extends "*" ? "count(1)" : `count(${Name})`, number>
    : Fn extends "min" | "max"
      ? Named<`${Fn}(${Name})`, Resolve<Ref<Name> | NullIfEmpty, Row, Empty>>
      : Fn extends "sum" | "avg"
        ? Named<`${Fn}(${Name})`, Resolve<NumberLike<Ref<Name>> | NullIf<Ref<Name>> | NullIfEmpty, Row, Empty>>
        : Entry;

type ObjectEntries<Item, Row, Empty> = {
  [Name in keyof Item & string]: Item[Name] extends string
    ? CallEntry<Item[Name], Name, Row, Empty>
    : NamedEntries<Pick<Item, Name>, Row, Empty>;
}[keyof Item & string];

type AggregateEntries<Items extends readonly unknown[], Row, Empty> = number extends Items["length"]
  ? Entry
  : {
      [Index in keyof Items]: Items[Index] extends AnyColumn | readonly unknown[]
        ? ListEntries<[Items[Index]], Row, Empty>
        : Items[Index] extends ReadonlyMap<string, unknown>
          ? Entry
          : ObjectEntries<Items[Index], Row, Empty>;
    }[number];

type WithKeys<Groups extends Grouping, Entries> = RowOf<
  KeysOf<Groups> | (Groups extends Pivoted ? Entry : unknown extends Groups["keys"] ? Entry : Entries)
>;

/**
 * Marks the groups after `pivot`, whose columns are named by the data.
 *
 * @group Type helpers
 */
export interface Pivoted {
  /** Always true. */
  pivoted: true;
}

/**
 * The row after `agg`.
 *
 * @group Type helpers
 */
export type Aggregated<Row, Groups extends Grouping, Items extends readonly unknown[]> = WithKeys<
  Groups,
  AggregateEntries<Items, Row, Groups["empty"]>
>;

/**
 * The row after `GroupedData.count`.
 *
 * @group Type helpers
 */
export type Counted<Groups extends Grouping> = WithKeys<Groups, Entry<"count", number>>;

/**
 * The row after a shorthand such as `GroupedData.sum`.
 *
 * @group Type helpers
 */
export type Summarized<Row, Groups extends Grouping, Fn extends string, Names extends string> = WithKeys<
  Groups,
  [Names] extends [never] ? Entry : CallEntry<Fn, Names, Row, Groups["empty"]>
>;

/**
 * Checks the names that the arguments of `agg` read against `Row`, the keys and each other's names.
 *
 * @group Type helpers
 */
export type KnownAggregates<Items extends readonly unknown[], Row, Groups extends Grouping> = Known<
  AggregationReads<Items[number]>,
  Row,
  Defines<Items[number], string> | `${NamesOf<RowOf<KeysOf<Groups>>>}`
>;

/**
 * The row after `unpivot`.
 *
 * @group Type helpers
 */
export type Unpivoted<Row, Ids, Values, Variable extends string, Value extends string> = RowOf<
  | ListEntries<[Ids], Row>
  | Named<Variable, string>
  | Named<Value, Values extends null | undefined ? unknown : Resolve<ValueOf<Values>, Row>>
>;
