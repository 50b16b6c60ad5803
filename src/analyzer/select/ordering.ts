import { typeMismatch } from "../../errors/common.js";
import type { Attribute, SortKey } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Ordering } from "../../plan/relation.js";
import { isOrderable } from "../../types/type-families.js";
import type { Binder } from "../terms/binder.js";
import { atOrdinal } from "./ordinals.js";

function sortKeysOf(ordering: Ordering, columns: readonly Attribute[], binder: Binder): SortKey[] {
  if ("kind" in ordering) {
    const { descending, nullsFirst } = ordering;
    const named = binder.findName(["all"]);
    return (named ? [named] : columns).map((expression) => ({ expression, descending, nullsFirst }));
  }
  return ordering.map(({ child, descending, nullsFirst }) => ({
    expression: atOrdinal(child, columns, "ORDER", binder.settings) ?? binder.bind(child),
    descending,
    nullsFirst,
  }));
}

/** Binds ORDER BY, where positions and ALL stand for `columns`. */
export function bindOrdering(ordering: Ordering, columns: readonly Attribute[], binder: Binder): SortKey[] {
  const keys = sortKeysOf(ordering, columns, binder);
  const unordered = keys.find(({ expression }) => !isOrderable(expression.type))?.expression;
  if (unordered !== undefined) {
    throw typeMismatch(
      `Cannot sort by ${labelOf(unordered)}, as ${unordered.type.simpleString()} has no order. Sort by a part of it.`,
    );
  }
  return keys;
}
