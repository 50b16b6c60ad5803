import { callTerm } from "../../plan/term.js";
import type { Arithmetic, ColumnOrLiteral, Lit, NullIf, NumberLike, UsesOf, ValueOf } from "../column-types.js";
import type { Column } from "../column.js";
import { toLiteralTerm } from "../to-term.js";
import { TermHolder, type UntypedColumn } from "./term-holder.js";

/**
 * A Column of type `Result` made from one of type `T` and the operand `Other`, NULL where either is.
 *
 * @group Type helpers
 */
export type Binary<Result, T, Uses extends string, Other> = Column<
  Result | NullIf<T | ValueOf<Lit<Other>>>,
  Uses | UsesOf<Lit<Other>>
>;

/** A Column's arithmetic. */
export abstract class ColumnArithmetic<out T, out Uses extends string, out Name extends string> extends TermHolder<
  T,
  Uses,
  Name
> {
  /** @internal */
  protected operate(name: string, ...operands: unknown[]): UntypedColumn {
    return this.derive(callTerm(name, this.term, ...operands.map(toLiteralTerm)));
  }

  /**
   * Spark's `+`. It also moves a date by days, and a date or a timestamp by an interval.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").plus(2) }).first(); // => { r: 9 }
   * ```
   */
  plus<const V extends ColumnOrLiteral>(other: V): Binary<Arithmetic<"+", T, ValueOf<Lit<V>>>, T, Uses, V> {
    return this.operate("+", other);
  }

  /**
   * Spark's `-`. The difference of two dates or timestamps is an interval.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").minus(2) }).first(); // => { r: 5 }
   * ```
   */
  minus<const V extends ColumnOrLiteral>(other: V): Binary<Arithmetic<"-", T, ValueOf<Lit<V>>>, T, Uses, V> {
    return this.operate("-", other);
  }

  /**
   * Spark's `*`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").multiply(2) }).first(); // => { r: 14 }
   * ```
   */
  multiply<const V extends ColumnOrLiteral>(other: V): Binary<Arithmetic<"*", T, ValueOf<Lit<V>>>, T, Uses, V> {
    return this.operate("*", other);
  }

  /**
   * Spark's `/`. Whole numbers give a double. Dividing by zero is an error, or NULL with ANSI mode off.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").divide(2) }).first(); // => { r: 3.5 }
   * ```
   */
  divide<const V extends ColumnOrLiteral>(other: V): Binary<Arithmetic<"/", T, ValueOf<Lit<V>>>, T, Uses, V> {
    return this.operate("/", other);
  }

  /**
   * Spark's `%`: the remainder, which has the sign of this column.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: -7 }]).select({ r: col("a").mod(2) }).first(); // => { r: -1 }
   * ```
   */
  mod<const V extends ColumnOrLiteral>(other: V): Binary<Arithmetic<"%", T, ValueOf<Lit<V>>>, T, Uses, V> {
    return this.operate("%", other);
  }

  /**
   * Python's `**`: this column to the power of `other`, as a double.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").pow(2) }).first(); // => { r: 49 }
   * ```
   */
  pow<const V extends ColumnOrLiteral>(other: V): Binary<number, T, Uses, V> {
    return this.operate("power", other);
  }

  /**
   * Spark's unary `-`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").negate() }).first(); // => { r: -7 }
   * ```
   */
  negate(): Column<NumberLike<T> | NullIf<T>, Uses> {
    return this.operate("negative");
  }

  /**
   * The bits that are set in both whole numbers.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 6 }]).select({ r: col("a").bitwiseAND(3) }).first(); // => { r: 2 }
   * ```
   */
  bitwiseAND<const V extends ColumnOrLiteral>(other: V): Binary<number, T, Uses, V> {
    return this.operate("&", other);
  }

  /**
   * The bits that are set in either whole number.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 6 }]).select({ r: col("a").bitwiseOR(3) }).first(); // => { r: 7 }
   * ```
   */
  bitwiseOR<const V extends ColumnOrLiteral>(other: V): Binary<number, T, Uses, V> {
    return this.operate("|", other);
  }

  /**
   * The bits that are set in just one of two whole numbers.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 6 }]).select({ r: col("a").bitwiseXOR(3) }).first(); // => { r: 5 }
   * ```
   */
  bitwiseXOR<const V extends ColumnOrLiteral>(other: V): Binary<number, T, Uses, V> {
    return this.operate("^", other);
  }
}
