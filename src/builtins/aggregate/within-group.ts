import { MullionError } from "../../errors/mullion-error.js";
import type { SortKey } from "../../plan/expression.js";
import type { AggregateCallSite } from "../definition.js";

export function invalidWithinGroup(message: string): MullionError {
  return new MullionError("INVALID_WITHIN_GROUP_EXPRESSION", message);
}

/** The one key of a function whose WITHIN GROUP names the values that it aggregates. */
export function soleOrdering({ name, withinGroup, distinct }: AggregateCallSite): SortKey {
  if (distinct) throw invalidWithinGroup(`${name} takes no DISTINCT beside WITHIN GROUP.`);
  if (withinGroup.length === 1) return withinGroup[0];
  throw invalidWithinGroup(`${name} needs WITHIN GROUP (ORDER BY ...) with one key, not ${withinGroup.length}.`);
}

export function orderingLabel(key: string, descending: boolean): string {
  return `WITHIN GROUP (ORDER BY ${key}${descending ? " DESC" : ""})`;
}
