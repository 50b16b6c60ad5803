// Outer references: how a subquery reads the row that it is run for.
import { foldTree } from "./descent.js";
import { idsOf, nodesOf, replaceNodes } from "./expression-tree.js";
import type { Attribute, Expression, OuterReference } from "./expression.js";
import { expressionsOf, inputsOf, mapExpressions, mapInputs } from "./plan-tree.js";
import type { Apply, Plan } from "./plan.js";

export function outerReference(attribute: Attribute): OuterReference {
  return { kind: "outer", attribute, type: attribute.type, nullable: attribute.nullable };
}

const NONE: ReadonlySet<number> = new Set();
const outerIds = new WeakMap<Plan, ReadonlySet<number>>();

/** The ids of the columns that a plan reads from enclosing queries. */
export function outerIdsOf(root: Plan): ReadonlySet<number> {
  return foldTree<Plan, ReadonlySet<number>>(
    root,
    inputsOf,
    (plan, idsOfInput) => {
      const ids = new Set<number>();
      for (const input of inputsOf(plan).toReversed()) {
        for (const id of idsOfInput(input)) ids.add(id);
        if (plan.kind === "apply" && input === plan.right) for (const { id } of plan.left.output) ids.delete(id);
      }
      for (const expression of expressionsOf(plan)) {
        if (expression.kind === "attribute") continue;
        for (const node of nodesOf(expression)) if (node.kind === "outer") ids.add(node.attribute.id);
      }
      return ids.size === 0 ? NONE : ids;
    },
    outerIds,
  );
}

/** The columns on the left that the subquery reads. */
export function correlatedColumns({ left, right }: Apply): Attribute[] {
  const wanted = new Set(outerIdsOf(right));
  return left.output.filter(({ id }) => wanted.delete(id));
}

export function readsOuter(plan: Plan, ids: Pick<ReadonlySet<number>, "has">): boolean {
  return [...outerIdsOf(plan)].some((id) => ids.has(id));
}

export function replaceOuter(expression: Expression, replacements: ReadonlyMap<number, Expression>): Expression {
  return replaceNodes(expression, (node) => (node.kind === "outer" ? replacements.get(node.attribute.id) : undefined));
}

/** The subquery with constants in place of its outer references to these ids. */
export function bindOuter(root: Plan, values: ReadonlyMap<number, Expression>): Plan {
  return foldTree<Plan, Plan>(
    root,
    (plan) => (!readsOuter(plan, values) ? [] : plan.kind === "apply" ? [plan.left] : inputsOf(plan)),
    (plan, bound) => {
      if (!readsOuter(plan, values)) return plan;
      const own = mapExpressions(plan, (expression) => replaceOuter(expression, values));
      if (own.kind !== "apply") return mapInputs(own, bound);
      // A nested subquery reads the nearest column that has the id.
      const nearer = idsOf(own.left.output);
      const visible = new Map([...values].filter(([id]) => !nearer.has(id)));
      return { ...own, left: bound(own.left), right: bindOuter(own.right, visible) };
    },
  );
}
