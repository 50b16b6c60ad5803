import { MullionError } from "../errors/mullion-error.js";
import type { GroupingItem } from "../plan/relation.js";
import { callTerm, type Term } from "../plan/term.js";
import { parseColumnName } from "../sql/parse.js";
import { isNumeric } from "../types/type-families.js";
import { checkNames, checkString, entriesOf, flatten, isDictionary, isList, wrongArgument } from "./arguments.js";
import type { ColumnOrLiteral, ColumnOrName, Flattened, UsesOf } from "./column-types.js";
import { TermHolder } from "./column/term-holder.js";
import type { DataFrame } from "./data-frame.js";
import type { FrameCore, UntypedFrame } from "./frame/core.js";
import { distinctValues } from "./frame/pivot-values.js";
import { refuseMembers } from "./out-of-scope.js";
import { aliased, toColumnTerm, toLiteralTerm } from "./to-term.js";
import type {
  Aggregated,
  Aggregation,
  Counted,
  Grouping,
  KnownAggregates,
  Pivoted,
  Summarized,
} from "./typing/groups.js";
import type { Known, Reachable } from "./typing/names.js";

declare const groupTypes: unique symbol;

/**
 * Columns' names, any of which may come in a list.
 *
 * @group Type helpers
 */
export type Names = readonly (string | readonly string[])[];

function namedAggregate(name: string, value: unknown): Term {
  if (typeof value !== "string") return aliased(toLiteralTerm(value), name);
  return callTerm(value, parseColumnName(name));
}

function aggregateTerms(items: readonly unknown[]): Term[] {
  const terms = flatten(items).flatMap((item) => {
    if (item instanceof TermHolder) return [item.term];
    if (isDictionary(item))
      return entriesOf("The argument of agg", item).map(([name, value]) =>
        namedAggregate(checkString("A name in agg", name), value),
      );
    throw wrongArgument("An argument of agg", 'a Column, or an object such as { age: "max" }', item);
  });
  if (terms.length === 0) throw new MullionError("CANNOT_BE_EMPTY", "agg needs at least one aggregate.");
  return terms;
}

/**
 * A frame's rows in groups, as `groupBy`, `rollup`, `cube` and `groupingSets` give them. Each method makes one row of
 * each group, with the keys first. Groups come in order of first appearance.
 *
 * @example
 * ```ts
 * const sales = createDataFrame({ shop: ["a", "b", "a"], amount: [1, 2, 3] });
 * sales.groupBy("shop").agg({ total: sum("amount") }).collect();
 * // => [{ shop: "a", total: 4 }, { shop: "b", total: 2 }]
 * ```
 * @group DataFrame
 */
export class GroupedData<out Row = unknown, out Groups extends Grouping = Grouping> {
  /** @hidden */
  declare readonly [groupTypes]: { row: Row; groups: Groups };

  /** @internal */
  constructor(
    private readonly frame: FrameCore<unknown>,
    private readonly groupBy: readonly GroupingItem[],
    private readonly pivoted?: { readonly column: Term; readonly values: readonly Term[] },
  ) {}

  /**
   * Computes aggregates: Columns, an object that names them, or an object of functions' names by column.
   *
   * @example
   * ```ts
   * const groups = createDataFrame({ k: ["a", "a"], v: [1, 2] }).groupBy("k");
   * groups.agg(min("v").alias("low"), { v: "max" }).first(); // => { k: "a", low: 1, "max(v)": 2 }
   * ```
   */
  agg<R, G extends Grouping, const Items extends readonly Aggregation[]>(
    this: GroupedData<R, G>,
    ...aggregates: Items & KnownAggregates<Items, R, G>
  ): DataFrame<Aggregated<R, G, Items>, Reachable<R, never>> {
    return this.aggregated(aggregateTerms(aggregates));
  }

  /**
   * SparkR's name for {@link GroupedData.agg}.
   *
   * @example
   * ```ts
   * range(3).groupBy().summarize({ total: sum("id") }).first(); // => { total: 3 }
   * ```
   */
  summarize<R, G extends Grouping, const Items extends readonly Aggregation[]>(
    this: GroupedData<R, G>,
    ...aggregates: Items & KnownAggregates<Items, R, G>
  ): DataFrame<Aggregated<R, G, Items>, Reachable<R, never>> {
    return this.aggregated(aggregateTerms(aggregates));
  }

  /**
   * The number of rows in each group, as the column `count`.
   *
   * @example
   * ```ts
   * createDataFrame({ k: ["a", "a"] }).groupBy("k").count().first(); // => { k: "a", count: 2 }
   * ```
   */
  count<R, G extends Grouping>(this: GroupedData<R, G>): DataFrame<Counted<G>, Reachable<R, never>> {
    return this.aggregated([aliased(callTerm("count", toLiteralTerm(1)), "count")]);
  }

