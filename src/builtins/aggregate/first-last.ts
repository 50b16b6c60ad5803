import type { Fold } from "../../plan/kernels.js";
import { BOOLEAN } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate, type AggregateFunction } from "../definition.js";
import { framedValueAt } from "./framed/position.js";

type End = "first" | "last";

/** The state is undefined until a row counts, since NULL may be the answer. */
function valueAt(end: End, ignoreNulls: boolean): Fold<Value | undefined> {
  const merge = (earlier: Value | undefined, later: Value | undefined): Value | undefined =>
    later === undefined || (end === "first" && earlier !== undefined) ? earlier : later;
  return {
    create: () => undefined,
    add: (state, [values], row) => (ignoreNulls && values.isNull(row) ? state : merge(state, values.get(row))),
    merge,
    finish: (state) => state ?? null,
  };
}

function pick(end: End, name: string, aliases: string[]): AggregateFunction {
  return aggregate({
    name,
    aliases,
    parameters: ["any", BOOLEAN],
    required: 1,
    takesIgnoreNulls: true,
    bind({ name, args: [value, flag], ignoreNulls }) {
      const skipsNulls = ignoreNulls ?? (flag !== undefined && constantArgument(name, "ignoreNulls", flag) === true);
      const framed = framedValueAt(end === "first" ? 0 : -1, skipsNulls);
      // After IGNORE NULLS or RESPECT NULLS, Spark's generated name says `first` for `first_value`.
      const shown = ignoreNulls !== undefined ? name.replace(`${end}_value`, end) : name;
      return { type: value.type, fold: valueAt(end, skipsNulls), framed, label: ([column]) => `${shown}(${column})` };
    },
  });
}

export const firstAndLast = [
  pick("first", "first", ["first_value", "any_value"]),
  pick("last", "last", ["last_value"]),
];
