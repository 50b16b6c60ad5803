import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import type { Fold } from "../../plan/kernels.js";
import { BOOLEAN } from "../../types/data-type.js";
import { type Comparator, comparatorOf } from "../../types/ordering.js";
import { valueKey, type ValueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate, type AggregateBinding } from "../definition.js";
import { invalidWithinGroup, orderingLabel, soleOrdering } from "./within-group.js";

interface Tally {
  readonly value: Value;
  count: number;
}

/** Of values that tie, the first by `compare` wins, else the first to appear. */
function mostFrequent(compare: Comparator = () => 0): Fold<Map<ValueKey, Tally>> {
  return {
    create: () => new Map(),
    add(tallies, args, row) {
      const value = args[0].get(row);
      if (value === null) return tallies;
      const key = valueKey(value);
      const tally = tallies.get(key);
      if (tally === undefined) tallies.set(key, { value, count: 1 });
      else tally.count++;
      return tallies;
    },
    finish(tallies) {
      let best: Tally | undefined;
      for (const tally of tallies.values()) {
        if (best === undefined || (best.count - tally.count || compare(tally.value, best.value)) < 0) best = tally;
      }
      return best?.value ?? null;
    },
  };
}

function orderedMode(value: Expression, descending: boolean): AggregateBinding {
  const compare = comparatorOf(value.type);
  return {
    type: value.type,
    fold: mostFrequent(descending ? (a, b) => compare(b, a) : compare),
    // Spark's generated name shows the opposite of the direction that was asked for.
    label: ([key]) => `mode() ${orderingLabel(key, !descending)}`,
  };
}

export const mode = aggregate({
  name: "mode",
  parameters: ["any", BOOLEAN],
  required: 0,
  withinGroup: "optional",
  bind(call) {
    const [value, flag] = call.args;
    if (value === undefined) {
      const { expression, descending } = soleOrdering(call);
      return orderedMode(expression, descending);
    }
    if (call.withinGroup.length > 0) throw invalidWithinGroup("mode takes an argument or WITHIN GROUP, not both.");
    const deterministic = flag !== undefined && constantArgument("mode", "deterministic flag", flag);
    if (deterministic === null) throw typeMismatch("The deterministic flag of mode must be true or false, not NULL.");
    if (deterministic) return orderedMode(value, false);
    return {
      type: value.type,
      fold: mostFrequent(),
      label: ([key]) => `mode(${call.distinct ? "DISTINCT " : ""}${key})`,
    };
  },
});
