import { csvFunctions } from "../../../builtins/csv/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import type { StructType } from "../../../types/data-type.js";
import type { AnyColumn, ColumnOrName, Computed, Strict } from "../../column-types.js";
import type { FileOptions } from "../../files/options.js";
import { asLiteral, invoke, optionsLiteral } from "../invoke.js";
import { type ParsedAs, schemaLiteral } from "../json/schema-literal.js";

linkBuiltins(csvFunctions);

/**
 * Parses one record of CSV as a struct. A cell that does not fit is NULL, unless the option `mode` is `FAILFAST`. The
 * options are those of the CSV reader.
 *
 * @example
 * ```ts
 * const df = createDataFrame([{ text: "1;x" }]);
 * df.select({ r: fromCsv("text", "a int, b string", { sep: ";" }) }).first(); // => { r: { a: 1, b: "x" } }
 * ```
 * @group CSV functions
 */
export function fromCsv<const C extends ColumnOrName, const S extends string | StructType | AnyColumn>(
  col: C,
  schema: S,
  options?: FileOptions,
): Strict<ParsedAs<S>, C> {
  return invoke("from_csv", col, schemaLiteral("from_csv", schema), optionsLiteral(options));
}
export { fromCsv as from_csv };

/**
 * A struct as one record of CSV.
 *
 * @example
 * ```ts
 * createDataFrame([{ a: 1, b: "x,y" }]).select({ r: toCsv(struct("a", "b")) }).first(); // => { r: '1,"x,y"' }
 * ```
 * @group CSV functions
 */
export function toCsv<const C extends ColumnOrName>(col: C, options?: FileOptions): Computed<string | null, C> {
  return invoke("to_csv", col, optionsLiteral(options));
}
export { toCsv as to_csv };

/**
 * The type that the CSV reader would infer from a constant record, as DDL.
 *
 * @example
 * ```ts
 * range(1).select({ r: schemaOfCsv("1,x") }).first(); // => { r: "STRUCT<_c0: INT, _c1: STRING>" }
 * ```
 * @group CSV functions
 */
export function schemaOfCsv(csv: string | AnyColumn, options?: FileOptions): Computed<string> {
  return invoke("schema_of_csv", asLiteral(csv), optionsLiteral(options));
}
export { schemaOfCsv as schema_of_csv };
