import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { callTerm, type StarTerm } from "../../plan/term.js";
import { parseExpression } from "../../sql/parse.js";
import type { StructType } from "../../types/data-type.js";
import { checkNames, checkString, entriesOf, flatten, isPlainObject, wrongArgument } from "../arguments.js";
import type { AnyColumn, ColumnOrName, UsesOf, ValueOf } from "../column-types.js";
import { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { aliased, toColumnTerm } from "../to-term.js";
import { toSchema } from "../to-type.js";
import type { RowOfText } from "../typing/ddl.js";
import type { Known, Reachable } from "../typing/names.js";
import type {
  Defines,
  Dropping,
  Mutated,
  NamedColumns,
  Reads,
  Renamed,
  RenamedAtOnce,
  Selected,
  Selection,
  Titled,
  WithColumn,
} from "../typing/rows.js";
import type { UntypedFrame } from "./core.js";
import { FrameDisplay } from "./display.js";
import { ownColumns, renamedColumns } from "./own-columns.js";
import { reconciledColumns } from "./reconcile.js";
import { namedTerms, selectionTerms } from "./selection.js";

const ALL_COLUMNS: StarTerm = { kind: "star", qualifier: [] };

/** The methods that choose, add and rename a frame's columns. */
export abstract class FrameColumns<out Row, Dropped extends string> extends FrameDisplay<Row> {
  /**
   * A frame of just these columns: names, Columns, lists of them, or objects that name them.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).select("b", { next: col("a").plus(1) }).first(); // => { b: 2, next: 2 }
   * ```
   */
  select<R, D extends string, const Items extends readonly Selection[]>(
    this: DataFrame<R, D>,
    ...columns: Items & Known<Reads<Items[number]>, R, Defines<Items[number]>>
  ): DataFrame<Selected<R, Items>, Reachable<R, D>> {
    return this.project(selectionTerms("select", columns));
  }

  /**
   * As {@link DataFrame.select}, with each column written in SQL.
   *
   * @example
   * ```ts
   * range(3, 4).selectExpr("id * 2 as twice").first(); // => { twice: 6 }
   * ```
   */
  selectExpr(...expressions: (string | readonly string[])[]): DataFrame {
    return this.project(
      checkNames("An argument of selectExpr", flatten(expressions)).map((text) => parseExpression(text)),
    );
  }

  /**
   * Adds a column at the end, or replaces the one of that name where it stands.
   *
   * @example
   * ```ts
   * range(3, 4).withColumn("twice", col("id").multiply(2)).first(); // => { id: 3, twice: 6 }
   * ```
   */
  withColumn<R, D extends string, const N extends string, C extends AnyColumn>(
    this: DataFrame<R, D>,
    name: N,
    column: C & Known<UsesOf<C>, R>,
  ): DataFrame<WithColumn<R, N, ValueOf<C>>, D> {
    checkString("The name in withColumn", name);
    if (!(column instanceof Column)) {
      throw wrongArgument("The value in withColumn", "a Column, such as col(name) or lit(constant)", column);
    }
    return this.withNamed("withColumn", new Map([[name, column]]));
  }

  /**
   * Adds or replaces several columns. A value that is no Column is a constant. A `Map` keeps names that are numbers in
   * their order, as an object does not.
   *
   * @example
   * ```ts
   * range(1).withColumns({ next: col("id").plus(1), unit: "m" }).first(); // => { id: 0, next: 1, unit: "m" }
   * ```
   */
  withColumns<R, D extends string, const Columns extends NamedColumns = NamedColumns>(
    this: DataFrame<R, D>,
    columns: (Columns & Known<Reads<Columns>, R, Defines<Columns>>) | ReadonlyMap<string, AnyColumn>,
  ): DataFrame<Mutated<R, Columns>, D> {
    return this.withNamed("withColumns", columns);
  }

  /**
   * SparkR's name for {@link DataFrame.withColumns}.
   *
   * @example
   * ```ts
   * range(2).mutate({ place: over(rowNumber(), windowOrderBy(desc("id"))) }).collect();
   * // => [{ id: 1, place: 1 }, { id: 0, place: 2 }]
   * ```
   */
  mutate<R, D extends string, const Columns extends NamedColumns>(
    this: DataFrame<R, D>,
    columns: Columns & Known<Reads<Columns>, R, Defines<Columns>>,
  ): DataFrame<Mutated<R, Columns>, D> {
    return this.withNamed("mutate", columns);
  }

  /**
   * Leaves columns out. A name that the frame does not have is passed over.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).drop("a", "z").first(); // => { b: 2 }
   * ```
   */
  drop<R, D extends string, const Items extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
    this: DataFrame<R, D>,
    ...columns: Items
  ): DataFrame<Dropping<R, Items>, Reachable<R, D>> {
    const dropped = flatten(columns).map((c) => (typeof c === "string" ? c : toColumnTerm("An argument of drop", c)));
    return this.derive({ kind: "drop", input: this.relation, columns: dropped });
  }

  /**
   * Renames a column, if the frame has it.
   *
   * @example
   * ```ts
   * range(1).withColumnRenamed("id", "key").first(); // => { key: 0 }
   * ```
   */
  withColumnRenamed<R, D extends string, const From extends string, const To extends string>(
    this: DataFrame<R, D>,
    existing: From,
    name: To,
  ): DataFrame<Renamed<R, [From, To]>, Reachable<R, D>> {
    return this.renamed("withColumnRenamed", [[existing, name]]);
  }

  /**
   * Renames columns one after another, given as `{ old: "new" }`. A name that the frame does not have is passed over.
   *
   * @example
   * ```ts
   * range(1).withColumnsRenamed({ id: "key" }).first(); // => { key: 0 }
   * ```
   */
  withColumnsRenamed<R, D extends string, const Names extends Readonly<Record<string, string>>>(
    this: DataFrame<R, D>,
    names: Names,
  ): DataFrame<
    Renamed<R, { [From in keyof Names & string]: [From, Names[From]] }[keyof Names & string]>,
    Reachable<R, D>
  >;
  /** Takes the names in a `Map`. */
  withColumnsRenamed(names: ReadonlyMap<string, string>): DataFrame;
  withColumnsRenamed(names: unknown): DataFrame {
    return this.renamed("withColumnsRenamed", entriesOf("The argument of withColumnsRenamed", names));
  }

  /**
   * Renames columns all at once, given as `{ new: "old" }` as in SparkR. The old ones must exist.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).rename({ b: "a", a: "b" }).first(); // => { b: 1, a: 2 }
   * ```
   */
  rename<R, D extends string, const Names extends Readonly<Record<string, ColumnOrName>>>(
    this: DataFrame<R, D>,
    names: Names & Known<UsesOf<Names[keyof Names]>, R>,
  ): DataFrame<RenamedAtOnce<R, Names>, Reachable<R, D>> {
    return this.project(renamedColumns(this, entriesOf("The argument of rename", names)));
  }

  /**
   * Gives every column a new name, by position.
   *
   * @example
   * ```ts
   * createDataFrame([[1, 2]]).toDF("a", "b").first(); // => { a: 1, b: 2 }
   * ```
   */
  toDF<const Names extends readonly (string | readonly string[])[]>(...names: Names): DataFrame<Titled<Names>, string> {
    const given = checkNames("A name in toDF", flatten(names));
    if (given.length !== this.ncol()) {
      const message = `toDF has ${given.length} names for the ${this.ncol()} columns ${this.columns.join(", ")}.`;
      throw new MullionError("ASSIGNMENT_ARITY_MISMATCH", message);
    }
    return this.project(this.columnTerms().map((term, index) => aliased(term, given[index])));
  }

  /**
   * Fits the frame to a schema by name: orders and casts the columns, drops the others, and fills absent ones with
   * NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: 2 }]).to("b string, c int").first(); // => { b: "2", c: null }
   * ```
   */
  to<const Schema extends StructType | string>(
    schema: Schema,
  ): DataFrame<Schema extends string ? RowOfText<Schema> : unknown, string> {
    return this.project(reconciledColumns(this, toSchema("The schema of to", schema)));
  }

  /**
   * Replaces the metadata of a column.
   *
   * @example
   * ```ts
   * range(1).withMetadata("id", { unit: "m" }).schema.fields[0].metadata; // => { unit: "m" }
   * ```
   */
  withMetadata(name: string, metadata: Readonly<Record<string, unknown>>): DataFrame<Row, Dropped> {
    if (!isPlainObject(metadata)) throw wrongArgument("Metadata", "an object", metadata);
    const [column] = ownColumns(this, "withMetadata", [checkString("The name in withMetadata", name)]);
    const value = { ...aliased(column, name), metadata: { ...metadata } };
    return this.derive({ kind: "withColumns", input: this.relation, columns: [[name, value]] });
  }

  /**
   * Adds a column that numbers the rows from 0.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "x" }, { a: "y" }]).zipWithIndex().toColumns(); // => { a: ["x", "y"], index: [0, 1] }
   * ```
   */
  zipWithIndex<R, D extends string, const N extends string = "index">(
    this: DataFrame<R, D>,
    name?: N,
  ): DataFrame<WithColumn<R, N, number>, D> {
    const index = aliased(
      callTerm("monotonically_increasing_id"),
      checkString("The name in zipWithIndex", name ?? "index"),
    );
    return this.project([ALL_COLUMNS, index]);
  }

  /**
   * Each row as JSON text, in a frame with the one column `value`. NULLs are left out.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 1, b: "x" }]).toJSON().first(); // => { value: '{"a":1,"b":"x"}' }
   * ```
   */
  toJSON(): DataFrame<{ value: string }>;
  toJSON(key?: unknown): DataFrame<{ value: string }> {
    // JSON.stringify calls any method of this name, with a key.
    if (typeof key === "string") throw unsupported("JSON.stringify of a DataFrame", "Give it df.collect().");
    return this.project([aliased(callTerm("to_json", callTerm("struct", ALL_COLUMNS)), "value")]);
  }

  private withNamed(method: string, columns: unknown): UntypedFrame {
    return this.derive({ kind: "withColumns", input: this.relation, columns: namedTerms(method, columns) });
  }

  private renamed(method: string, pairs: readonly (readonly [unknown, unknown])[]): UntypedFrame {
    const name = (given: unknown): string => checkString(`A name in ${method}`, given);
    const renames = pairs.map(([from, to]) => [name(from), name(to)] as const);
    return this.derive({ kind: "rename", input: this.relation, renames });
  }
}
