// The row after NULLs are dropped, filled or brought in.
import type { Decimal, Flattened } from "../column-types.js";
import type { Shape } from "./names.js";
import type { EntriesOf, Entry, EntryFor, OrNull, RowOf } from "./rows.js";

/**
 * The columns that a method works on: a name, a list of names, or either as `{ subset }`.
 *
 * @group Type helpers
 */
export type Subset = string | readonly string[] | { readonly subset?: string | readonly string[] } | null | undefined;

/**
 * The names in a {@link Subset}.
 *
 * @group Type helpers
 */
export type SubsetNames<Given> = Given extends { readonly subset: infer Names }
  ? SubsetNames<Names>
  : Extract<Flattened<[Given]>, string>;

/** The columns that are sure to be in the subset: all of them if none is given. */
type Covered<Row, Given> = [SubsetNames<Given>] extends [never]
  ? keyof Row
  : string extends SubsetNames<Given>
    ? never
    : SubsetNames<Given>;

type PresentEntry<E, Names, Of> =
  E extends Entry<infer Name extends Names, infer T extends Of | null> ? EntryFor<Name, Exclude<T, null>> : E;

/** The row without `null` in those of the columns `Names` that hold values of type `Of`. */
type Present<Row, Names, Of = unknown> = RowOf<PresentEntry<EntriesOf<Row>, Names, Of>>;

/**
 * The row after `dropna`. Only the rule "any", with no threshold, is sure to leave no NULL.
 *
 * @group Type helpers
 */
export type Complete<Row, How, Thresh, Given> = [How, Thresh] extends [
  "any" | null | undefined | { readonly how?: "any"; readonly thresh?: undefined; readonly subset?: unknown },
  null | undefined,
]
  ? Present<Shape<Row>, Covered<Shape<Row>, Given | Exclude<How, string>>>
  : Row;

/**
 * The row after `fillna`.
 *
 * @group Type helpers
 */
export type Filled<Row, Value, Given> = Value extends number | bigint
  ? Present<Shape<Row>, Covered<Shape<Row>, Given>, number | Decimal>
  : Value extends boolean
    ? Present<Shape<Row>, Covered<Shape<Row>, Given>, boolean>
    : Value extends string
      ? Present<Shape<Row>, Covered<Shape<Row>, Given> & TextColumns<Shape<Row>>, string>
      : Present<Shape<Row>, string extends keyof Value ? never : keyof Value>;

type TextColumns<Row> = { [Name in keyof Row]: string extends Row[Name] ? Name : never }[keyof Row];

type NewValues<Old, Value> =
  Old extends ReadonlyMap<unknown, infer New>
    ? New
    : Old extends Readonly<Record<string, infer New>>
      ? New
      : Flattened<[Value]>;

/**
 * The row after `replace`, which brings in NULLs if a new value is one.
 *
 * @group Type helpers
 */
export type WithReplacements<Row, Old, Value> =
  null extends NewValues<Old, Value> ? RowOf<OrNull<EntriesOf<Row>>> : Row;
