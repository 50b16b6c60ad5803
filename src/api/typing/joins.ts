import type { Flattened, UsesOf } from "../column-types.js";
import type { Known, Lookup, Shape } from "./names.js";
import type { EntriesOf, Entry, Named, OrNull, RowOf, Without } from "./rows.js";

type Plain<How extends string> = How extends `${infer Head}_${infer Rest}` ? Plain<`${Head}${Rest}`> : Lowercase<How>;

type Full = "outer" | "full" | "fullouter";
type LeftOuter = "left" | "leftouter";
type RightOuter = "right" | "rightouter";
type LeftOnly = "semi" | "leftsemi" | "anti" | "leftanti";

/**
 * A kind of join. Spark's other spellings, in any letter case, pass too.
 *
 * @group Type helpers
 */
export type JoinKind = "inner" | "cross" | "left" | "right" | "full" | "outer" | "semi" | "anti" | (string & {});

type NullWhen<How, Kinds> = How extends Kinds ? null : never;

type KeyNames<On> = On extends string ? On : On extends readonly (infer Key)[] ? Extract<Key, string> : never;

/** A row of an inner join has a key that matched, so it is not NULL. */
type KeyEntries<Name, Left, Right, How> = Name extends string
  ? Named<
      Name,
      How extends Full
        ? Lookup<Left, Name> | Lookup<Right, Name>
        : How extends RightOuter
          ? Lookup<Right, Name>
          : How extends LeftOuter
            ? Lookup<Left, Name>
            : Exclude<Lookup<Left, Name>, null>
    >
  : never;

type Sides<Left, Right, Keys extends string, How> = RowOf<
  | KeyEntries<Keys, Left, Right, How>
  | OrNull<Without<EntriesOf<Left>, Keys>, NullWhen<How, Full | RightOuter>>
  | OrNull<Without<EntriesOf<Right>, Keys>, NullWhen<How, Full | LeftOuter>>
>;

/**
 * The row after `join`. The side of an outer join that may have no match can be `null`.
 *
 * @group Type helpers
 */
export type Joined<Left, Right, On, How extends string> = string extends How
  ? RowOf<Entry>
  : Plain<How> extends LeftOnly
    ? Left
    : Sides<Left, Right, KeyNames<On>, Plain<How>>;

/**
 * Checks that both sides have the names to join on, and that one side has each name that a condition reads.
 *
 * @group Type helpers
 */
export type KnownJoinKeys<On, Left, Right> = [KeyNames<On>] extends [never]
  ? Known<UsesOf<Flattened<[On]>>, Shape<Left> & Shape<Right>>
  : Known<KeyNames<On>, Left> & Known<KeyNames<On>, Right>;
