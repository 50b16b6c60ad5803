import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Fold } from "../../plan/kernels.js";
import { type Comparator, comparatorOf } from "../../types/ordering.js";
import { isOrderable } from "../../types/type-families.js";
import { valueKey, type ValueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { aggregate, type AggregateBinding } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { addEntry, withPlainZero } from "./distinct-values.js";
import { invalidWithinGroup, orderingLabel, soleOrdering } from "./within-group.js";

interface Tally {
  readonly value: Value;
  count: number;
}

const UNORDERED: Comparator = () => 0;

/** Of values that tie, the first by `compare` wins, else the first to appear. */
function mostFrequent(compare: Comparator): Fold<Map<ValueKey, Tally>> {
  return {
    create: () => new Map(),
    add(tallies, args, row) {
      const value = args[0].get(row);
      if (value === null) return tallies;
      const key = valueKey(value);
      const tally = tallies.get(key);
      if (tally === undefined) addEntry(tallies, key, { value: withPlainZero(value), count: 1 });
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
  const compare = isOrderable(value.type) ? comparatorOf(value.type) : UNORDERED;
  return {
    type: value.type,
    fold: mostFrequent(descending ? (a, b) => compare(b, a) : compare),
    // Spark's generated name shows the opposite of the direction that was asked for.
    label: ([key]) => `mode() ${orderingLabel(key, !descending)}`,
  };
}

function isDeterministic(flag: Expression): boolean {
  const message = "The second argument of mode must be the constant true or false.";
  if (!isFoldable(flag)) throw new MullionError("NON_FOLDABLE_ARGUMENT", message);
  const value = constantValue(flag);
  if (typeof value === "boolean") return value;
  throw new MullionError(value === null ? "DATATYPE_MISMATCH" : "UNEXPECTED_INPUT_TYPE", message);
}

export const mode = aggregate({
  name: "mode",
  parameters: ["any", "any"],
  required: 0,
  withinGroup: "optional",
  bind(call) {
    const [value, flag] = call.args;
    if (value === undefined) {
      const { expression, descending } = soleOrdering(call);
      return orderedMode(expression, descending);
    }
    if (call.withinGroup.length > 0) throw invalidWithinGroup("mode takes an argument or WITHIN GROUP, not both.");
    if (call.distinct) throw invalidWithinGroup("mode takes no DISTINCT, after which every value would tie.");
    if (flag !== undefined && isDeterministic(flag)) return orderedMode(value, false);
    return { type: value.type, fold: mostFrequent(UNORDERED), label: ([key]) => `mode(${key})` };
  },
});
