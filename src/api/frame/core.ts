import { analyze, resolveColumn } from "../../analyzer/analyze.js";
import { runQuery } from "../../engine/execute.js";
import { unsupported } from "../../errors/common.js";
import { withinLimits } from "../../errors/limits.js";
import { schemaOf } from "../../plan/leaves.js";
import type { AnalyzedRelation, Relation } from "../../plan/relation.js";
import type { FrameColumnTerm, Term } from "../../plan/term.js";
import { parseColumnName } from "../../sql/parse.js";
import { SessionState } from "../../sql/session-state.js";
import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { checkString } from "../arguments.js";
import type { FrameRef, Ref } from "../column-types.js";
import { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import type { SparkSession } from "../session.js";
import { sessionOf } from "../sessions.js";
import type { Known } from "../typing/names.js";
import type { Resolve } from "../typing/resolve.js";
import type { OutputName } from "../typing/rows.js";
import { withCaches } from "./cache.js";
import { regexTerm } from "./column-regex.js";

declare const rowType: unique symbol;

/** A frame that fits every frame type, so that the declared return type alone says what a result is. */
export type UntypedFrame = DataFrame<never>;

/**
 * What a DataFrame is made of, and what it knows without running. Its other methods are added topic by topic, in the
 * classes that extend this one.
 *
 * A method whose types hang on the row takes it from `this`, not from the class. That keeps the class covariant, so
 * that every frame is assignable to plain `DataFrame`.
 */
export abstract class FrameCore<out Row> {
  /** @hidden */
  declare readonly [rowType]: Row;

  /** @internal */
  readonly state: SessionState;

  /** @internal */
  readonly relation: AnalyzedRelation;

  /**
   * Analyses `relation`, so that a wrong name or type is raised by the call that introduced it.
   *
   * @internal
   */
  constructor(state: SessionState, relation: Relation) {
    if (!(state instanceof SessionState)) throw unsupported("new DataFrame", "Use createDataFrame(rows).");
    this.state = state;
    this.relation = this.limited(() => analyze(relation, state));
  }

  /**
   * The session that made this frame.
   *
   * @example
   * ```ts
   * spark.range(1).sparkSession === spark; // => true
   * ```
   */
  get sparkSession(): SparkSession {
    return sessionOf(this.state);
  }

  /**
   * The columns' names and types.
   *
   * @example
   * ```ts
   * range(1).schema.simpleString(); // => "struct<id:bigint>"
   * ```
   */
  get schema(): StructType {
    return schemaOf(this.relation.plan.output);
  }

  /**
   * The columns' names, in order.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).columns; // => ["a", "b"]
   * ```
   */
  get columns(): string[] {
    return this.relation.plan.output.map(({ name }) => name);
  }

  /**
   * Each column's name with the text of its type.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).dtypes; // => [["a", "bigint"], ["b", "string"]]
   * ```
   */
  get dtypes(): [name: string, type: string][] {
    return this.relation.plan.output.map(({ name, type }) => [name, type.simpleString()]);
  }

  /**
   * SparkR's name for {@link DataFrame.columns}.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).colnames(); // => ["a", "b"]
   * ```
   */
  colnames(): string[] {
    return this.columns;
  }

  /**
   * The number of columns, as in SparkR.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).ncol(); // => 2
   * ```
   */
  ncol(): number {
    return this.relation.plan.output.length;
  }

  /**
   * A column of this very frame: Python's `df.x` and R's `df$x`. It tells the sides of a join apart.
   *
   * @example
   * ```ts
   * const [left, right] = [range(3), range(2)];
   * left.join(right, left.col("id").gt(right.col("id"))).count(); // => 3
   * ```
   */
  col<R, const N extends string>(
    this: DataFrame<R>,
    name: N & Known<N, R>,
  ): Column<FrameRef<N, Resolve<Ref<N>, R>>, never, OutputName<N>> {
    return new Column(this.columnTerm(checkString("The name in col", name)));
  }

  /**
   * The columns whose whole names match a Java regular expression, given in backticks.
   *
   * @example
   * ```ts
   * const df = createDataFrame([{ x1: 1, x2: 2, y: 3 }]);
   * df.select(df.colRegex("`x\\d`")).columns; // => ["x1", "x2"]
   * ```
   */
  colRegex(pattern: string): Column<unknown, never> {
    const term = regexTerm(checkString("The pattern of colRegex", pattern), this.state.settings);
    return new Column(term ?? this.columnTerm(pattern));
  }

  /**
   * The names and types of the columns, with nothing computed. `console.log` prints the same.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).toString(); // => "DataFrame[a: bigint, b: string]"
   * ```
   */
  toString(): string {
    return `DataFrame[${this.dtypes.map(([name, type]) => `${name}: ${type}`).join(", ")}]`;
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "DataFrame";
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** @internal */
  derive(relation: Relation): UntypedFrame {
    const Frame = this.constructor as new (state: SessionState, relation: Relation) => UntypedFrame;
    return new Frame(this.state, relation);
  }

  /** @internal */
  project(items: readonly Term[]): UntypedFrame {
    return this.derive({ kind: "select", input: this.relation, items });
  }

  /** @internal */
  columnTerm(name: string): Term {
    return resolveColumn(this.relation, parseColumnName(name), this.state);
  }

  /**
   * A term for each column, which holds whatever the columns are called.
   *
   * @internal
   */
  columnTerms(): FrameColumnTerm[] {
    return this.relation.plan.output.map((attribute) => ({ kind: "frameColumn", attribute, owner: this.relation }));
  }

  /**
   * Runs the query, as far as the result is read.
   *
   * @internal
   */
  batches(): Iterable<Batch> {
    return runQuery(withCaches(this.relation.plan), this.state.settings.limits);
  }

  /**
   * Does work under the session's limits.
   *
   * @internal
   */
  limited<T>(work: () => T): T {
    return withinLimits(work, this.state.settings.limits);
  }
}
