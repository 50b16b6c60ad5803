import type { GroupingItem } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { checkString, flatten, isList, wrongArgument } from "../arguments.js";
import type { ColumnOrName, Flattened } from "../column-types.js";
import type { DataFrame } from "../data-frame.js";
import { GroupedData } from "../grouped-data.js";
import { toColumnTerm } from "../to-term.js";
import type {
  Aggregated,
  Aggregation,
  GroupedBy,
  Grouping,
  KnownAggregates,
  Subtotalled,
  Unpivoted,
} from "../typing/groups.js";
import type { Reachable } from "../typing/names.js";
import type { Key } from "../typing/rows.js";
import { FrameCombining } from "./combining.js";
import { keyTerm } from "./keys.js";
import type { KnownKeys } from "./rows.js";
import { transposed } from "./transpose.js";

/**
 * The arguments of `groupBy`: keys, or lists of them.
 *
 * @group Type helpers
 */
export type GroupKeys = readonly (Key | readonly Key[])[];

/**
 * One column or a list of them.
 *
 * @group Type helpers
 */
export type Columns = ColumnOrName | readonly ColumnOrName[];

/** The methods that aggregate and reshape a frame. */
export abstract class FrameGrouping<out Row, Dropped extends string> extends FrameCombining<Row, Dropped> {
  /**
   * Groups the rows by these keys, for an aggregate to follow. A number is a column's position from 1.
   *
   * @example
   * ```ts
   * range(5).groupBy(col("id").mod(2).alias("odd")).count().collect();
   * // => [{ odd: 0, count: 3 }, { odd: 1, count: 2 }]
   * ```
   */
  groupBy<R, const Keys extends GroupKeys>(
    this: DataFrame<R>,
    ...keys: Keys & KnownKeys<Keys, R>
  ): GroupedData<R, GroupedBy<R, Keys>> {
    return this.grouped(this.keyTerms("groupBy", keys).map((term) => ({ kind: "key", term })));
  }

  /**
   * The same as {@link DataFrame.groupBy}.
   *
   * @example
   * ```ts
   * range(2).groupby("id").count().count(); // => 2
   * ```
   */
  groupby<R, const Keys extends GroupKeys>(
    this: DataFrame<R>,
    ...keys: Keys & KnownKeys<Keys, R>
  ): GroupedData<R, GroupedBy<R, Keys>> {
    return (this as DataFrame).groupBy(...(keys as GroupKeys)) as never;
  }

  /**
   * Groups by all the keys, then by all but the last, and so on down to none. A key that is left out is NULL.
   *
   * @example
   * ```ts
   * range(2).rollup("id").count().orderBy("id").toColumns(); // => { id: [null, 0, 1], count: [2, 1, 1] }
   * ```
   */
  rollup<R, const Keys extends GroupKeys>(
    this: DataFrame<R>,
    ...keys: Keys & KnownKeys<Keys, R>
  ): GroupedData<R, Subtotalled<R, Keys>> {
    return this.grouped([{ kind: "rollup", units: this.keyTerms("rollup", keys).map((term) => [term]) }]);
  }

  /**
   * Groups by every combination of the keys. A key that is left out is NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).cube("a", "b").count().count(); // => 4
   * ```
   */
  cube<R, const Keys extends GroupKeys>(
    this: DataFrame<R>,
    ...keys: Keys & KnownKeys<Keys, R>
  ): GroupedData<R, Subtotalled<R, Keys>> {
    return this.grouped([{ kind: "cube", units: this.keyTerms("cube", keys).map((term) => [term]) }]);
  }

  /**
   * Groups by each of `sets`, which are drawn from `keys`. A key that is left out is NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).groupingSets([["a"], ["b"]], "a", "b").count().orderBy("a").collect();
   * // => [{ a: null, b: 2, count: 1 }, { a: 1, b: null, count: 1 }]
   * ```
   */
  groupingSets<R, const Sets extends readonly (readonly ColumnOrName[])[], const Keys extends GroupKeys>(
    this: DataFrame<R>,
    sets: Sets & KnownKeys<Sets, R>,
    ...keys: Keys & KnownKeys<Keys, R>
  ): GroupedData<R, Subtotalled<R, Keys>> {
    if (!isList(sets)) throw wrongArgument("The sets of groupingSets", "an array of arrays", sets);
    const terms = sets.map((set) => this.keyTerms("groupingSets", [set]));
    return this.grouped([{ kind: "sets", sets: terms, columns: this.keyTerms("groupingSets", keys) }]);
  }

