import { jsonFunctions } from "../../../builtins/json/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { DataType } from "../../../types/data-type.js";
import type { AnyColumn, ColumnOrName, Computed, Strict } from "../../column-types.js";
import type { FileOptions } from "../../files/options.js";
import { asLiteral, flatten, invoke, invokeAll, optionsLiteral } from "../invoke.js";
import { type ParsedAs, schemaLiteral } from "./schema-literal.js";

linkBuiltins(jsonFunctions);

/**
 * Parses JSON text as a struct, an array or a map. What is malformed or does not fit is NULL, unless the option `mode`
 * is `FAILFAST`. The options are those of the JSON reader.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ text: '{"a": 1, "b": "x"}' }]);
 * df.select({ r: fromJson("text", "a int, c int") }).first(); // => { r: { a: 1, c: null } }
 * ```
 * @group JSON functions
 */
export function fromJson<const C extends ColumnOrName, const S extends string | DataType | AnyColumn>(
  col: C,
  schema: S,
  options?: FileOptions,
): Computed<ParsedAs<S> | null, C> {
  return invoke("from_json", col, schemaLiteral("from_json", schema), optionsLiteral(options));
}
export { fromJson as from_json };

/**
 * A struct, an array or a map as JSON text. NULL fields are left out, unless the option `ignoreNullFields` is false.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: "x" }]).select({ r: toJson(struct("a", "b")) }).first(); // => { r: '{"a":1,"b":"x"}' }
 * ```
 * @group JSON functions
 */
export function toJson<const C extends ColumnOrName>(col: C, options?: FileOptions): Strict<string, C> {
  return invoke("to_json", col, optionsLiteral(options));
}
export { toJson as to_json };

/**
 * The type that the JSON reader would infer from a constant text, as DDL.
 *
 * @example
 * ```ts
 * range(1).select({ r: schemaOfJson('{"a": [1.5]}') }).first(); // => { r: "STRUCT<a: ARRAY<DOUBLE>>" }
 * ```
 * @group JSON functions
 */
export function schemaOfJson(json: string | AnyColumn, options?: FileOptions): Computed<string> {
  return invoke("schema_of_json", asLiteral(json), optionsLiteral(options));
}
export { schemaOfJson as schema_of_json };

/**
 * The part of a JSON text at a path, or NULL. A path is `$`, then any of `.name`, `['name']`, `[0]` and `[*]`.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ text: '{"a": [{"b": 7}]}' }]);
 * df.select({ r: getJsonObject("text", "$.a[0].b") }).first(); // => { r: "7" }
 * ```
 * @group JSON functions
 */
export function getJsonObject<const C extends ColumnOrName>(col: C, path: string): Computed<string | null, C> {
  return invoke("get_json_object", col, asLiteral(path));
}
export { getJsonObject as get_json_object };

/**
 * The named members of a JSON object as text, in the columns `c0`, `c1` and so on.
 *
 * @example
 * ```ts
 * createDataFrame([{ text: '{"a": 1}' }]).select(jsonTuple("text", "a", "b")).first(); // => { c0: "1", c1: null }
 * ```
 * @group JSON functions
 */
export function jsonTuple<const C extends ColumnOrName>(
  col: C,
  ...fields: (string | readonly string[])[]
): Computed<string | null, C> {
  return invokeAll("json_tuple", [col, ...flatten(fields).map(asLiteral)]);
}
export { jsonTuple as json_tuple };

/**
 * The number of elements in a JSON array, or NULL for any other text.
 *
 * @example
 * ```ts
 * createDataFrame({ text: ["[1, [2, 3]]", "{}"] }).select({ r: jsonArrayLength("text") }).toColumns();
 * // => { r: [2, null] }
 * ```
 * @group JSON functions
 */
export function jsonArrayLength<const C extends ColumnOrName>(col: C): Computed<number | null, C> {
  return invoke("json_array_length", col);
}
export { jsonArrayLength as json_array_length };

/**
 * The outermost keys of a JSON object, or NULL for any other text.
 *
 * @example
 * ```ts
 * createDataFrame([{ text: '{"a": {"c": 1}, "b": 2}' }]).select({ r: jsonObjectKeys("text") }).first();
 * // => { r: ["a", "b"] }
 * ```
 * @group JSON functions
 */
export function jsonObjectKeys<const C extends ColumnOrName>(col: C): Computed<string[] | null, C> {
  return invoke("json_object_keys", col);
}
export { jsonObjectKeys as json_object_keys };
