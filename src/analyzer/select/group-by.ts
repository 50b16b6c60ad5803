// Binds GROUP BY: its keys, and the sets of them that ROLLUP, CUBE and GROUPING SETS ask for.
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { ExpressionMap, sameExpression } from "../../plan/expression-key.js";
import { childrenOf, replaceNodes } from "../../plan/expression-tree.js";
import type { Expression } from "../../plan/expression.js";
import type { GroupingItem, SelectRelation } from "../../plan/relation.js";
import { nameTerm, type Term } from "../../plan/term.js";
import type { Lookup } from "../terms/binder.js";
import {
  checkClause,
  holds,
  isAggregate,
  isCorrelatedScalar,
  refuse,
  unsupportedSubquery,
} from "../terms/clause-rules.js";
import { combinations, setsOfUnits } from "./grouping-sets.js";
import { atOrdinal } from "./ordinals.js";
import type { SelectList } from "./select-list.js";

type KeySet = readonly number[];

export interface Grouping {
  /** No two are the same. */
  readonly keys: readonly Expression[];
  /** Positions in `keys`. Absent from a plain GROUP BY. */
  readonly sets?: readonly KeySet[];
}

function setsOf(item: GroupingItem, positionsOf: (terms: readonly Term[]) => KeySet): readonly KeySet[] {
  if (item.kind === "key") return [positionsOf([item.term])];
  if (item.kind === "sets") {
    positionsOf(item.columns ?? []);
    return item.sets.map(positionsOf);
  }
  return setsOfUnits(item.kind, item.units.map(positionsOf));
}

export function hasGroupingSets(groupBy: SelectRelation["groupBy"]): boolean {
  return typeof groupBy === "object" && groupBy.some((item) => item.kind !== "key");
}

/** `bindKey` gives the expressions that a term stands for. */
function collect(items: readonly GroupingItem[], bindKey: (term: Term) => readonly Expression[]): Grouping {
  const keys: Expression[] = [];
  const positions = new ExpressionMap<number>();
  const positionOf = (key: Expression): number => {
    const position = positions.get(key) ?? keys.push(key) - 1;
    positions.set(key, position);
    return position;
  };
  const choices = items.map((item) => setsOf(item, (terms) => terms.flatMap((term) => bindKey(term).map(positionOf))));
  return { keys, sets: hasGroupingSets(items) ? combinations(choices) : undefined };
}

function checked(grouping: Grouping, list: SelectList): Grouping {
  if (list.readsItem(grouping.keys)) {
    throw unsupported(
      "Grouping by a column that reads an alias of the same select list",
      "Define the alias in a subquery.",
    );
  }
  const listed = list.output.map((column) => list.valueOf(column));
  const isListed = (key: Expression): boolean => holds(listed, (node) => sameExpression(node, key));
  if (grouping.keys.some((key) => holds([key], isCorrelatedScalar) && !isListed(key))) {
    throw unsupportedSubquery("A correlated subquery in GROUP BY must be in the select list too.");
  }
  checkClause("GROUP BY", grouping.keys, list.binder.settings);
  return grouping;
}

/** `groupBy(...).agg(...)`: binds the keys, and makes them the first columns of the list. */
export function bindLeadingKeys(items: readonly GroupingItem[], list: SelectList, takesOrdinals = false): Grouping {
  const listed = hasGroupingSets(items) ? new ExpressionMap<true>() : undefined;
  // Sets that come with a list of columns show only those, though they may group by others.
  const shown = items.find((item) => item.kind === "sets")?.columns;
  const grouping = collect(items, (term) => {
    const before = list.output.length;
    const column = takesOrdinals ? atOrdinal(term, list.source.columns, "GROUP", list.binder.settings) : undefined;
    if (column === undefined) list.add(term);
    else list.output.push(column);
    const keys = list.output.slice(before).map((added) => list.valueOf(added));
    if (shown?.includes(term) === false || keys.every((key) => listed?.get(key))) list.output.length = before;
    for (const key of keys) listed?.set(key, true);
    return keys;
  });
  return checked(grouping, list);
}

function readsUnaggregated(node: Expression): boolean {
  return node.kind === "attribute" || (!isAggregate(node) && childrenOf(node).some(readsUnaggregated));
}

function inferKeys(list: SelectList): Expression[] {
  const values = list.output.map((column) => list.valueOf(column));
  const keys = values.filter((value) => !holds([value], isAggregate));
  if (keys.length === 0 && values.some(readsUnaggregated)) {
    throw new MullionError(
      "UNRESOLVED_ALL_IN_GROUP_BY",
      "GROUP BY ALL finds no column without an aggregate. List the keys.",
    );
  }
  return keys;
}

function keyAtOrdinal(term: Term, selected: readonly Term[], list: SelectList): Expression | undefined {
  const column = atOrdinal(term, list.output, "GROUP", list.binder.settings);
  if (column === undefined) return undefined;
  if (selected.some(({ kind }) => kind === "star")) {
    throw new MullionError("STAR_GROUP_BY_POS", "GROUP BY takes no position while the list has a *. Name the keys.");
  }
  const key = list.valueOf(column);
  refuse([key], isAggregate, "GROUP_BY_POS_AGGREGATE", "is an aggregate, so GROUP BY cannot name its position.");
  return key;
}

/** A name that the input lacks is the first column of the list to have it, and stands for that column's value. */
function bindKey(term: Term, list: SelectList): Expression {
  const { source } = list;
  const aliases = list.binder.settings.isOn("spark.sql.groupByAliases") ? list.output : [];
  const lookup: Lookup = (parts) => {
    const aliased = aliases.find((column) => source.sameName(column.name, parts[0]));
    return source.find(parts) ?? (aliased && { value: aliased, fields: parts.slice(1) });
  };
  const key = list.binder.within({ lookup }).bind(term);
  return replaceNodes(key, (node) => (node.kind === "attribute" ? list.valueOf(node) : undefined));
}

/** SQL's GROUP BY, whose keys may be the `selected` columns: by alias, by position, or all that do not aggregate. */
export function bindGroupBy(
  groupBy: readonly GroupingItem[] | "all",
  selected: readonly Term[],
  list: SelectList,
): Grouping {
  if (groupBy !== "all") {
    return checked(
      collect(groupBy, (term) => [keyAtOrdinal(term, selected, list) ?? bindKey(term, list)]),
      list,
    );
  }
  const keysOfAll = (term: Term): Expression[] => (list.source.find(["all"]) ? [bindKey(term, list)] : inferKeys(list));
  return checked(collect([{ kind: "key", term: nameTerm("all") }], keysOfAll), list);
}
