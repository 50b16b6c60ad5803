import { typeMismatch } from "../../errors/common.js";
import { sameExpression } from "../../plan/expression-key.js";
import { type Expression, type Label, literal, type SortKey } from "../../plan/expression.js";
import type { Fold } from "../../plan/kernels.js";
import { sortKeyLabel } from "../../plan/label.js";
import { BINARY, STRING, VOID } from "../../types/data-type.js";
import { type Comparator, comparatorOf } from "../../types/ordering.js";
import { isFloating } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { joinBytes } from "../array/concat.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate, type AggregateCallSite } from "../definition.js";
import { invalidWithinGroup } from "./within-group.js";

interface Piece {
  readonly value: Value;
  readonly keys: readonly Value[];
}

function keyComparator({ expression, descending, nullsFirst }: SortKey): Comparator {
  const compare = comparatorOf(expression.type);
  return (a, b) => {
    if (a === null || b === null) return (Number(b === null) - Number(a === null)) * (nullsFirst ? 1 : -1);
    return descending ? compare(b, a) : compare(a, b);
  };
}

function joining(order: readonly SortKey[], join: (values: Value[]) => Value): Fold<Piece[]> {
  const comparators = order.map(keyComparator);
  const compare = (a: Piece, b: Piece): number =>
    comparators.reduce((decided, compareKeys, i) => decided || compareKeys(a.keys[i], b.keys[i]), 0);
  return {
    create: () => [],
    add(pieces, [values, , ...keys], row) {
      if (!values.isNull(row)) pieces.push({ value: values.get(row), keys: keys.map((key) => key.get(row)) });
      return pieces;
    },
    finish: (pieces) => (pieces.length === 0 ? null : join(pieces.sort(compare).map(({ value }) => value))),
  };
}

/** Whether rows that give one text also give one key, so that DISTINCT leaves the order in no doubt. */
function decidesOrder(value: Expression, [{ expression }, ...others]: readonly SortKey[]): boolean {
  if (others.length > 0) return false;
  if (sameExpression(value, expression)) return true;
  const { type } = expression;
  const hasOneTextEach = !isFloating(type) && type.kind !== "timestamp";
  return value.kind === "cast" && sameExpression(value.child, expression) && hasOneTextEach;
}

/** Once it is ordered, Spark writes `listagg` for `string_agg` too. */
function orderedLabel({ distinct, withinGroup }: AggregateCallSite): Label {
  const order = `WITHIN GROUP (ORDER BY ${withinGroup.map(sortKeyLabel).join(", ")})`;
  return ([value, delimiter]) => `listagg(${distinct ? "DISTINCT " : ""}${value}, ${delimiter}) ${order}`;
}

export const listagg = aggregate({
  name: "listagg",
  aliases: ["string_agg"],
  parameters: [
    [STRING, BINARY],
    [STRING, BINARY, VOID],
  ],
  defaults: [literal(null, VOID)],
  withinGroup: "optional",
  bind(call) {
    const { name, distinct, withinGroup } = call;
    const [value, delimiter] = call.args;
    const { type } = value;
    const separator = constantArgument(name, "delimiter", delimiter);
    if (delimiter.type.kind !== "void" && delimiter.type.kind !== type.kind) {
      throw typeMismatch(`${name} joins ${type.kind} values, so its delimiter must be ${type.kind} too.`);
    }
    if (distinct && withinGroup.length > 0 && !decidesOrder(value, withinGroup)) {
      throw invalidWithinGroup(
        `With DISTINCT, ${name} can be ordered only by the text that it joins, or by the exact value behind it.`,
      );
    }
    const join = (values: Value[]): Value =>
      type.kind === "string"
        ? (values as string[]).join((separator ?? "") as string)
        : joinBytes(values as Uint8Array[], (separator ?? undefined) as Uint8Array | undefined);
    return { type, fold: joining(withinGroup, join), label: withinGroup.length > 0 ? orderedLabel(call) : undefined };
  },
});
