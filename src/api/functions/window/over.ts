import { wrongArgument } from "../../arguments.js";
import type { Windowed } from "../../column-types.js";
import { Column } from "../../column.js";
import type { WindowSpec } from "../../window-spec.js";

/**
 * Computes a window function or an aggregate over a window. This is SparkR's spelling of `column.over(window)`.
 *
 * @example
 * ```ts
 * range(1, 4).select({ total: over(sum("id"), windowOrderBy("id")) }).toColumns(); // => { total: [1, 3, 6] }
 * ```
 * @group Window functions
 */
export function over<T, A extends string = never, B extends string = never, Empty = null>(
  column: Column<T, A>,
  window: WindowSpec<B, Empty>,
): Column<Windowed<T, NoInfer<Empty>>, NoInfer<A | B>> {
  if (!(column instanceof Column))
    throw wrongArgument("The first argument of over", "a Column, such as rank()", column);
  return column.over(window);
}
