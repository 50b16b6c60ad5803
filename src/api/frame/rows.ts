import { MullionError } from "../../errors/mullion-error.js";
import { parseExpression } from "../../sql/parse.js";
import { checkInteger, checkNames, checkOneArgument, flatten, namedOrPositional } from "../arguments.js";
import type { AnyColumn, Flattened, UsesOf } from "../column-types.js";
import type { DataFrame } from "../data-frame.js";
import { toConditionTerm, toLiteralTerm } from "../to-term.js";
import type { Subset, SubsetNames } from "../typing/missing.js";
import type { Known } from "../typing/names.js";
import type { Key } from "../typing/rows.js";
import { FrameColumns } from "./columns.js";
import type { UntypedFrame } from "./core.js";
import { sortTerms } from "./keys.js";
import { randomSplits, sampleRelation } from "./sampling.js";

/**
 * The direction of the keys of `orderBy`: one for all, or one for each.
 *
 * @example
 * ```ts
 * range(3).orderBy("id", { ascending: false }).first(); // => { id: 2 }
 * ```
 * @group DataFrame
 */
export interface SortOptions {
  /** PySpark's way to say it, in which 0 is false. */
  readonly ascending?: boolean | number | readonly (boolean | number)[];
  /** SparkR's way to say it. */
  readonly decreasing?: boolean | readonly boolean[];
}

/**
 * The settings of `sample`.
 *
 * @example
 * ```ts
 * range(9).sample({ fraction: 1, seed: 7 }).count(); // => 9
 * ```
 * @group DataFrame
 */
export interface SampleOptions {
  /** Whether a row may be drawn more than once. */
  readonly withReplacement?: boolean;
  /** How often each row is drawn, on average. */
  readonly fraction?: number;
  /** Makes the draw repeat. */
  readonly seed?: number | bigint;
}

/**
 * The arguments of `orderBy`: keys or lists of them, and last, if need be, their directions.
 *
 * @group Type helpers
 */
export type SortKeys = readonly (Key | readonly Key[] | SortOptions)[];

/**
 * Checks the names that keys read against `Row` and the columns that were `Dropped` from it.
 *
 * @group Type helpers
 */
export type KnownKeys<Keys extends readonly unknown[], Row, Dropped extends string = never> = Known<
  UsesOf<Flattened<Keys>>,
  Row,
  Dropped
>;

/** The methods that choose and order a frame's rows. */
export abstract class FrameRows<out Row, Dropped extends string> extends FrameColumns<Row, Dropped> {
  /**
   * Keeps the rows for which a condition, a Column or SQL text, is true. A JavaScript boolean is refused.
   *
   * @example
   * ```ts
   * range(5).filter(col("id").gt(2)).count(); // => 2
   * range(5).filter("id % 2 = 0").count(); // => 3
   * ```
   */
  filter<R, D extends string, C extends AnyColumn | string>(
    this: DataFrame<R, D>,
    condition: C & Known<UsesOf<Exclude<C, string>>, R, D>,
  ): DataFrame<R, D> {
    return this.filtered("filter", condition, arguments.length);
  }

  /**
   * The same as {@link DataFrame.filter}.
   *
   * @example
   * ```ts
   * range(5).where(col("id").gt(2)).count(); // => 2
   * ```
   */
  where<R, D extends string, C extends AnyColumn | string>(
    this: DataFrame<R, D>,
    condition: C & Known<UsesOf<Exclude<C, string>>, R, D>,
  ): DataFrame<R, D> {
    return this.filtered("where", condition, arguments.length);
  }

  /**
   * Sorts the rows; ties keep their order. A number is a column's position from 1, and sorts downward if negative.
   *
   * @example
   * ```ts
   * const df = createDataFrame({ a: [1, 2, 1], b: ["x", "y", "z"] });
   * df.orderBy("a", desc("b")).toColumns().b; // => ["z", "x", "y"]
   * ```
   */
  orderBy<R, D extends string, const Keys extends SortKeys>(
    this: DataFrame<R, D>,
    ...keys: Keys & KnownKeys<Keys, R, D>
  ): DataFrame<R, D> {
    return this.sorted(keys);
  }

  /**
   * The same as {@link DataFrame.orderBy}.
   *
   * @example
   * ```ts
   * range(3).sort(-1).first(); // => { id: 2 }
   * ```
   */
  sort<R, D extends string, const Keys extends SortKeys>(
    this: DataFrame<R, D>,
    ...keys: Keys & KnownKeys<Keys, R, D>
  ): DataFrame<R, D> {
    return this.sorted(keys);
  }

  /**
   * SparkR's name for {@link DataFrame.orderBy}.
   *
   * @example
   * ```ts
   * range(3).arrange("id", { decreasing: true }).first(); // => { id: 2 }
   * ```
   */
  arrange<R, D extends string, const Keys extends SortKeys>(
    this: DataFrame<R, D>,
    ...keys: Keys & KnownKeys<Keys, R, D>
  ): DataFrame<R, D> {
    return this.sorted(keys);
  }

