import { MullionError } from "../../../errors/mullion-error.js";
import { describeValue } from "../../arguments.js";
import type { AnyColumn, ColumnOrName } from "../../column-types.js";

function refuse(name: string, args: readonly unknown[], substitute: string): never {
  const call = `${name}(${args.map(describeValue).join(", ")})`;
  throw new MullionError(
    "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY",
    `${call} only lays out a table for writeTo, which is not supported. To compute a column, use ${substitute}.`,
  );
}

/**
 * A partition transform, which Spark takes only in `writeTo`. It always raises an error: use {@link year}.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   years("t");
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY"
 * ```
 * @group Date and time functions
 */
export function years(col: ColumnOrName): AnyColumn {
  return refuse("years", [col], "year");
}

/**
 * A partition transform, which Spark takes only in `writeTo`. It always raises an error: use {@link month}.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   months("t");
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY"
 * ```
 * @group Date and time functions
 */
export function months(col: ColumnOrName): AnyColumn {
  return refuse("months", [col], "month");
}

/**
 * A partition transform, which Spark takes only in `writeTo`. It always raises an error: use {@link toDate}.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   days("t");
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY"
 * ```
 * @group Date and time functions
 */
export function days(col: ColumnOrName): AnyColumn {
  return refuse("days", [col], "toDate");
}

/**
 * A partition transform, which Spark takes only in `writeTo`. It always raises an error: use {@link hour}.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   hours("t");
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY"
 * ```
 * @group Date and time functions
 */
export function hours(col: ColumnOrName): AnyColumn {
  return refuse("hours", [col], "hour");
}

/**
 * A partition transform, which Spark takes only in `writeTo`. It always raises an error: use {@link hash}.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   bucket(8, "id");
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "PARTITION_TRANSFORM_EXPRESSION_NOT_IN_PARTITIONED_BY"
 * ```
 * @group Date and time functions
 */
export function bucket(numBuckets: AnyColumn | number, col: ColumnOrName): AnyColumn {
  return refuse("bucket", [numBuckets, col], "hash");
}