  /**
   * The sum of each of these numeric columns, or of all that are numeric.
   *
   * @example
   * ```ts
   * range(3).groupBy().sum("id").first(); // => { "sum(id)": 3 }
   * ```
   */
  sum<R, G extends Grouping, const N extends Names>(
    this: GroupedData<R, G>,
    ...columns: N & Known<Flattened<N>, R>
  ): DataFrame<Summarized<R, G, "sum", Flattened<N> & string>> {
    return this.numeric("sum", columns);
  }

  /**
   * The mean of each of these numeric columns, or of all that are numeric.
   *
   * @example
   * ```ts
   * range(3).groupBy().avg("id").first(); // => { "avg(id)": 1 }
   * ```
   */
  avg<R, G extends Grouping, const N extends Names>(
    this: GroupedData<R, G>,
    ...columns: N & Known<Flattened<N>, R>
  ): DataFrame<Summarized<R, G, "avg", Flattened<N> & string>> {
    return this.numeric("avg", columns);
  }

  /**
   * The same as {@link GroupedData.avg}.
   *
   * @example
   * ```ts
   * range(3).groupBy().mean("id").first(); // => { "avg(id)": 1 }
   * ```
   */
  mean<R, G extends Grouping, const N extends Names>(
    this: GroupedData<R, G>,
    ...columns: N & Known<Flattened<N>, R>
  ): DataFrame<Summarized<R, G, "avg", Flattened<N> & string>> {
    return this.numeric("avg", columns);
  }

  /**
   * The least value of each of these numeric columns, or of all that are numeric.
   *
   * @example
   * ```ts
   * range(3).groupBy().min("id").first(); // => { "min(id)": 0 }
   * ```
   */
  min<R, G extends Grouping, const N extends Names>(
    this: GroupedData<R, G>,
    ...columns: N & Known<Flattened<N>, R>
  ): DataFrame<Summarized<R, G, "min", Flattened<N> & string>> {
    return this.numeric("min", columns);
  }

  /**
   * The greatest value of each of these numeric columns, or of all that are numeric.
   *
   * @example
   * ```ts
   * range(3).groupBy().max("id").first(); // => { "max(id)": 2 }
   * ```
   */
  max<R, G extends Grouping, const N extends Names>(
    this: GroupedData<R, G>,
    ...columns: N & Known<Flattened<N>, R>
  ): DataFrame<Summarized<R, G, "max", Flattened<N> & string>> {
    return this.numeric("max", columns);
  }

  /**
   * Spreads the aggregates that follow over one column for each of `values`. Without `values` it runs a query at once
   * to find them.
   *
   * @example
   * ```ts
   * const sales = createDataFrame({ year: [2024, 2024], shop: ["a", "b"], amount: [1, 2] });
   * sales.groupBy("year").pivot("shop").sum("amount").first(); // => { year: 2024, a: 1, b: 2 }
   * ```
   */
  pivot<R, G extends Grouping, const C extends ColumnOrName>(
    this: GroupedData<R, G>,
    column: C & Known<UsesOf<C>, R>,
    values?: readonly ColumnOrLiteral[] | null,
  ): GroupedData<R, G & Pivoted> {
    if (this.pivoted !== undefined || this.groupBy.some(({ kind }) => kind !== "key")) {
      throw new MullionError(
        "UNSUPPORTED_OPERATION",
        "pivot follows groupBy, and neither rollup, cube nor another pivot.",
      );
    }
    const term = toColumnTerm("The column of pivot", column);
    const given = values ?? [];
    if (!isList(given)) throw wrongArgument("The values of pivot", "an array", given);
    this.frame.project([term]);
    const terms = given.length === 0 ? distinctValues(this.frame, term) : given.map(toLiteralTerm);
    return new GroupedData(this.frame, this.groupBy, { column: term, values: terms });
  }

  private numeric(name: string, columns: Names): UntypedFrame {
    const { frame } = this;
    const named = checkNames(`A name in ${name}`, flatten(columns)).map((column) => parseColumnName(column));
    const other = frame.project(named).relation.plan.output.find(({ type }) => !isNumeric(type));
    if (other !== undefined) {
      const message = `"${other.name}" is ${other.type.simpleString()}, and this ${name} takes numbers. Use agg(${name}(...)).`;
      throw new MullionError("NOT_NUMERIC_COLUMNS", message);
    }
    const terms = named.length > 0 ? named : frame.columnTerms().filter(({ attribute }) => isNumeric(attribute.type));
    return this.aggregated(terms.map((term) => callTerm(name, term)));
  }

  private aggregated(aggregates: readonly Term[]): UntypedFrame {
    const { frame, groupBy, pivoted } = this;
    const input = frame.relation;
    if (pivoted === undefined)
      return frame.derive({ kind: "select", input, items: aggregates, groupBy, keysFirst: true });
    const keys = groupBy.flatMap((item) => (item.kind === "key" ? [item.term] : []));
    return frame.derive({ kind: "pivot", input, groupBy: keys, ...pivoted, aggregates });
  }
}

refuseMembers("GroupedData", GroupedData.prototype, {
  methods:
    "apply applyInPandas applyInPandasWithState applyInArrow transformWithState transformWithStateInPandas cogroup",
});
