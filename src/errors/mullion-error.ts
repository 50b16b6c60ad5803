/**
 * What Mullion throws for every fault in a query, its data or its settings.
 *
 * @example
 * ```ts
 * let condition;
 * try {
 *   range(3).select(col("id").divide(0)).collect();
 * } catch (error) {
 *   if (error instanceof MullionError) condition = error.condition;
 * }
 * condition; // => "DIVIDE_BY_ZERO"
 * ```
 * @group Errors
 */
export class MullionError extends Error {
  override readonly name: string = "MullionError";

  /** Spark's name for the fault, up to its first dot, such as `UNRESOLVED_COLUMN`. */
  readonly condition: string;

  /** Makes an error whose message starts with the condition in brackets, as Spark's do. */
  constructor(condition: string, message: string, options?: { cause?: unknown }) {
    super(`[${condition}] ${message}`, options);
    this.condition = condition;
  }
}
