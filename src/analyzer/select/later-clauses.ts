// Binds the clauses that see both the select list and its input: HAVING, QUALIFY and ORDER BY.
import { MullionError } from "../../errors/mullion-error.js";
import { referencesOf } from "../../plan/expression-tree.js";
import type { Expression, SortKey } from "../../plan/expression.js";
import type { SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Binder, Lookup } from "../terms/binder.js";
import { asCondition, checkClause, holds, isWindow, refuseUnderDli } from "../terms/clause-rules.js";
import type { Grouping } from "./group-by.js";
import { bindOrdering } from "./ordering.js";
import type { SelectList } from "./select-list.js";

export interface LaterClauses {
  readonly having?: Expression;
  readonly qualify?: Expression;
  readonly orderBy?: readonly SortKey[];
}

/** Where the input and the list both have a name, it means the input's column if `prefersInput` says so. */
function binderFor(list: SelectList, prefersInput: (id: number) => boolean): Binder {
  const { source } = list;
  const inList: Lookup = (parts) => source.match(parts, list.output);
  const lookup: Lookup = (parts) => {
    const preferred = source.columns.filter(({ id }) => prefersInput(id));
    return source.match(parts, preferred) ?? inList(parts) ?? source.find(parts);
  };
  return list.binder.within({ lookup, lookupInAggregate: (parts) => source.find(parts) ?? inList(parts) });
}

function bindHaving(term: Term, list: SelectList, { keys }: Grouping): Expression {
  const { settings } = list.binder;
  const grouped = new Set(keys.flatMap((key) => (key.kind === "attribute" ? key.id : [])));
  const condition = binderFor(list, (id) => grouped.has(id)).bind(term);
  checkClause("HAVING", [condition], settings, { aggregates: true });
  const read = [...referencesOf(condition)].flatMap((id) => list.items.get(id)?.value ?? []);
  checkClause("HAVING", read, settings, { aggregates: true });
  return asCondition("HAVING", condition, settings);
}

function bindQualify(term: Term, list: SelectList, aggregates: boolean): Expression {
  const { settings } = list.binder;
  refuseUnderDli("a window function in QUALIFY", settings);
  const condition = binderFor(list, () => true).bind(term);
  checkClause("QUALIFY", [condition], settings, { windows: true, aggregates });
  if (!holds([condition, ...list.output.map((column) => list.valueOf(column))], isWindow)) {
    throw new MullionError(
      "QUALIFY_REQUIRES_WINDOW_FUNCTION",
      "QUALIFY needs a window function, in itself or in the select list. Use WHERE or HAVING.",
    );
  }
  return asCondition("QUALIFY", condition, settings);
}

export function bindLaterClauses(
  { having, qualify, orderBy }: Partial<SelectRelation>,
  list: SelectList,
  grouping: Grouping | undefined,
): LaterClauses {
  const aggregates = grouping !== undefined;
  const clauses = {
    having: having && grouping && bindHaving(having, list, grouping),
    qualify: qualify && bindQualify(qualify, list, aggregates),
    orderBy:
      orderBy &&
      bindOrdering(
        orderBy,
        list.output,
        binderFor(list, () => false),
      ),
  };
  if (clauses.orderBy)
    checkClause(
      "ORDER BY",
      clauses.orderBy.map((key) => key.expression),
      list.binder.settings,
      { aggregates },
    );
  return clauses;
}
