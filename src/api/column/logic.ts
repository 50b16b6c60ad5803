import { callTerm } from "../../plan/term.js";
import { checkGiven, checkOneArgument, flatten } from "../arguments.js";
import type { AnyColumn, ColumnOrLiteral, Flattened, Lit, LiteralValue, NullIf, UsesOf } from "../column-types.js";
import type { Column } from "../column.js";
import { toLiteralTerm } from "../to-term.js";
import { type Binary, ColumnArithmetic } from "./arithmetic.js";
import { isSubquery, type Subquery } from "./subquery.js";

/** A Column's comparisons and logic. */
export abstract class ColumnLogic<out T, out Uses extends string, out Name extends string> extends ColumnArithmetic<
  T,
  Uses,
  Name
> {
  /**
   * Python's `==`: NULL if either side is. A string is text here; pass `col(name)` for a column.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").eq(2) }).first(); // => { r: false }
   * ```
   */
  eq<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("=", other);
  }

  /**
   * Python's `!=`: NULL if either side is.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").neq(2) }).first(); // => { r: true }
   * ```
   */
  neq<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.derive(callTerm("not", this.eq(other).term));
  }

  /**
   * Whether this column is less than `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").lt(2) }).first(); // => { r: false }
   * ```
   */
  lt<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("<", other);
  }

  /**
   * Whether this column is at most `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").lte(2) }).first(); // => { r: false }
   * ```
   */
  lte<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("<=", other);
  }

  /**
   * Whether this column is greater than `other`. NaN is greater than every number.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").gt(2) }).first(); // => { r: true }
   * ```
   */
  gt<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate(">", other);
  }

  /**
   * Whether this column is at least `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").gte(2) }).first(); // => { r: true }
   * ```
   */
  gte<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate(">=", other);
  }

  /**
   * SQL's `<=>`: equality in which NULL equals NULL, and which is never NULL itself.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: null }], "a int").select({ r: col("a").eqNullSafe(null) }).first(); // => { r: true }
   * ```
   */
  eqNullSafe<const V extends ColumnOrLiteral>(other: V): Column<boolean, Uses | UsesOf<Lit<V>>> {
    return this.operate("<=>", other);
  }

  /**
   * Python's `&`, with SQL's three-valued logic. JavaScript's `&&` would silently keep only its right side.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").gt(1).and(col("a").lt(5)) }).first(); // => { r: false }
   * ```
   */
  and<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    checkOneArgument("and", arguments.length, "Chain the calls, as in a.and(b).and(c).");
    return this.operate("and", other);
  }

  /**
   * Python's `|`, with SQL's three-valued logic. JavaScript's `||` would silently keep only its left side.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").lt(1).or(col("a").gt(5)) }).first(); // => { r: true }
   * ```
   */
  or<const V extends ColumnOrLiteral>(other: V): Binary<boolean, T, Uses, V> {
    checkOneArgument("or", arguments.length, "Chain the calls, as in a.or(b).or(c).");
    return this.operate("or", other);
  }

  /**
   * Python's `~`: the opposite truth value, and NULL for NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: true }]).select({ r: col("a").not() }).first(); // => { r: false }
   * ```
   */
  not(): Column<boolean | NullIf<T>, Uses> {
    return this.operate("not");
  }

  /**
   * Whether the value lies from `lowerBound` to `upperBound`, both included.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").between(1, 7) }).first(); // => { r: true }
   * ```
   */
  between<const L extends ColumnOrLiteral, const U extends ColumnOrLiteral>(
    lowerBound: L,
    upperBound: U,
  ): Binary<boolean, T, Uses, L | U> {
    checkGiven("The upper bound of between", upperBound);
    return this.derive(callTerm("and", this.gte(lowerBound).term, this.lte(upperBound).term));
  }

  /**
   * Whether the value is among `values`, which may come as one array, or among the rows of a DataFrame.
   * Without a match, a NULL among them makes the result NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: 7 }]).select({ r: col("a").isin(5, 7) }).first(); // => { r: true }
   * range(9).filter(col("id").isin(range(2))).count(); // => 2
   * ```
   */
  isin<const V extends readonly ColumnOrLiteral[]>(...values: V): Binary<boolean, T, Uses, Flattened<V>>;
  /** Whether the value is in a `Set`, or among the rows of a DataFrame. */
  isin(values: ReadonlySet<LiteralValue> | Subquery): Column<boolean | null, Uses>;
  isin(...values: unknown[]): AnyColumn {
    const [first] = values;
    if (values.length === 1 && isSubquery(first)) {
      const isTuple = this.term.kind === "call" && this.term.name === "struct";
      const tested = isTuple ? this.term.args : [this.term];
      return this.derive({ kind: "subquery", use: "in", query: first.relation, values: tested });
    }
    const list = first instanceof Set && values.length === 1 ? [...(first as Set<unknown>)] : flatten(values);
    return this.derive({ kind: "call", name: "in", args: [this.term, ...list.map(toLiteralTerm)] });
  }

  /**
   * Whether the value is NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: null }], "a int").select({ r: col("a").isNull() }).first(); // => { r: true }
   * ```
   */
  isNull(): Column<boolean, Uses> {
    return this.operate("isnull");
  }

  /**
   * Whether the value is anything but NULL.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: null }], "a int").select({ r: col("a").isNotNull() }).first(); // => { r: false }
   * ```
   */
  isNotNull(): Column<boolean, Uses> {
    return this.operate("isnotnull");
  }

  /**
   * Whether the value is NaN. NULL is not.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: NaN }]).select({ r: col("a").isNaN() }).first(); // => { r: true }
   * ```
   */
  isNaN(): Column<boolean, Uses> {
    return this.operate("isnan");
  }
}