  /**
   * The same as {@link DataFrame.orderBy}, since a frame here is one partition.
   *
   * @example
   * ```ts
   * range(3).sortWithinPartitions(desc("id")).first(); // => { id: 2 }
   * ```
   */
  sortWithinPartitions<R, D extends string, const Keys extends SortKeys>(
    this: DataFrame<R, D>,
    ...keys: Keys & KnownKeys<Keys, R, D>
  ): DataFrame<R, D> {
    return this.sorted(keys);
  }

  /**
   * Keeps the first `num` rows.
   *
   * @example
   * ```ts
   * range(1e12).limit(2).collect(); // => [{ id: 0 }, { id: 1 }]
   * ```
   */
  limit(num: number): DataFrame<Row, Dropped> {
    const count = toLiteralTerm(checkInteger("The number of rows", num));
    return this.derive({ kind: "limit", input: this.relation, count });
  }

  /**
   * Skips the first `num` rows.
   *
   * @example
   * ```ts
   * range(3).offset(2).collect(); // => [{ id: 2 }]
   * ```
   */
  offset(num: number): DataFrame<Row, Dropped> {
    const offset = toLiteralTerm(checkInteger("The number of rows in offset", num));
    return this.derive({ kind: "limit", input: this.relation, offset });
  }

  /**
   * Keeps the first of the rows that are equal in every column.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [2, 1, 2] }).distinct().toColumns(); // => { a: [2, 1] }
   * ```
   */
  distinct(): DataFrame<Row, Dropped> {
    return this.derive({ kind: "distinct", input: this.relation });
  }

  /**
   * Keeps the first of the rows that are equal in the columns of `subset`, or in all.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, 1], b: ["x", "y"] }).dropDuplicates(["a"]).collect(); // => [{ a: 1, b: "x" }]
   * ```
   */
  dropDuplicates<R, D extends string, const Names extends readonly Subset[]>(
    this: DataFrame<R, D>,
    ...subset: Names & Known<SubsetNames<Names[number]>, R>
  ): DataFrame<R, D> {
    const given = subset.flatMap((names) => Object.values(namedOrPositional("dropDuplicates", ["subset"], [names])));
    if (given.length === 0) return this.distinct();
    const columns = checkNames("A name in dropDuplicates", flatten(given));
    if (columns.length === 0)
      throw new MullionError(
        "CANNOT_BE_EMPTY",
        "The subset of dropDuplicates is empty. For all the columns, pass none.",
      );
    return this.derive({ kind: "distinct", input: this.relation, columns });
  }

  /**
   * The same as {@link DataFrame.dropDuplicates}.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, 1] }).drop_duplicates().count(); // => 1
   * ```
   */
  drop_duplicates<R, D extends string, const Names extends readonly Subset[]>(
    this: DataFrame<R, D>,
    ...subset: Names & Known<SubsetNames<Names[number]>, R>
  ): DataFrame<R, D> {
    return (this as DataFrame).dropDuplicates(...(subset as readonly Subset[])) as never;
  }

  /**
   * Draws rows at random: `sample(fraction, seed?)`, `sample(withReplacement, fraction, seed?)`, or an object of these.
   * With a seed it draws the rows that Spark draws from one partition.
   *
   * @example
   * ```ts
   * range(100).sample(0.1, 7).exceptAll(range(100).sample({ fraction: 0.1, seed: 7 })).count(); // => 0
   * ```
   */
  sample(
    withReplacement?: boolean | number | SampleOptions | null,
    fraction?: number | bigint | SampleOptions,
    seed?: number | bigint | SampleOptions,
  ): DataFrame<Row, Dropped> {
    return this.derive(sampleRelation(this.relation, [withReplacement, fraction, seed]));
  }

  /**
   * Deals the rows out at random to as many frames as there are weights, in proportion to them.
   *
   * @example
   * ```ts
   * const [train, test] = range(10).randomSplit([1, 2], 3);
   * train.count() + test.count(); // => 10
   * ```
   */
  randomSplit<R, D extends string, const Weights extends readonly number[]>(
    this: DataFrame<R, D>,
    weights: Weights,
    seed?: number | bigint,
  ): { -readonly [Index in keyof Weights]: DataFrame<R, D> } {
    return randomSplits(this, weights, seed) as never;
  }

  private filtered(method: string, condition: unknown, argumentCount: number): UntypedFrame {
    checkOneArgument(method, argumentCount, "Join conditions with and, as in a.and(b).");
    const term = typeof condition === "string" ? parseExpression(condition) : toConditionTerm(method, condition);
    return this.derive({ kind: "filter", input: this.relation, condition: term });
  }

  private sorted(keys: readonly unknown[]): UntypedFrame {
    return this.derive({ kind: "sort", input: this.relation, orderBy: sortTerms(this, keys) });
  }
}
