import type { DataType } from "../../../types/data-type.js";
import { checkFunction } from "../../arguments.js";
import type { ValueOfType } from "../../typing/ddl.js";
import { type RowCallback, type UserDefinedFunction, userFunction } from "../../user-function.js";

/**
 * Makes a function of columns from a JavaScript function of values. Its results are strings unless `returnType` says
 * otherwise.
 *
 * It gets values as `collect()` gives them, NULLs included, and a bigint beyond 2^53 as a `bigint`. If it throws, the
 * query fails with `FAILED_EXECUTE_UDF`, and the error is the `cause`.
 *
 * @example
 * ```ts
 * const vowels = udf((text: string) => text.replace(/[^aeiou]/g, "").length, "int");
 * createDataFrame([{ word: "mullion" }]).select({ n: vowels("word") }).first(); // => { n: 3 }
 * ```
 * @group Column functions
 */
export function udf<const D extends DataType | string = "string">(
  fn: RowCallback,
  returnType?: D,
): UserDefinedFunction<ValueOfType<D>> {
  checkFunction("The first argument of udf", fn);
  return userFunction<ValueOfType<D>>(fn.name || "<lambda>", fn, returnType)[0];
}
