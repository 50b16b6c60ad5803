import type {
  AnyColumn,
  ColumnOrLiteral,
  ColumnOrName,
  Computed,
  Flattened,
  Lit,
  NotNull,
  Unmatched,
  ValueOf,
} from "../../column-types.js";
import type { FirstPresent } from "./result-types.js";
import { asCondition, asLiteral, flatten, invoke, invokeAll } from "../invoke.js";

/**
 * `value` where the condition is true. Go on with `.when(...)`, and end with `.otherwise(...)` or leave the rest NULL.
 * A string is text here, not a column's name.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 5 }]).select(when(col("x").gt(9), "big").otherwise("small").alias("r")).first(); // => { r: "small" }
 * ```
 * @group Conditional functions
 */
export function when<const C extends AnyColumn, const V extends ColumnOrLiteral>(
  condition: C,
  value: V,
): Computed<ValueOf<Lit<V>> | Unmatched, C | Lit<V>> {
  return invoke("when", asCondition("when", condition), asLiteral(value));
}

/**
 * SparkR's name for `when(test, yes).otherwise(no)`. A NULL test gives `no`.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 5 }]).select(ifelse(col("x").gt(0), "up", "down").alias("r")).first(); // => { r: "up" }
 * ```
 * @group Conditional functions
 */
export function ifelse<const C extends AnyColumn, const Yes extends ColumnOrLiteral, const No extends ColumnOrLiteral>(
  test: C,
  yes: Yes,
  no: No,
): Computed<ValueOf<Lit<Yes | No>>, C | Lit<Yes | No>> {
  return invoke("when", asCondition("ifelse", test), asLiteral(yes), asLiteral(no));
}

/**
 * The first of the values that is not NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: null, b: 2 }], "a int, b int").select(coalesce("a", "b").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Conditional functions
 */
export function coalesce<const Args extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...values: Args
): Computed<FirstPresent<Args>, Flattened<Args>> {
  return invokeAll("coalesce", flatten(values));
}

/**
 * The largest of two or more values in a row. NULLs are skipped.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: 2 }]).select(greatest("a", "b").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Conditional functions
 */
export function greatest<const Args extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...values: Args
): Computed<FirstPresent<Args>, Flattened<Args>> {
  return invokeAll("greatest", flatten(values));
}

/**
 * The smallest of two or more values in a row. NULLs are skipped.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: 2 }]).select(least("a", "b").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Conditional functions
 */
export function least<const Args extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...values: Args
): Computed<FirstPresent<Args>, Flattened<Args>> {
  return invokeAll("least", flatten(values));
}

/**
 * `value`, or `fallback` where it is NULL.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: null, b: 2 }], "a int, b int").select(nvl("a", "b").alias("r")).first(); // => { r: 2 }
 * ```
 * @group Conditional functions
 */
export function nvl<const A extends ColumnOrName, const B extends ColumnOrName>(
  value: A,
  fallback: B,
): Computed<NotNull<ValueOf<A>> | ValueOf<B>, A | B> {
  return invoke("nvl", value, fallback);
}

/**
 * The same as {@link nvl}, under its own generated column name.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: 2 }]).select(ifnull("a", "b").alias("r")).first(); // => { r: 1 }
 * ```
 * @group Conditional functions
 */
export function ifnull<const A extends ColumnOrName, const B extends ColumnOrName>(
  value: A,
  fallback: B,
): Computed<NotNull<ValueOf<A>> | ValueOf<B>, A | B> {
  return invoke("ifnull", value, fallback);
}

/**
 * `present` where `test` is not NULL, else `absent`.
 *
 * @example
 * ```ts
 * createDataFrame([{ x: 1 }]).select(nvl2("x", lit("some"), lit("none")).alias("r")).first(); // => { r: "some" }
 * ```
 * @group Conditional functions
 */
export function nvl2<const T extends ColumnOrName, const A extends ColumnOrName, const B extends ColumnOrName>(
  test: T,
  present: A,
  absent: B,
): Computed<ValueOf<A | B>, T | A | B> {
  return invoke("nvl2", test, present, absent);
}
