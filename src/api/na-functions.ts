import type { AnyColumn } from "./column-types.js";
import type { DataFrame } from "./data-frame.js";
import type { FrameCore } from "./frame/core.js";
import { dropMissing, fillMissing, replaceValues } from "./frame/missing-values.js";
import type { Complete, Filled, Subset, SubsetNames, WithReplacements } from "./typing/missing.js";
import type { Known } from "./typing/names.js";

declare const rowType: unique symbol;

/**
 * The settings of `dropna`.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1, null], b: [null, 2] }).dropna({ subset: ["a"] }).count(); // => 1
 * ```
 * @group DataFrame
 */
export interface DropOptions {
  /** Drops a row if `"any"` of the columns is missing, which is the default, or only if `"all"` are. */
  readonly how?: "any" | "all";
  /** Keeps a row if at least this many of the columns are present. It overrides `how`. */
  readonly thresh?: number;
  /** The columns to look at: all by default. */
  readonly subset?: string | readonly string[];
}

/**
 * A value that `fillna` and `replace` put into every column of its kind.
 *
 * @group Type helpers
 */
export type Replaceable = number | bigint | string | boolean;

/**
 * What `fillna` takes: one value, or a value for each column.
 *
 * @group Type helpers
 */
export type FillValue =
  | Replaceable
  | Readonly<Record<string, Replaceable | Date | AnyColumn>>
  | ReadonlyMap<string, Replaceable | Date | AnyColumn>;

/**
 * What `replace` looks for: a value, a list of them, or new values by old.
 *
 * @group Type helpers
 */
export type Replaced =
  | Replaceable
  | readonly Replaceable[]
  | Readonly<Record<string, string | number | null>>
  | ReadonlyMap<Replaceable, Replaceable | null>;

/**
 * What `replace` puts in: a value or a list of them. After new values by old, the subset may stand here.
 *
 * @group Type helpers
 */
export type Replacement = Replaceable | null | readonly (Replaceable | null)[] | Exclude<Subset, string>;

/**
 * What `df.na` can do about missing values. NULL is missing, and so is NaN.
 *
 * @example
 * ```ts
 * createDataFrame({ a: [1.5, NaN, null] }).na.fill(0).toColumns(); // => { a: [1.5, 0, 0] }
 * ```
 * @group DataFrame
 */
export class DataFrameNaFunctions<out Row = unknown, Dropped extends string = never> {
  /** @hidden */
  declare readonly [rowType]: Row;

  /** @internal */
  constructor(private readonly frame: FrameCore<Row>) {}

  /**
   * Drops the rows with missing values. The settings come by position or as {@link DropOptions}.
   *
   * @example
   * ```ts
   * const df = createDataFrame({ a: [1, null, null], b: [2, 3, null] });
   * [df.na.drop().count(), df.na.drop("all").count()]; // => [1, 2]
   * ```
   */
  drop<
    R,
    const How extends "any" | "all" | DropOptions | null | undefined = undefined,
    Thresh extends number | null | undefined = undefined,
    const S extends Subset = undefined,
  >(
    this: DataFrameNaFunctions<R>,
    how?: How & Known<SubsetNames<Exclude<How, string>>, R>,
    thresh?: Thresh,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<Complete<R, How, Thresh, S>, Dropped> {
    return dropMissing(this.frame, [how, thresh, subset]);
  }

  /**
   * Fills missing values. One value goes into the columns of its kind; an object gives a value for each column.
   *
   * A value is cast to the column's type, with a warning if that drops a fraction.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, null], b: ["x", null] }).na.fill({ b: "?" }).toColumns();
   * // => { a: [1, null], b: ["x", "?"] }
   * ```
   */
  fill<R, const Value extends FillValue, const S extends Subset = undefined>(
    this: DataFrameNaFunctions<R>,
    value: Value & Known<Value extends Replaceable | ReadonlyMap<string, unknown> ? never : keyof Value, R>,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<Filled<R, Value, S>, Dropped> {
    return fillMissing(this.frame, value, subset);
  }

  /**
   * Replaces values in the columns of their kind: one or a list by another, or as an object or a `Map` says.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, 2, 3] }).na.replace([1, 2], [10, null]).toColumns(); // => { a: [10, null, 3] }
   * ```
   */
  replace<
    R,
    const Old extends Replaced,
    const Value extends Replacement = undefined,
    const S extends Subset = undefined,
  >(
    this: DataFrameNaFunctions<R>,
    toReplace: Old,
    value?: Value,
    subset?: S & Known<SubsetNames<S>, R>,
  ): DataFrame<WithReplacements<R, Old, Value>, Dropped> {
    return replaceValues(this.frame, toReplace, value, subset);
  }
}
