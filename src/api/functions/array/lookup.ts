import type {
  ColumnOrLiteral,
  ColumnOrName,
  Computed,
  ElementOf,
  Lit,
  NullIf,
  Strict,
  ValueOf,
} from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";
import type { Looked } from "./result-types.js";

/**
 * An array's element, counted from 1 or back from -1, or a map's value. A string is a key, not a column's name. In
 * ANSI mode a position outside the array is an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: elementAt("xs", -1) }).first(); // => { r: 2 }
 * ```
 * @group Array functions
 */
export function elementAt<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  extraction: V,
): Computed<Looked<C> | null, C | Lit<V>> {
  return invoke("element_at", col, asLiteral(extraction));
}
export { elementAt as element_at };

/**
 * As {@link elementAt}, but NULL for a position outside the array. Here a string names a column.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: tryElementAt("xs", 4) }).first(); // => { r: null }
 * ```
 * @group Array functions
 */
export function tryElementAt<const C extends ColumnOrName, const N extends ColumnOrName | number>(
  col: C,
  extraction: N,
): Computed<Looked<C> | null, C | N> {
  return invoke("try_element_at", col, extraction);
}
export { tryElementAt as try_element_at };

/**
 * The element at an index counted from 0, or NULL outside the array.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: get("xs", 0) }).first(); // => { r: 3 }
 * ```
 * @group Array functions
 */
export function get<const C extends ColumnOrName, const N extends ColumnOrName | number>(
  col: C,
  index: N,
): Computed<ElementOf<ValueOf<C>> | null, C | N> {
  return invoke("get", col, index);
}

/**
 * The number of elements in an array or entries in a map. For NULL it is NULL in ANSI mode, and -1 otherwise.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: size("xs") }).first(); // => { r: 3 }
 * ```
 * @group Array functions
 */
export function size<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("size", col);
}

/**
 * As {@link size}, under its name in standard SQL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: cardinality("xs") }).first(); // => { r: 3 }
 * ```
 * @group Array functions
 */
export function cardinality<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("cardinality", col);
}

/**
 * The number of elements in an array, and NULL for NULL in either mode.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arraySize("xs") }).first(); // => { r: 3 }
 * ```
 * @group Array functions
 */
export function arraySize<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("array_size", col);
}
export { arraySize as array_size };

/**
 * Whether the array holds a value. If it does not but holds a NULL, the answer is NULL.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayContains("xs", 2) }).first(); // => { r: true }
 * ```
 * @group Array functions
 */
export function arrayContains<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  value: V,
): Strict<boolean | NullIf<ElementOf<ValueOf<C>>>, C | Lit<V>> {
  return invoke("array_contains", col, asLiteral(value));
}
export { arrayContains as array_contains };

/**
 * Where a value first stands in the array, counted from 1, or 0 if it is not there.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayPosition("xs", 1) }).first(); // => { r: 2 }
 * ```
 * @group Array functions
 */
export function arrayPosition<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  value: V,
): Strict<number, C | Lit<V>> {
  return invoke("array_position", col, asLiteral(value));
}
export { arrayPosition as array_position };

/**
 * The greatest element, or NULL if there is none but NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayMax("xs") }).first(); // => { r: 3 }
 * ```
 * @group Array functions
 */
export function arrayMax<const C extends ColumnOrName>(col: C): Computed<ElementOf<ValueOf<C>> | null, C> {
  return invoke("array_max", col);
}
export { arrayMax as array_max };

/**
 * The least element, or NULL if there is none but NULLs.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: [3, 1, 2] }]);
 * df.select({ r: arrayMin("xs") }).first(); // => { r: 1 }
 * ```
 * @group Array functions
 */
export function arrayMin<const C extends ColumnOrName>(col: C): Computed<ElementOf<ValueOf<C>> | null, C> {
  return invoke("array_min", col);
}
export { arrayMin as array_min };

/**
 * Joins the elements into one string. NULLs are left out, unless a replacement is given.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ xs: ["a", null, "b"] }]);
 * df.select({ r: arrayJoin("xs", "-", "?") }).first(); // => { r: "a-?-b" }
 * ```
 * @group Array functions
 */
export function arrayJoin<const C extends ColumnOrName>(
  col: C,
  delimiter: string,
  nullReplacement?: string,
): Strict<string, C> {
  return invoke("array_join", col, asLiteral(delimiter), asLiteral(nullReplacement));
}
export { arrayJoin as array_join };
