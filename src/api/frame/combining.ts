import type { AnalyzedRelation, SetRelation } from "../../plan/relation.js";
import { checkBoolean, checkOneArgument, checkString, namedOrPositional, wrongArgument } from "../arguments.js";
import type { AnyColumn } from "../column-types.js";
import { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import type { Joined, JoinKind, KnownJoinKeys } from "../typing/joins.js";
import type { Reachable, Shape } from "../typing/names.js";
import type { United } from "../typing/rows.js";
import { FrameCore, type UntypedFrame } from "./core.js";
import { joinRelation } from "./join.js";
import { FrameRows } from "./rows.js";
import { samePlan } from "./same-plan.js";
import { zipPlans } from "./zip.js";

const CHAIN_UNIONS = "Chain the calls, as in a.union(b).union(c).";

function relationOf(method: string, other: unknown): AnalyzedRelation {
  if (other instanceof FrameCore) return other.relation;
  throw wrongArgument(`The other side of ${method}`, "a DataFrame", other);
}

/** The methods that bring two frames together. */
export abstract class FrameCombining<out Row, Dropped extends string> extends FrameRows<Row, Dropped> {
  /**
   * Joins on the columns that both sides call `on`, which then appear once, or on a condition.
   *
   * `how` is `inner` (the default), `cross`, `left`, `right`, `full`, `semi` or `anti`, in any of Spark's spellings.
   *
   * @example
   * ```ts
   * const names = createDataFrame([{ id: 1, name: "one" }]);
   * range(2).join(names, "id", "left").collect(); // => [{ id: 0, name: null }, { id: 1, name: "one" }]
   * ```
   */
  join<
    R,
    D extends string,
    Other,
    OtherDropped extends string,
    const On extends string | AnyColumn | readonly string[] | readonly AnyColumn[] | null = null,
    const How extends JoinKind = "inner",
  >(
    this: DataFrame<R, D>,
    other: DataFrame<Other, OtherDropped>,
    on?: On & KnownJoinKeys<On, R, Other>,
    how?: How,
  ): DataFrame<Joined<R, Other, On, How>, Reachable<R, D>> {
    return this.derive(joinRelation(this.relation, relationOf("join", other), on, how));
  }

  /**
   * Every row of this frame with every row of the other.
   *
   * @example
   * ```ts
   * range(2).crossJoin(range(3)).count(); // => 6
   * ```
   */
  crossJoin<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Joined<R, Other, null, "cross">> {
    return this.derive(joinRelation(this.relation, relationOf("crossJoin", other), undefined, "cross"));
  }

  /**
   * Names the frame, so that `col("name.column")` can tell the sides of a join apart.
   *
   * @example
   * ```ts
   * const pairs = range(3).alias("a").join(range(3).alias("b"), col("a.id").lt(col("b.id")));
   * pairs.count(); // => 3
   * ```
   */
  alias(name: string): DataFrame<Row, Dropped> {
    return this.derive({ kind: "alias", input: this.relation, name: checkString("The alias of a frame", name) });
  }

  /**
   * The rows of both frames, duplicates included. Columns pair up by position.
   *
   * @example
   * ```ts
   * range(2).union(range(1)).toColumns(); // => { id: [0, 1, 0] }
   * ```
   */
  union<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<United<R, Other>> {
    checkOneArgument("union", arguments.length, CHAIN_UNIONS);
    return this.combined("union", other, { operation: "union", all: true });
  }

  /**
   * The same as {@link DataFrame.union}.
   *
   * @example
   * ```ts
   * range(2).unionAll(range(1)).count(); // => 3
   * ```
   */
  unionAll<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<United<R, Other>> {
    checkOneArgument("unionAll", arguments.length, CHAIN_UNIONS);
    return this.union(other);
  }

  /**
   * As {@link DataFrame.union}, pairing columns by name. With `allowMissingColumns`, one that a side lacks is NULL
   * there.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1 }]).unionByName(createDataFrame([{ b: 2 }]), true).collect();
   * // => [{ a: 1, b: null }, { a: null, b: 2 }]
   * ```
   */
  unionByName<R, Other, const Allow extends boolean = false>(
    this: DataFrame<R>,
    other: DataFrame<Other>,
    allowMissingColumns?: Allow | { readonly allowMissingColumns?: Allow },
  ): DataFrame<United<R, Other, true extends Allow ? null : never>> {
    const given = namedOrPositional("unionByName", ["allowMissingColumns"], [allowMissingColumns]);
    const byName = { allowMissingColumns: checkBoolean("allowMissingColumns", given.allowMissingColumns ?? false) };
    return this.combined("unionByName", other, { operation: "union", all: true, byName });
  }

  /**
   * The distinct rows that both frames have.
   *
   * @example
   * ```ts
   * range(3).intersect(range(2, 9)).collect(); // => [{ id: 2 }]
   * ```
   */
  intersect(other: DataFrame): DataFrame<Row> {
    return this.combined("intersect", other, { operation: "intersect", all: false });
  }

  /**
   * The rows that both frames have, each as often as the frame with fewer of it does.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, 1, 1] }).intersectAll(createDataFrame({ a: [1, 1] })).count(); // => 2
   * ```
   */
  intersectAll(other: DataFrame): DataFrame<Row> {
    return this.combined("intersectAll", other, { operation: "intersect", all: true });
  }

  /**
   * The distinct rows that the other frame does not have: SQL's `EXCEPT`.
   *
   * @example
   * ```ts
   * range(3).subtract(range(2)).collect(); // => [{ id: 2 }]
   * ```
   */
  subtract(other: DataFrame): DataFrame<Row> {
    return this.combined("subtract", other, { operation: "except", all: false });
  }

  /**
   * SparkR's name for {@link DataFrame.subtract}.
   *
   * @example
   * ```ts
   * range(3).except(range(2)).collect(); // => [{ id: 2 }]
   * ```
   */
  except(other: DataFrame): DataFrame<Row> {
    return this.subtract(other);
  }

  /**
   * The rows that are left when each row of the other frame takes one equal row away.
   *
   * @example
   * ```ts
   * createDataFrame({ a: [1, 1, 1] }).exceptAll(createDataFrame({ a: [1] })).count(); // => 2
   * ```
   */
  exceptAll(other: DataFrame): DataFrame<Row> {
    return this.combined("exceptAll", other, { operation: "except", all: true });
  }

  /**
   * The columns of two frames side by side. Both must come from one frame by choosing or adding columns.
   *
   * @example
   * ```ts
   * const df = createDataFrame([{ a: 1, b: 2 }]);
   * df.select("b").zip(df.select({ c: col("a").plus(2) })).first(); // => { b: 2, c: 3 }
   * ```
   */
  zip<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Joined<R, Other, null, "inner">> {
    return this.derive({ kind: "analyzed", plan: zipPlans(this.relation.plan, relationOf("zip", other).plan) });
  }

  /**
   * Whether both frames take the same steps on the same data, whatever they call their columns.
   *
   * @example
   * ```ts
   * range(3).select({ a: col("id").plus(1) }).sameSemantics(range(3).select({ b: col("id").plus(1) })); // => true
   * ```
   */
  sameSemantics(other: DataFrame): boolean {
    return this.limited(() => samePlan(this.relation.plan, relationOf("sameSemantics", other).plan));
  }

  /**
   * The one value of a frame of one column and at most one row, as a Column for another frame's query.
   *
   * @example
   * ```ts
   * range(5).filter(col("id").gt(range(5).select(avg("id")).scalar())).count(); // => 2
   * ```
   */
  scalar<R>(this: DataFrame<R>): Column<Shape<R>[keyof Shape<R>] | null, never> {
    return new Column({ kind: "subquery", use: "scalar", query: this.relation, values: [] });
  }

  /**
   * Whether the frame has any row, as a Column for another frame's query.
   *
   * @example
   * ```ts
   * range(5).filter(range(0).exists()).count(); // => 0
   * ```
   */
  exists(): Column<boolean, never> {
    return new Column({ kind: "subquery", use: "exists", query: this.relation, values: [] });
  }

  private combined(method: string, other: unknown, how: Omit<SetRelation, "kind" | "left" | "right">): UntypedFrame {
    return this.derive({ kind: "set", left: this.relation, right: relationOf(method, other), ...how });
  }
}
