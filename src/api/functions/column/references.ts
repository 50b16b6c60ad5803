import { parseColumnName } from "../../../sql/parse.js";
import type { DataType } from "../../../types/data-type.js";
import { checkString, wrongArgument } from "../../arguments.js";
import type { AnyColumn, ColumnOrLiteral, Computed, Lit, NullIf, Ref, ValueOf } from "../../column-types.js";
import { Column } from "../../column.js";
import { isSubquery } from "../../column/subquery.js";
import type { DataFrame } from "../../data-frame.js";
import { toLiteralTerm } from "../../to-term.js";
import { toType } from "../../to-type.js";
import type { ValueOfType } from "../../typing/ddl.js";
import type { OutputName } from "../../typing/rows.js";
import { typedConstant } from "../../values/typed-constant.js";

/**
 * The column of this name. Dots reach into a struct or follow a frame's alias, backticks quote, and `*` is all columns.
 *
 * @example
 * ```ts
 * createDataFrame([{ point: { x: 1 } }]).select(col("point.x")).first(); // => { x: 1 }
 * ```
 * @group Column functions
 */
export function col<const N extends string>(name: N): Column<Ref<N>, N, OutputName<N>> {
  return new Column(parseColumnName(checkString("The name in col", name)));
}
export { col as column };

/**
 * A constant. A whole number is int, or bigint if it needs to be; any other number is double.
 *
 * JavaScript cannot tell 2.0 from 2 and has no date, so a type may follow. The value must fit it exactly.
 *
 * @example
 * ```ts
 * range(1).select({ a: lit(2), b: lit(2, "double"), c: lit("2020-01-01", "date") }).dtypes;
 * // => [["a", "int"], ["b", "double"], ["c", "date"]]
 * ```
 * @group Column functions
 */
export function lit<const V extends ColumnOrLiteral | undefined>(
  value: V,
): Computed<V extends undefined ? null : ValueOf<Lit<V>>, Lit<V>>;
/** A constant of this type. */
export function lit<const V, const D extends DataType | string>(
  value: V,
  type: D,
): Computed<
  ValueOfType<D> | (V extends AnyColumn ? NullIf<ValueOf<V>> : V extends null | undefined ? null : never),
  Extract<V, AnyColumn>
>;
export function lit(value: unknown, type?: unknown): AnyColumn {
  return new Column(type === undefined ? toLiteralTerm(value) : typedConstant(value, toType("The type in lit", type)));
}

/**
 * Marks a frame as the small side of a join, for Spark's planner. Here it gives the frame as it is.
 *
 * @example
 * ```ts
 * range(3).join(broadcast(range(2)), "id").count(); // => 2
 * ```
 * @group Column functions
 */
export function broadcast<Frame extends DataFrame>(frame: Frame): Frame {
  if (!isSubquery(frame)) throw wrongArgument("The argument of broadcast", "a DataFrame", frame);
  return frame;
}
