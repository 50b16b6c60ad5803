import { unsupported } from "../errors/common.js";
import { MullionError } from "../errors/mullion-error.js";
import type { Term } from "../plan/term.js";
import type { DataType } from "../types/data-type.js";
import { checkFunction, checkNames, flatten, isPlainObject, wrongArgument } from "./arguments.js";
import type { AnyColumn, ColumnOrLiteral, Lit, Matched, NullIf, UsesOf, ValueOf, Windowed } from "./column-types.js";
import { ColumnOrdering } from "./column/ordering.js";
import type { UntypedColumn } from "./column/term-holder.js";
import { castTerm, toConditionTerm, toLiteralTerm, tryCastTerm } from "./to-term.js";
import { toType } from "./to-type.js";
import type { ValueOfType } from "./typing/ddl.js";
import type { WindowSpec } from "./window-spec.js";

/**
 * An expression over a frame's columns. It computes nothing until a frame that uses it runs an action.
 *
 * @typeParam T - The type of its values.
 * @typeParam Uses - The names of the columns that it reads, which a frame checks against its own.
 * @typeParam Name - Its own name, where the types know it.
 * @example
 * ```ts
 * const total = col("price").multiply(col("count")).alias("total");
 * createDataFrame([{ price: 2.5, count: 4 }]).select(total).first(); // => { total: 10 }
 * ```
 * @group Column
 */
export class Column<
  out T = unknown,
  out Uses extends string = string,
  out Name extends string = string,
> extends ColumnOrdering<T, Uses, Name> {
  /**
   * Names the column. A last object may give it `metadata`.
   *
   * @example
   * ```ts
   * range(1).select(col("id").alias("key")).columns; // => ["key"]
   * ```
   */
  alias<const N extends string>(name: N, options?: { metadata?: Record<string, unknown> }): Column<T, Uses, N>;
  /** Names each of the columns of a generator, such as `posexplode`. */
  alias(...names: (string | readonly string[])[]): Column<unknown, Uses>;
  alias(...args: unknown[]): AnyColumn {
    return this.named(args);
  }

  /**
   * The same as {@link Column.alias}.
   *
   * @example
   * ```ts
   * range(1).select(col("id").name("key")).columns; // => ["key"]
   * ```
   */
  name<const N extends string>(name: N, options?: { metadata?: Record<string, unknown> }): Column<T, Uses, N>;
  /** Names each of the columns of a generator. */
  name(...names: (string | readonly string[])[]): Column<unknown, Uses>;
  name(...args: unknown[]): AnyColumn {
    return this.named(args);
  }

  /**
   * Converts to another type. A value that does not convert is an error, or NULL with ANSI mode off.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "12" }]).select(col("a").cast("int")).first(); // => { a: 12 }
   * ```
   */
  cast<const D extends DataType | string>(dataType: D): Column<ValueOfType<D> | NullIf<T>, Uses, Name> {
    return this.derive(castTerm(this.term, toType("The type in cast", dataType)));
  }

  /**
   * The same as {@link Column.cast}.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 12 }]).select(col("a").astype("string")).first(); // => { a: "12" }
   * ```
   */
  astype<const D extends DataType | string>(dataType: D): Column<ValueOfType<D> | NullIf<T>, Uses, Name> {
    return this.cast(dataType);
  }

  /**
   * Converts to another type, with NULL for a value that does not convert.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "twelve" }]).select(col("a").tryCast("int")).first(); // => { a: null }
   * ```
   */
  tryCast<const D extends DataType | string>(dataType: D): Column<ValueOfType<D> | null, Uses, Name> {
    return this.derive(tryCastTerm(this.term, toType("The type in tryCast", dataType)));
  }

  /**
   * The same as {@link Column.tryCast}.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "12" }]).select(col("a").try_cast("int")).first(); // => { a: 12 }
   * ```
   */
  try_cast<const D extends DataType | string>(dataType: D): Column<ValueOfType<D> | null, Uses, Name> {
    return this.tryCast(dataType);
  }

  /**
   * Adds a branch to a chain that the function `when` began. The first condition that holds decides.
   *
   * @example
   * ```ts
   * const size = when(col("id").lt(1), "none").when(col("id").lt(2), "one");
   * range(3).select({ size }).toColumns(); // => { size: ["none", "one", null] }
   * ```
   */
  when<C extends AnyColumn, const V extends ColumnOrLiteral>(
    condition: C,
    value: V,
  ): Column<T | ValueOf<Lit<V>>, Uses | UsesOf<C | Lit<V>>> {
    return this.continued("when", [toConditionTerm("when", condition), toLiteralTerm(value)]);
  }

  /**
   * Ends a chain of `when` with the value for rows that meet no condition.
   *
   * @example
   * ```ts
   * range(2).select({ size: when(col("id").lt(1), "none").otherwise("some") }).toColumns();
   * // => { size: ["none", "some"] }
   * ```
   */
  otherwise<const V extends ColumnOrLiteral>(value: V): Column<Matched<T> | ValueOf<Lit<V>>, Uses | UsesOf<Lit<V>>> {
    return this.continued("otherwise", [toLiteralTerm(value)]);
  }

  /**
   * Computes this window function or aggregate for each row, over the rows that `window` gives it.
   *
   * @example
   * ```ts
   * range(1, 4).select({ total: sum("id").over(Window.orderBy("id")) }).toColumns(); // => { total: [1, 3, 6] }
   * ```
   */
  over<W extends string = never, Empty = null>(
    window: WindowSpec<W, Empty>,
  ): Column<Windowed<T, NoInfer<Empty>>, NoInfer<Uses | W>> {
    const spec = (window as Partial<WindowSpec<W, Empty>> | null | undefined)?.term;
    if (spec === undefined || !("partitionBy" in spec)) {
      throw wrongArgument("The argument of over", 'a window spec, such as Window.partitionBy("a")', window);
    }
    return this.derive({ kind: "window", callee: this.term, spec });
  }

  /**
   * Applies a function to this Column, so that steps of your own read as a chain.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: " x " }]).select({ r: col("a").transform(trim).transform(upper) }).first(); // => { r: "X" }
   * ```
   */
  transform<Result>(fn: (column: Column<T, Uses, Name>) => Result): Result {
    checkFunction("The argument of transform", fn);
    return fn(this);
  }

  /** @internal */
  outer(): never {
    throw unsupported("Column.outer", "Write the correlated subquery in SQL.");
  }

  private named(args: readonly unknown[]): UntypedColumn {
    const last = args.at(-1);
    const options = isPlainObject(last) ? last : undefined;
    const names = checkNames("An alias", flatten(options || last === undefined ? args.slice(0, -1) : args));
    if (names.length === 0) throw wrongArgument("An alias", "a string", undefined);
    const metadata = options?.metadata;
    if (metadata !== undefined && !isPlainObject(metadata)) throw wrongArgument("Metadata", "an object", metadata);
    if (metadata !== undefined && names.length > 1) {
      throw new MullionError("ONLY_ALLOWED_FOR_SINGLE_COLUMN", "Metadata can go with one alias only.");
    }
    return this.derive({ kind: "alias", child: this.term, names, metadata: metadata && { ...metadata } });
  }

  private continued(method: string, terms: readonly Term[]): UntypedColumn {
    const chain = this.term;
    if (chain.kind !== "call" || chain.name !== "when" || chain.args.length % 2 === 1) {
      throw new MullionError(
        "INVALID_WHEN_USAGE",
        `${method} continues a chain that the function when began, and that otherwise has not ended.`,
      );
    }
    return this.derive({ ...chain, args: [...chain.args, ...terms] });
  }
}