  /**
   * Aggregates the whole frame into one row. It takes what {@link GroupedData.agg} does.
   *
   * @example
   * ```ts
   * range(4).agg({ total: sum("id"), id: "max" }).first(); // => { total: 6, "max(id)": 3 }
   * ```
   */
  agg<R, const Items extends readonly Aggregation[]>(
    this: DataFrame<R>,
    ...aggregates: Items & KnownAggregates<Items, R, Grouping<never>>
  ): DataFrame<Aggregated<R, Grouping<never>, Items>, Reachable<R, never>> {
    return (this as DataFrame).groupBy().agg(...(aggregates as readonly Aggregation[])) as never;
  }

  /**
   * SparkR's name for {@link DataFrame.agg}.
   *
   * @example
   * ```ts
   * range(4).summarize({ total: sum("id") }).first(); // => { total: 6 }
   * ```
   */
  summarize<R, const Items extends readonly Aggregation[]>(
    this: DataFrame<R>,
    ...aggregates: Items & KnownAggregates<Items, R, Grouping<never>>
  ): DataFrame<Aggregated<R, Grouping<never>, Items>, Reachable<R, never>> {
    return (this as DataFrame).agg(...(aggregates as readonly Aggregation[])) as never;
  }

  /**
   * Turns columns into rows: one for each of `values`, beside the columns `ids`. If `values` is `null`, they are all
   * the other columns.
   *
   * @example
   * ```ts
   * createDataFrame([{ id: 1, x: 2, y: 3 }]).unpivot("id", ["x", "y"], "axis", "at").collect();
   * // => [{ id: 1, axis: "x", at: 2 }, { id: 1, axis: "y", at: 3 }]
   * ```
   */
  unpivot<
    R,
    const Ids extends Columns,
    const Values extends Columns | null | undefined,
    const Variable extends string,
    const Value extends string,
  >(
    this: DataFrame<R>,
    ids: Ids & KnownKeys<[Ids], R>,
    values: Values & KnownKeys<[Values], R>,
    variableColumnName: Variable,
    valueColumnName: Value,
  ): DataFrame<Unpivoted<R, Ids, Flattened<[Values]>, Variable, Value>> {
    const termsOf = (columns: unknown): Term[] => flatten([columns]).map((c) => toColumnTerm("A column of unpivot", c));
    return this.derive({
      kind: "unpivot",
      input: this.relation,
      ids: termsOf(ids),
      groups: values === null || values === undefined ? undefined : termsOf(values).map((term) => ({ terms: [term] })),
      nameColumn: checkString("A new name in unpivot", variableColumnName),
      valueColumns: [checkString("A new name in unpivot", valueColumnName)],
      includeNulls: true,
    });
  }

  /**
   * The same as {@link DataFrame.unpivot}.
   *
   * @example
   * ```ts
   * createDataFrame([{ id: 1, x: 2, y: 3 }]).melt("id", ["x", "y"], "axis", "at").collect();
   * // => [{ id: 1, axis: "x", at: 2 }, { id: 1, axis: "y", at: 3 }]
   * ```
   */
  melt<
    R,
    const Ids extends Columns,
    const Values extends Columns | null | undefined,
    const Variable extends string,
    const Value extends string,
  >(
    this: DataFrame<R>,
    ids: Ids & KnownKeys<[Ids], R>,
    values: Values & KnownKeys<[Values], R>,
    variableColumnName: Variable,
    valueColumnName: Value,
  ): DataFrame<Unpivoted<R, Ids, Flattened<[Values]>, Variable, Value>> {
    return this.unpivot<R, Ids, Values, Variable, Value>(ids, values, variableColumnName, valueColumnName);
  }

  /**
   * Swaps rows and columns. The values of `indexColumn`, the first by default, name the new columns, so it runs the
   * query at once.
   *
   * @example
   * ```ts
   * createDataFrame({ id: ["a", "b"], x: [1, 2] }).transpose().collect(); // => [{ key: "x", a: 1, b: 2 }]
   * ```
   */
  transpose(indexColumn?: ColumnOrName): DataFrame {
    return this.derive({ kind: "analyzed", plan: this.limited(() => transposed(this, indexColumn)) });
  }

  /** The keys are analysed now, so that a wrong one is raised by the call that has it. */
  private keyTerms(method: string, keys: readonly unknown[]): Term[] {
    const terms = flatten(keys).map((key) => keyTerm(this, method, key));
    this.project(terms);
    return terms;
  }

  private grouped(items: readonly GroupingItem[]): GroupedData<never, never> {
    return new GroupedData(this, items);
  }
}
