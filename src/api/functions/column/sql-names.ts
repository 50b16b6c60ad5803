// The ways to any function by its name in SQL.
import { linkLibrary } from "../../../builtins/library.js";
import { parseExpression } from "../../../sql/parse.js";
import { checkString } from "../../arguments.js";
import type { ColumnOrName, Flattened, UsesOf } from "../../column-types.js";
import { Column } from "../../column.js";
import { flatten, invokeAll } from "../invoke.js";

linkLibrary();

/**
 * A Column written in SQL.
 *
 * @example
 * ```ts
 * range(3, 4).select(expr("id * id as square")).first(); // => { square: 9 }
 * ```
 * @group Column functions
 */
export function expr(text: string): Column<unknown, never> {
  return new Column(parseExpression(checkString("The text of expr", text)));
}

/**
 * Calls a builtin or a registered user function by its name in SQL.
 *
 * @example
 * ```ts
 * range(-3, -2).select({ r: callFunction("abs", "id") }).first(); // => { r: 3 }
 * ```
 * @group Column functions
 */
export function callFunction<const Args extends readonly (ColumnOrName | readonly ColumnOrName[])[]>(
  name: string,
  ...columns: Args
): Column<unknown, UsesOf<Flattened<Args>>> {
  return invokeAll(checkString("The name of a function", name), flatten(columns));
}
export { callFunction as call_function, callFunction as callUdf, callFunction as call_udf };
