import type { AnyColumn, ColumnOrLiteral, ItemOf, Lit, NullIf, TextLike, UsesOf, ValueOf } from "../column-types.js";
import type { Column } from "../column.js";
import { checkGiven, checkNames, checkString, flatten } from "../arguments.js";
import { toLiteralTerm } from "../to-term.js";
import type { Binary } from "./arithmetic.js";
import { ColumnLogic } from "./logic.js";

/** The methods that look inside a Column's values: into text, arrays, maps and structs. */
export abstract class ColumnContents<out T, out Uses extends string, out Name extends string> extends ColumnLogic<
  T,
  Uses,
  Name
> {
  /**
   * Whether the text holds `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").contains("an") }).first(); // => { r: true }
   * ```
   */
  contains<const V extends AnyColumn | string | Uint8Array>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("contains", other);
  }

  /**
   * Whether the text begins with `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").startswith("pa") }).first(); // => { r: true }
   * ```
   */
  startswith<const V extends AnyColumn | string | Uint8Array>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("startswith", other);
  }

  /**
   * The same as {@link Column.startswith}.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").startsWith("ne") }).first(); // => { r: false }
   * ```
   */
  startsWith<const V extends AnyColumn | string | Uint8Array>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("startswith", other);
  }

  /**
   * Whether the text ends with `other`.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").endswith("ne") }).first(); // => { r: true }
   * ```
   */
  endswith<const V extends AnyColumn | string | Uint8Array>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("endswith", other);
  }

  /**
   * The same as {@link Column.endswith}.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").endsWith("pa") }).first(); // => { r: false }
   * ```
   */
  endsWith<const V extends AnyColumn | string | Uint8Array>(other: V): Binary<boolean, T, Uses, V> {
    return this.operate("endswith", other);
  }

  /**
   * Whether the whole text fits a SQL pattern, in which `_` is any character and `%` any run of them.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").like("p_n%") }).first(); // => { r: true }
   * ```
   */
  like<const V extends AnyColumn | string>(pattern: V): Binary<boolean, T, Uses, V> {
    return this.operate("like", pattern);
  }

  /**
   * As {@link Column.like}, in any letter case.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").ilike("P%") }).first(); // => { r: true }
   * ```
   */
  ilike<const V extends AnyColumn | string>(pattern: V): Binary<boolean, T, Uses, V> {
    return this.operate("ilike", pattern);
  }

  /**
   * Whether a Java regular expression matches somewhere in the text.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").rlike("n.$") }).first(); // => { r: true }
   * ```
   */
  rlike<const V extends AnyColumn | string>(pattern: V): Binary<boolean, T, Uses, V> {
    return this.operate("rlike", pattern);
  }

  /**
   * `length` characters from `startPos`, which counts from 1, or from the end if it is negative.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "pane" }]).select({ r: col("a").substr(2, 2) }).first(); // => { r: "an" }
   * ```
   */
  substr<const S extends AnyColumn | number, const L extends AnyColumn | number>(
    startPos: S,
    length: L,
  ): Binary<TextLike<T>, T, Uses, S | L> {
    checkGiven("The length of substr", length);
    return this.operate("substr", startPos, length);
  }

  /**
   * An array's element, counted from 0; a map's value; or a struct's field.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: [10, 20] }]).select({ r: col("a").getItem(1) }).first(); // => { r: 20 }
   * ```
   */
  getItem<const K extends ColumnOrLiteral>(
    key: K,
  ): Column<ItemOf<T, K> | NullIf<T | ValueOf<Lit<K>>>, Uses | UsesOf<Lit<K>>> {
    return this.derive({ kind: "extract", child: this.term, key: toLiteralTerm(key) });
  }

  /**
   * A struct's field. Of an array of structs, the array of that field.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: { x: 1 } }]).select({ r: col("a").getField("x") }).first(); // => { r: 1 }
   * ```
   */
  getField<const F extends string>(name: F): Column<ItemOf<T, F> | NullIf<T>, Uses> {
    return this.derive({ kind: "extract", child: this.term, key: toLiteralTerm(name) });
  }

  /**
   * The struct with a field added or replaced. A dotted name reaches into a nested struct.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: { x: 1 } }]).select({ r: col("a").withField("y", lit(2)) }).first();
   * // => { r: { x: 1, y: 2 } }
   * ```
   */
  withField<const V extends AnyColumn>(
    fieldName: string,
    value: V,
  ): Column<Record<string, unknown> | NullIf<T>, Uses | UsesOf<V>> {
    return this.operate("with_field", checkString("The name in withField", fieldName), value);
  }

  /**
   * The struct without these fields. A name that matches none is passed over.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: { x: 1, y: 2 } }]).select({ r: col("a").dropFields("x") }).first(); // => { r: { y: 2 } }
   * ```
   */
  dropFields(...fieldNames: (string | readonly string[])[]): Column<Record<string, unknown> | NullIf<T>, Uses> {
    return this.operate("drop_fields", ...checkNames("A name in dropFields", flatten(fieldNames)));
  }
}
