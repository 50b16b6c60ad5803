import type {
  ColumnOrLiteral,
  ColumnOrName,
  Computed,
  ElementOf,
  Flattened,
  Lit,
  MapKeyOf,
  MapValueOf,
  NotNull,
  Strict,
  ValueOf,
} from "../../column-types.js";
import { asLiteral, flatten, invoke, invokeAll } from "../invoke.js";

/**
 * A map of columns that alternate between key and value. A NULL or repeated key is an error.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ k: "a", v: 1 }]);
 * df.select({ r: createMap("k", "v") }).first(); // => { r: new Map([["a", 1]]) }
 * ```
 * @group Map functions
 */
export function createMap<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<Map<NotNull<ValueOf<Flattened<C>>>, ValueOf<Flattened<C>>>, Flattened<C>> {
  return invokeAll("map", flatten(cols));
}
export { createMap as create_map };

/**
 * A map of an array of keys and an equally long array of values.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ ks: ["a"], vs: [1] }]);
 * df.select({ r: mapFromArrays("ks", "vs") }).first(); // => { r: new Map([["a", 1]]) }
 * ```
 * @group Map functions
 */
export function mapFromArrays<const C extends ColumnOrName, const D extends ColumnOrName>(
  col1: C,
  col2: D,
): Strict<Map<NotNull<ElementOf<ValueOf<C>>>, ElementOf<ValueOf<D>>>, C | D> {
  return invoke("map_from_arrays", col1, col2);
}
export { mapFromArrays as map_from_arrays };

/**
 * A map of an array of structs, each a key and a value.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ entries: [{ k: "a", v: 1 }] }]);
 * df.select({ r: mapFromEntries("entries") }).first(); // => { r: new Map([["a", 1]]) }
 * ```
 * @group Map functions
 */
export function mapFromEntries<const C extends ColumnOrName>(col: C): Computed<Map<unknown, unknown> | null, C> {
  return invoke("map_from_entries", col);
}
export { mapFromEntries as map_from_entries };

/**
 * One map with the entries of all. A repeated key is an error, unless `spark.sql.mapKeyDedupPolicy` is `LAST_WIN`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1]]), n: new Map([["b", 2]]) }]);
 * df.select({ r: mapConcat("m", "n") }).first(); // => { r: new Map([["a", 1], ["b", 2]]) }
 * ```
 * @group Map functions
 */
export function mapConcat<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<ValueOf<Flattened<C>>, Flattened<C>> {
  return invokeAll("map_concat", flatten(cols));
}
export { mapConcat as map_concat };

/**
 * Whether the map has a key.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapContainsKey("m", "b") }).first(); // => { r: true }
 * ```
 * @group Map functions
 */
export function mapContainsKey<const C extends ColumnOrName, const V extends ColumnOrLiteral>(
  col: C,
  value: V,
): Strict<boolean, C | Lit<V>> {
  return invoke("map_contains_key", col, asLiteral(value));
}
export { mapContainsKey as map_contains_key };

/**
 * An array of the map's keys.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapKeys("m") }).first(); // => { r: ["a", "b"] }
 * ```
 * @group Map functions
 */
export function mapKeys<const C extends ColumnOrName>(col: C): Strict<MapKeyOf<ValueOf<C>>[], C> {
  return invoke("map_keys", col);
}
export { mapKeys as map_keys };

/**
 * An array of the map's values.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapValues("m") }).first(); // => { r: [1, 2] }
 * ```
 * @group Map functions
 */
export function mapValues<const C extends ColumnOrName>(col: C): Strict<MapValueOf<ValueOf<C>>[], C> {
  return invoke("map_values", col);
}
export { mapValues as map_values };

/**
 * An array of the map's entries, as structs of `key` and `value`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ m: new Map([["a", 1], ["b", 2]]) }]);
 * df.select({ r: mapEntries("m") }).first(); // => { r: [{ key: "a", value: 1 }, { key: "b", value: 2 }] }
 * ```
 * @group Map functions
 */
export function mapEntries<const C extends ColumnOrName>(
  col: C,
): Strict<{ key: MapKeyOf<ValueOf<C>>; value: MapValueOf<ValueOf<C>> }[], C> {
  return invoke("map_entries", col);
}
export { mapEntries as map_entries };
