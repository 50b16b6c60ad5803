// Brings two relations into one scope, and joins them.
import { conjunction } from "../../builtins/predicates.js";
import { idsOf } from "../../plan/expression-tree.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import { keepColumns, project } from "../../plan/operators.js";
import type { JoinType, Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, JoinRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Context } from "../context.js";
import { lineageOf, withFreshIds } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { expose } from "../names/expose.js";
import { unresolvedColumn } from "../names/matching.js";
import { columnFor } from "../operators.js";
import { Binder } from "../terms/binder.js";
import { callFunction } from "../terms/builders.js";
import { asCondition, checkClause, isRandom, refuse } from "../terms/clause-rules.js";
import { checkCorrelation, checkLateralJoin } from "../terms/correlation-rules.js";
import { Correlation } from "../terms/correlation.js";
import { joinOf, planJoin, planLateralJoin } from "./join-plan.js";

/** The plan with the relation's hidden columns in its output too. */
function widened({ plan, hidden = [] }: AnalyzedRelation): Plan {
  return expose(plan, hidden) ?? plan;
}

/** The right side of a self-join: the same columns under the same names, with other ids. */
function asCopy(relation: AnalyzedRelation): AnalyzedRelation {
  // No name reaches a hidden column that has no qualifier, and each self-join would double their number.
  const hidden = relation.hidden?.filter(({ id }) => relation.qualifiers?.get(id)?.length);
  const before = widened({ ...relation, hidden });
  const after = withFreshIds(before);
  const newIds = new Map(before.output.map(({ id }, index) => [id, after.output[index].id]));
  const moved = (column: Attribute): Attribute => ({ ...column, id: newIds.get(column.id) ?? column.id });
  return {
    kind: "analyzed",
    plan: keepColumns(after, relation.plan.output.map(moved)),
    hidden: hidden?.map(moved),
    qualifiers: new Map([...newIds].map(([id, newId]) => [newId, relation.qualifiers?.get(id) ?? []])),
    lineage: { parents: [relation], newIds, selfJoined: true },
  };
}

/** Both sides' names over `plan`, which outputs the hidden columns too. */
function sideBySide(sides: readonly AnalyzedRelation[], plan: Plan): AnalyzedRelation {
  const joined = new Map(plan.output.map((column) => [column.id, column]));
  const surviving = (columns: readonly Attribute[] = []): Attribute[] =>
    columns.flatMap((column) => {
      const nullable = joined.get(column.id)?.nullable;
      return nullable === undefined ? [] : nullable === column.nullable ? column : { ...column, nullable };
    });
  const qualifiers = sides.flatMap(({ plan: { output }, hidden = [], qualifiers: own }) =>
    [...output, ...hidden].map(({ id }) => [id, own?.get(id) ?? []] as const),
  );
  return {
    kind: "analyzed",
    plan: keepColumns(
      plan,
      sides.flatMap((side) => surviving(side.plan.output)),
    ),
    hidden: sides.flatMap((side) => surviving(side.hidden)),
    qualifiers: new Map(qualifiers),
    lineage: lineageOf(...sides),
  };
}

type KeyPair = readonly [left: Attribute, right: Attribute];

function usingPairs(using: readonly string[] | "natural", sides: readonly ColumnSource[]): KeyPair[] {
  const [left, right] = sides;
  const names =
    using === "natural"
      ? new Set(
          left.columns
            .map(({ name }) => name)
            .filter((name) => right.columns.some((other) => left.sameName(name, other.name))),
        )
      : using;
  const keyOf = ({ columns, sameName }: ColumnSource, name: string): Attribute => {
    const key = columns.find((column) => sameName(column.name, name));
    if (key !== undefined) return key;
    throw unresolvedColumn(
      [name],
      columns.map((column) => column.name),
      "UNRESOLVED_USING_COLUMN_FOR_JOIN",
    );
  };
  return [...names].map((name) => [keyOf(left, name), keyOf(right, name)]);
}

/** A USING join shows each pair of keys as one column, before the others. */
function mergeKeys(
  joined: AnalyzedRelation,
  type: JoinType,
  pairs: readonly KeyPair[],
  { settings }: Context,
): AnalyzedRelation {
  const keyIds = idsOf(pairs.flat());
  const { output } = joined.plan;
  const current = (key: Attribute): Attribute => output.find(({ id }) => id === key.id) ?? key;
  const keys = pairs.map(([left, right]) =>
    type === "full"
      ? callFunction("coalesce", [current(left), current(right)], settings)
      : current(type === "right" ? right : left),
  );
  const keyColumns = keys.map((key, index) => (key.kind === "attribute" ? key : columnFor(pairs[index][0].name, key)));
  const others = output.filter(({ id }) => !keyIds.has(id));
  const dropped = [...new Set(pairs.flat().map(current))].filter(
    (key) => output.includes(key) && !keyColumns.includes(key),
  );
  return {
    ...joined,
    plan: project(joined.plan, [...keys, ...others], [...keyColumns, ...others]),
    hidden: [...dropped, ...(joined.hidden ?? [])],
  };
}

function bindCondition(term: Term, scope: AnalyzedRelation, context: Context): Expression {
  const condition = new Binder(context, new ColumnSource(scope, context.settings)).bind(term);
  checkClause("a join's condition", [condition], context.settings);
  return asCondition("ON", condition);
}

export function analyzeJoin(relation: JoinRelation, context: Context): AnalyzedRelation {
  const { type, using, lateral, condition: term } = relation;
  const { settings } = context;
  const left = context.analyze(relation.left);
  const leftSource = new ColumnSource(left, settings);
  const outer = lateral ? new Correlation(new Binder(context, leftSource)) : undefined;
  const written = context.analyze(relation.right, outer && { outer });
  const leftPlan = widened(left);
  const leftIds = idsOf(leftPlan.output);
  const right = widened(written).output.some(({ id }) => leftIds.has(id)) ? asCopy(written) : written;
  const rightPlan = widened(right);

  const pairs = using && usingPairs(using, [leftSource, new ColumnSource(right, settings)]);
  const condition = pairs
    ? conjunction(pairs.map((pair) => callFunction("=", pair, settings)))
    : term && bindCondition(term, sideBySide([left, right], joinOf("inner", leftPlan, rightPlan)), context);
  if (outer) {
    checkCorrelation(rightPlan, outer.captures);
    checkLateralJoin(leftPlan, rightPlan, condition);
  } else if (condition) {
    const fault = "cannot stand in a join's condition. Give it a column of its own first, and use that.";
    refuse([condition], isRandom, "INVALID_NON_DETERMINISTIC_EXPRESSIONS", fault);
  }
  const plan = (outer?.captures.length ? planLateralJoin : planJoin)(type, leftPlan, rightPlan, condition);
  const joined = sideBySide(type === "semi" || type === "anti" ? [left] : [left, right], plan);
  return pairs ? mergeKeys(joined, type, pairs, context) : joined;
}
