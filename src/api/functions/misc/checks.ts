import type { AnyColumn, ColumnOrName, Computed, Lit } from "../../column-types.js";
import { asLiteral, invoke } from "../invoke.js";

/**
 * The name of a column's type. `typeof` is a keyword of JavaScript, so import this as `typeOf`, or write `F.typeof`.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 1.5 }]).select(typeOf("n").alias("r")).first(); // => { r: "double" }
 * ```
 * @group Other functions
 */
export function typeOf<const C extends ColumnOrName>(col: C): Computed<string, C> {
  return invoke("typeof", col);
}
export { typeOf as typeof };

/**
 * NULL where a condition is true. Any other row stops the query with `USER_RAISED_EXCEPTION` and the message.
 *
 * @example
 * ```ts
 * createDataFrame([{ n: 1 }]).select(assertTrue(col("n").gt(0), "n must be positive").alias("r")).first();
 * // => { r: null }
 * ```
 * @group Other functions
 */
export function assertTrue<const C extends ColumnOrName, const ErrMsg extends AnyColumn | string = never>(
  col: C,
  errMsg?: ErrMsg,
): Computed<null, C | Lit<ErrMsg>> {
  return invoke("assert_true", col, asLiteral(errMsg));
}
export { assertTrue as assert_true };

/**
 * Stops the query with `USER_RAISED_EXCEPTION` and the message, as soon as a row reaches it.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   range(3).select(when(col("id").gt(1), raiseError("too large"))).collect();
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "USER_RAISED_EXCEPTION"
 * ```
 * @group Other functions
 */
export function raiseError<const Message extends AnyColumn | string>(errMsg: Message): Computed<never, Lit<Message>> {
  return invoke("raise_error", asLiteral(errMsg));
}
export { raiseError as raise_error };
