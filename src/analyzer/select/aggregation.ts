import { MullionError } from "../../errors/mullion-error.js";
import { ExpressionMap } from "../../plan/expression-key.js";
import { mapChildren } from "../../plan/expression-tree.js";
import { type AggregateCall, type Attribute, type Expression, literal, newAttribute } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { extend } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";
import type { Settings } from "../../settings/settings.js";
import { BIGINT, INT } from "../../types/data-type.js";
import { toExact, wrapLong } from "../../types/value.js";
import { asNullable, columnFor } from "../operators.js";
import { isCorrelatedScalar, refuse } from "../terms/clause-rules.js";
import { liftSubqueries } from "../terms/subquery.js";
import type { Grouping } from "./group-by.js";
import { isGroupingFunction, readGroupingFunction, ungroupedGroupingFunction } from "./grouping-functions.js";

/** As many as `grouping_id` has bits. */
const MAX_KEYS_IN_SETS = 64;

function goneAfterGrouping({ name }: Attribute): MullionError {
  return new MullionError(
    "UNRESOLVED_COLUMN",
    `Column "${name}" is gone once the rows are grouped. Group by it, or wrap it in an aggregate.`,
  );
}

function ungroupedSubquery(): MullionError {
  return new MullionError(
    "SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION",
    "A correlated subquery is neither grouped nor aggregated. Group by it, or wrap it in an aggregate such as first.",
  );
}

/** Gathers the aggregates of one query, and rewrites its expressions to read the columns of the `Aggregate`. */
export class Aggregation {
  private readonly columns = new ExpressionMap<Attribute>();
  private readonly keyColumns: readonly Attribute[];
  private readonly groupingId = newAttribute("grouping_id", BIGINT, false);
  private readonly aggregates = new Map<Attribute, AggregateCall>();

  constructor(
    private readonly grouping: Grouping,
    private readonly settings: Settings,
    /** The columns that are computed after grouping, and so may be read as they are. */
    private readonly later: Pick<ReadonlySet<number>, "has"> = new Set(),
  ) {
    this.keyColumns = grouping.keys.map((key) => {
      if (key.kind === "attribute" && !grouping.sets) return key;
      const column = columnFor(labelOf(key), key);
      return grouping.sets ? asNullable(column) : column;
    });
    for (const [index, key] of grouping.keys.entries()) this.columns.set(key, this.keyColumns[index]);
  }

  /** `place` is where the expression stands: in the select list, or in a clause after it. */
  rewrite(root: Expression, place: "list" | "clause"): Expression {
    const parameters = new Set<number>();
    const isComputedLater = (node: Expression): boolean =>
      node.kind === "attribute" && (this.later.has(node.id) || parameters.has(node.id));
    const visit = (node: Expression): Expression => {
      if (node.kind === "literal" && (node !== root || !this.grouping.sets)) return node;
      const known = this.columns.get(node);
      if (known !== undefined) return known;
      if (node.kind === "aggregate") {
        refuse(
          [node],
          isComputedLater,
          "MISSING_ATTRIBUTES",
          "is computed after grouping, so no aggregate can read it.",
        );
        return this.addAggregate(node);
      }
      if (node.kind === "attribute" && !isComputedLater(node)) {
        throw place === "list" ? this.missingAggregation(node) : goneAfterGrouping(node);
      }
      if (place === "list" && isCorrelatedScalar(node)) throw ungroupedSubquery();
      if (node.kind === "lambda") for (const { id } of node.parameters) parameters.add(id);
      if (!isGroupingFunction(node)) return mapChildren(node, visit);
      if (!this.grouping.sets) throw ungroupedGroupingFunction();
      return readGroupingFunction(node, this.grouping.keys, this.groupingId, this.settings);
    };
    return visit(root);
  }

  /** The operator for all that has been rewritten so far. */
  plan(source: Plan): Plan {
    const { sets } = this.grouping;
    const keyCount = this.keyColumns.length;
    const lifted = liftSubqueries(source, [...this.grouping.keys, ...this.aggregates.values()]);
    const keys = lifted.expressions.slice(0, keyCount);
    const aggregates = lifted.expressions.slice(keyCount) as AggregateCall[];
    const results = [...this.aggregates.keys()];
    const plain: Plan = {
      kind: "aggregate",
      input: lifted.plan,
      keys,
      aggregates,
      output: [...this.keyColumns, ...results],
    };
    if (!sets) return plain;
    // The empty set alone gives its row even when the input has none.
    if (sets.length === 1 && keyCount === 0) return extend(plain, [literal(0, BIGINT)], [this.groupingId]);
    const input = this.expand(lifted.plan, keys, sets);
    const setKeys = input.output.slice(lifted.plan.output.length);
    return { kind: "aggregate", input, keys: setKeys, aggregates, output: [...setKeys, ...results] };
  }

  /** Repeats each row for each set, with NULL for the keys that the set leaves out. */
  private expand(input: Plan, keys: readonly Expression[], sets: readonly (readonly number[])[]): Plan {
    if (keys.length > MAX_KEYS_IN_SETS) {
      throw new MullionError(
        "GROUPING_SIZE_LIMIT_EXCEEDED",
        `Grouping sets may have ${MAX_KEYS_IN_SETS} keys, and these have ${keys.length}.`,
      );
    }
    const ids = sets.map((set) => keys.reduce((bits, _, index) => 2n * bits + (set.includes(index) ? 0n : 1n), 0n));
    // A set that is listed twice gives its groups twice.
    const repeats = new Set(ids).size < ids.length;
    const projections = sets.map((set, position) => [
      ...input.output,
      ...keys.map((key, index) => (set.includes(index) ? key : literal(null, key.type))),
      literal(wrapLong(toExact(ids[position])), BIGINT),
      ...(repeats ? [literal(position, INT)] : []),
    ]);
    const added = [...this.keyColumns, this.groupingId, ...(repeats ? [newAttribute("grouping_set", INT, false)] : [])];
    return { kind: "expand", input, projections, output: [...input.output, ...added] };
  }

  private addAggregate(call: AggregateCall): Attribute {
    const column = columnFor(labelOf(call), call);
    this.columns.set(call, column);
    this.aggregates.set(column, call);
    return column;
  }

  private missingAggregation({ name }: Attribute): MullionError {
    return new MullionError(
      this.keyColumns.length === 0 && !this.grouping.sets ? "MISSING_GROUP_BY" : "MISSING_AGGREGATION",
      `Column "${name}" is neither grouped nor aggregated. Group by it, wrap it in an aggregate such as any_value, or give the aggregates a window.`,
    );
  }
}
