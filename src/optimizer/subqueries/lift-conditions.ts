import { conjunction, conjunctsOf } from "../../builtins/predicates.js";
import { readsOuter, replaceOuter } from "../../plan/correlation.js";
import { containsNode, referencesOf, substitute } from "../../plan/expression-tree.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import { project } from "../../plan/operators.js";
import { isStep, type Step } from "../../plan/plan-tree.js";
import type { Apply, Plan } from "../../plan/plan.js";
import { filter, freshCopy } from "../operators.js";
import { comparedColumnsOf } from "../prune-columns.js";

/**
 * The direct way for a subquery that reads the outer row only in the filters at its top: those conjuncts become the
 * condition of the join. Gives undefined for any other subquery.
 */
export function liftConditions(plan: Apply, columns: readonly Attribute[]): Apply | undefined {
  const outer = new Map(columns.map((column) => [column.id, column]));
  const isCorrelated = (root: Expression): boolean =>
    containsNode(root, (node) => node.kind === "outer" && outer.has(node.attribute.id));

  const steps: Step[] = [];
  let right: Plan = plan.right;
  for (; readsOuter(right, outer); right = right.input) {
    if (!isStep(right) || (right.kind === "project" && right.expressions.some(isCorrelated))) return undefined;
    steps.push(right);
  }

  const lifted: Expression[] = [];
  // What the lifted conjuncts read, under new ids: the outer query may read the same table.
  const carried: Attribute[] = [];
  for (const step of steps.reverse()) {
    if (step.kind === "project") {
      right = project(right, [...step.expressions, ...carried], [...step.output, ...carried]);
      continue;
    }
    const conjuncts = conjunctsOf(step.condition);
    const correlated = conjuncts.filter(isCorrelated);
    const ids = new Set(correlated.flatMap((conjunct) => [...referencesOf(conjunct)]));
    const read = right.output.filter(({ id }) => ids.delete(id));
    const copies = new Map(read.map((column) => [column.id, freshCopy(column)]));
    const filtered = filter(
      right,
      conjuncts.filter((conjunct) => !correlated.includes(conjunct)),
    );
    right = project(filtered, [...right.output, ...read], [...right.output, ...copies.values()]);
    for (const copy of copies.values()) carried.push(copy);
    for (const conjunct of correlated) lifted.push(replaceOuter(substitute(conjunct, copies), outer));
  }
  const compared = comparedColumnsOf(plan);
  const output = [...compared, ...carried];
  return { ...plan, right: project(right, output, output), condition: conjunction(lifted) };
}
