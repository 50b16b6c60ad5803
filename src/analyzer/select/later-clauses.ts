// Binds the clauses that see both the select list and its input: HAVING, QUALIFY and ORDER BY.
import { castTo } from "../../builtins/cast/cast.js";
import { MullionError } from "../../errors/mullion-error.js";
import { childrenOf } from "../../plan/expression-tree.js";
import type { Attribute, Expression, SortKey } from "../../plan/expression.js";
import type { Ordering, SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { BOOLEAN } from "../../types/data-type.js";
import type { Binder, Lookup } from "../terms/binder.js";
import { checkClause, holds, isAggregate, isWindow, refuse, refuseUnderDli } from "../terms/clause-rules.js";
import type { Grouping } from "./group-by.js";
import { bindOrdering } from "./ordering.js";
import type { SelectList } from "./select-list.js";

export interface LaterClauses {
  readonly having?: Expression;
  readonly qualify?: Expression;
  readonly orderBy?: readonly SortKey[];
}

/** Where the input and the list both have a name, it means the input's column if that is among the `preferred`. */
function lookupPreferring(list: SelectList, preferred: readonly Attribute[]): Lookup {
  const { source } = list;
  return (parts) => source.match(parts, preferred) ?? source.match(parts, list.output) ?? list.findInput(parts);
}

/** A name that the list has twice may still be one column of the input. If not, Spark calls it unresolved. */
function lookupForOrdering(list: SelectList): Lookup {
  return (parts) => {
    let ambiguity: MullionError | undefined;
    for (const find of [() => list.source.match(parts, list.output), () => list.findInput(parts)]) {
      try {
        const found = find();
        if (found !== undefined) return found;
      } catch (error) {
        if (!(error instanceof MullionError)) throw error;
        ambiguity ??= error;
      }
    }
    if (ambiguity === undefined) return undefined;
    const message = `Several columns are named "${parts.join(".")}". Qualify it, or order by its position.`;
    throw new MullionError("UNRESOLVED_COLUMN", message, { cause: ambiguity });
  };
}

/** An aggregate's arguments always prefer the input. */
function binderFor(list: SelectList, lookup: Lookup): Binder {
  const lookupInAggregate: Lookup = (parts) => list.findInput(parts) ?? list.source.match(parts, list.output);
  return list.binder.within({ lookup, lookupInAggregate });
}

/** Unlike WHERE, this clause and QUALIFY cast what they are given to a boolean. */
function bindHaving(term: Term, list: SelectList, { keys }: Grouping): Expression {
  const { settings } = list.binder;
  const grouped = keys.filter((key) => key.kind === "attribute");
  const condition = binderFor(list, lookupPreferring(list, grouped)).bind(term);
  checkClause("HAVING", [condition], settings, { aggregates: true });
  const isWindowColumn = (node: Expression): boolean =>
    node.kind === "attribute" && holds([list.valueOf(node)], isWindow);
  refuse([condition], isWindowColumn, "UNRESOLVED_COLUMN", "is computed after HAVING. Filter by it in QUALIFY.");
  return castTo(condition, BOOLEAN, settings);
}

function aggregatesOutsideWindow(node: Expression): boolean {
  return isAggregate(node) || (!isWindow(node) && childrenOf(node).some(aggregatesOutsideWindow));
}

function bindQualify(term: Term, list: SelectList, aggregates: boolean): Expression {
  const { settings } = list.binder;
  refuseUnderDli("a window function in QUALIFY", settings);
  const condition = binderFor(list, lookupPreferring(list, list.source.columns)).bind(term);
  if (aggregatesOutsideWindow(condition)) {
    const message = "QUALIFY takes no aggregate. Filter by it in HAVING, or by its alias in the select list.";
    throw new MullionError("QUALIFY_AGGREGATE_NOT_ALLOWED", message);
  }
  checkClause("QUALIFY", [condition], settings, { windows: true, aggregates });
  if (!holds([condition, ...list.output.map((column) => list.valueOf(column))], isWindow)) {
    throw new MullionError(
      "QUALIFY_REQUIRES_WINDOW_FUNCTION",
      "QUALIFY needs a window function, in itself or in the select list. Use WHERE or HAVING.",
    );
  }
  return castTo(condition, BOOLEAN, settings);
}

function bindOrderBy(ordering: Ordering, list: SelectList, aggregates: boolean): SortKey[] {
  const binder = binderFor(list, lookupForOrdering(list));
  const keys = bindOrdering(ordering, list.output, binder);
  const expressions = keys.map((key) => key.expression);
  checkClause("ORDER BY", expressions, binder.settings, { aggregates });
  return keys;
}

export function bindLaterClauses(
  { having, qualify, orderBy }: Partial<SelectRelation>,
  list: SelectList,
  grouping: Grouping | undefined,
): LaterClauses {
  const aggregates = grouping !== undefined;
  return {
    having: having && grouping && bindHaving(having, list, grouping),
    qualify: qualify && bindQualify(qualify, list, aggregates),
    orderBy: orderBy && bindOrderBy(orderBy, list, aggregates),
  };
}
