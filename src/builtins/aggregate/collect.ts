import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import type { Fold } from "../../plan/kernels.js";
import { ArrayType, type DataType } from "../../types/data-type.js";
import { holdsMap } from "../../types/type-families.js";
import { valueKey, type ValueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { aggregate, type AggregateBinding, type AggregateCallSite } from "../definition.js";
import { addEntry, withPlainZero } from "./distinct-values.js";

/** These functions skip NULLs unless RESPECT NULLS is written. */
function keepsNulls({ ignoreNulls }: AggregateCallSite): boolean {
  return ignoreNulls === false;
}

function listFold(withNulls: boolean): Fold<Value[]> {
  return {
    create: () => [],
    add(list, [values], row) {
      if (withNulls || !values.isNull(row)) checkLimit("arrayLength", list.push(values.get(row)));
      return list;
    },
    finish: (list) => list.slice(),
  };
}

/** Spark leaves a set's order to its hash table; ours is that of first appearance. */
function setFold(withNulls: boolean, membersOf: (value: Value) => readonly Value[]): Fold<Map<ValueKey, Value>> {
  return {
    create: () => new Map(),
    add(set, [values], row) {
      for (const member of membersOf(values.get(row))) {
        if (member === null && !withNulls) continue;
        const key = valueKey(member);
        if (!set.has(key)) addEntry(set, key, withPlainZero(member));
      }
      checkLimit("arrayLength", set.size);
      return set;
    },
    finish: (set) => [...set.values()],
  };
}

function collecting(call: AggregateCallSite, name: string, element: DataType, fold: Fold): AggregateBinding {
  if (name !== "collect_list" && holdsMap(element)) {
    throw typeMismatch(`${name} cannot compare maps, which ${element.simpleString()} holds. Use collect_list.`);
  }
  const [prefix, suffix] = [call.distinct ? "DISTINCT " : "", keepsNulls(call) ? " RESPECT NULLS" : ""];
  return {
    type: new ArrayType(element, keepsNulls(call)),
    nullable: false,
    fold,
    label: ([column]) => `${name}(${prefix}${column})${suffix}`,
  };
}

export const collectors = [
  aggregate({
    name: "collect_list",
    aliases: ["array_agg"],
    parameters: ["any"],
    takesIgnoreNulls: true,
    bind: (call) => collecting(call, "collect_list", call.args[0].type, listFold(keepsNulls(call))),
  }),
  aggregate({
    name: "collect_set",
    parameters: ["any"],
    takesIgnoreNulls: true,
    bind: (call) =>
      collecting(
        call,
        call.name,
        call.args[0].type,
        setFold(keepsNulls(call), (value) => [value]),
      ),
  }),
  aggregate({
    name: "collect_union",
    parameters: ["array"],
    takesIgnoreNulls: true,
    bind(call) {
      const fold = setFold(keepsNulls(call), (array) => (array ?? []) as readonly Value[]);
      return collecting(call, call.name, (call.args[0].type as ArrayType).elementType, fold);
    },
  }),
];
