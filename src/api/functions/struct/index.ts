import type { ColumnOrName, Computed, Flattened, StructOf } from "../../column-types.js";
import { flatten, invokeAll } from "../invoke.js";

/**
 * A struct of the given columns, under their names. A column that has none becomes `col1`, `col2` and so on.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: 1, b: 2 }]);
 * df.select({ r: struct("a", col("b").plus(1).alias("c")) }).first(); // => { r: { a: 1, c: 3 } }
 * ```
 * @group Struct functions
 */
export function struct<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<StructOf<C>, Flattened<C>> {
  return invokeAll("struct", flatten(cols));
}

/**
 * A struct of arguments that alternate between a constant name and a value.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ a: 1 }]);
 * df.select({ r: namedStruct(lit("x"), "a") }).first(); // => { r: { x: 1 } }
 * ```
 * @group Struct functions
 */
export function namedStruct<const C extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  ...cols: C
): Computed<Record<string, unknown>, Flattened<C>> {
  return invokeAll("named_struct", flatten(cols));
}
export { namedStruct as named_struct };
