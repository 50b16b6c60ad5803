import type { Fold } from "../../plan/kernels.js";
import type { Value } from "../../types/value.js";

/** Combines the values that are not NULL by an associative function; NULL if there are none. */
export function reduction<T extends Value>(combine: (earlier: T, later: T) => T): Required<Fold<T | null>> {
  const merge = (earlier: T | null, later: T | null): T | null =>
    earlier === null ? later : later === null ? earlier : combine(earlier, later);
  return {
    create: () => null,
    add: (state, [values], row) => merge(state, values.get(row) as T | null),
    merge,
    finish: (state) => state,
  };
}
