// The row type of the data that `createDataFrame` is given.
import type { Decimal } from "../column-types.js";
import type { RowOfText } from "./ddl.js";
import type { UnknownRow } from "./names.js";

type KeysOfAll<T> = T extends unknown ? keyof T : never;
type ValueIn<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : null) : never;

type Fields<T> = {
  [
    Name in KeysOfAll<T> & (string | number) as [ValueIn<T, Name>] extends [(...args: never[]) => unknown]
      ? never
      : Name
  ]: Stored<ValueIn<T, Name>>;
} & {};

/** What `collect()` gives back for a value passed in. */
type Stored<T> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? null
    : T extends number | bigint
      ? number
      : T extends Decimal
        ? string
        : T extends string | boolean | Date | Uint8Array
          ? T extends string
            ? string
            : T extends boolean
              ? boolean
              : T extends Date
                ? Date
                : Uint8Array
          : T extends ReadonlyMap<infer Key, infer Value>
            ? Map<Stored<Key>, Stored<Value>>
            : T extends ArrayLike<infer Element>
              ? Stored<Element>[]
              : Fields<T>;

type Labelled<Item, Names extends readonly string[]> = number extends Names["length"]
  ? UnknownRow
  : [Item] extends [readonly unknown[]]
    ? Item["length"] extends Names["length"]
      ? { -readonly [Index in keyof Names & `${number}` as Names[Index] & string]: Stored<ValueIn<Item, Index>> } & {}
      : UnknownRow
    : UnknownRow;

/**
 * What `createDataFrame` takes: rows, or an object of columns.
 *
 * @group Type helpers
 */
export type FrameData = Iterable<unknown> | object;

type Inferred<Data> =
  Data extends Iterable<infer Item>
    ? [Item] extends [readonly unknown[] | Date | Uint8Array]
      ? UnknownRow
      : [Item] extends [object]
        ? Fields<Item>
        : UnknownRow
    : { -readonly [Name in keyof Data]: Data[Name] extends ArrayLike<infer Value> ? Stored<Value> : unknown } & {};

/**
 * The row of a frame made from `Data` with `Schema`.
 *
 * @group Type helpers
 */
export type Created<Data, Schema> = unknown extends Data
  ? Schema extends string
    ? RowOfText<Schema>
    : UnknownRow
  : Schema extends undefined
    ? Inferred<Data>
    : Schema extends string
      ? RowOfText<Schema>
      : [Data, Schema] extends [Iterable<infer Item>, infer Names extends readonly string[]]
        ? Labelled<Item, Names>
        : UnknownRow;
