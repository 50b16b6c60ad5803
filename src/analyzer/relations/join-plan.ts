// The operators of a join whose condition is bound, and may hold subqueries.
import { conjunction, conjunctsOf } from "../../builtins/predicates.js";
import { outerReference } from "../../plan/correlation.js";
import { idsOf, readsOnly, replaceNodes } from "../../plan/expression-tree.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import type { JoinType, Plan } from "../../plan/plan.js";
import { asNullable } from "../operators.js";
import { Stages } from "../select/stages.js";
import { holds, isSubquery, unsupportedSubquery } from "../terms/clause-rules.js";
import { liftSubqueries } from "../terms/subquery.js";

function outputOf(type: JoinType, left: Plan, right: Plan): readonly Attribute[] {
  if (type === "semi" || type === "anti") return left.output;
  return [
    ...(type === "right" || type === "full" ? left.output.map(asNullable) : left.output),
    ...(type === "left" || type === "full" ? right.output.map(asNullable) : right.output),
  ];
}

export function joinOf(type: JoinType, left: Plan, right: Plan, condition?: Expression): Plan {
  return { kind: "join", type, left, right, condition, output: outputOf(type, left, right) };
}

/** Lifts the subqueries that do not read the `other` side. */
function liftOnto(side: Plan, other: Plan, conditions: readonly Expression[]): ReturnType<typeof liftSubqueries> {
  const ids = idsOf(other.output);
  return liftSubqueries(side, conditions, (call) => readsOnly(call, { has: (id) => !ids.has(id) }));
}

/** A subquery runs on the one side that it reads. */
export function planJoin(type: JoinType, left: Plan, right: Plan, condition: Expression | undefined): Plan {
  if (condition === undefined || !holds([condition], isSubquery)) return joinOf(type, left, right, condition);
  const onLeft = liftOnto(left, right, conjunctsOf(condition));
  const onRight = liftOnto(right, onLeft.plan, onLeft.expressions);
  if (holds(onRight.expressions, isSubquery)) {
    throw unsupportedSubquery("A subquery in the condition of a join may read one side, not both. Move it to WHERE.");
  }
  return joinOf(type, onLeft.plan, onRight.plan, conjunction(onRight.expressions));
}

/** The expression as the right side must write it, with outer references for the columns on the left. */
function seenFromRight(expression: Expression, left: Plan): Expression {
  const ids = idsOf(left.output);
  return replaceNodes(expression, (node) =>
    node.kind === "attribute" && ids.has(node.id) ? outerReference(node) : undefined,
  );
}

/** The right side runs for each row on the left, and the condition becomes part of it. */
export function planLateralJoin(type: JoinType, left: Plan, right: Plan, condition?: Expression): Plan {
  return {
    kind: "apply",
    left,
    right: condition ? new Stages(right).filter(seenFromRight(condition, left)).finish(right.output) : right,
    use: { kind: "lateral", outer: type === "left" },
    output: outputOf(type, left, right),
  };
}
