import { conjunctsOf } from "../builtins/predicates.js";
import { foldTree } from "../plan/descent.js";
import { idsOf, isVolatile, readsOnly } from "../plan/expression-tree.js";
import type { Expression } from "../plan/expression.js";
import { asJoinKey } from "../plan/join-keys.js";
import { inputsOf, mapInputs, sharedOperatorsOf } from "../plan/plan-tree.js";
import type { Join, Plan } from "../plan/plan.js";
import { join, select } from "./operators.js";

function isInnerJoin(plan: Plan): plan is Join & { readonly type: "inner" } {
  return plan.kind === "join" && plan.type === "inner" && (plan.condition === undefined || !isVolatile(plan.condition));
}

function hasKey(left: ReadonlySet<number>, right: Plan, conjuncts: readonly Expression[]): boolean {
  const rightIds = idsOf(right.output);
  return conjuncts.some((conjunct) => asJoinKey(conjunct, left, rightIds) !== undefined);
}

/** Inner joins that stand directly on each other, taken apart. */
interface JoinGraph {
  readonly relations: readonly Plan[];
  readonly joins: readonly Join[];
}

function graphOf(top: Join, shared: ReadonlySet<Plan>): JoinGraph {
  const relations: Plan[] = [];
  const joins: Join[] = [];
  const pending: Plan[] = [top];
  for (let plan = pending.pop(); plan !== undefined; plan = pending.pop()) {
    if (isInnerJoin(plan) && (plan === top || !shared.has(plan))) {
      joins.push(plan);
      pending.push(plan.right, plan.left);
    } else relations.push(plan);
  }
  return { relations, joins: joins.reverse() };
}

/** From the first relation on, always takes the next that an equality links to those taken; failing that, any condition. */
function connect(relations: readonly Plan[], conditions: readonly Expression[]): Plan {
  let [joined] = relations;
  const waiting = relations.slice(1);
  let unplaced = conditions;
  while (waiting.length > 0) {
    const ids = idsOf(joined.output);
    const placeableWith = (relation: Plan): Expression[] => {
      const more = idsOf(relation.output);
      return unplaced.filter((conjunct) => readsOnly(conjunct, { has: (id) => ids.has(id) || more.has(id) }));
    };
    let place = waiting.findIndex((relation) => hasKey(ids, relation, unplaced));
    if (place < 0) place = waiting.findIndex((relation) => placeableWith(relation).length > 0);
    const [next] = waiting.splice(Math.max(place, 0), 1);
    const placed = placeableWith(next);
    unplaced = unplaced.filter((conjunct) => !placed.includes(conjunct));
    joined = join("inner", joined, next, placed);
  }
  return joined;
}

/** Reorders inner joins where, as written, one would pair every row with every other. The rest stay as they are. */
export function orderJoins(root: Plan): Plan {
  const shared = sharedOperatorsOf(root);
  const graphs = new Map<Plan, JoinGraph>();
  const sound = new Set<Plan>();
  const partsOf = (plan: Plan): readonly Plan[] => {
    if (!isInnerJoin(plan) || sound.has(plan)) return inputsOf(plan);
    const graph = graphOf(plan, shared);
    const isKeyed = ({ left, right, condition }: Join): boolean =>
      hasKey(idsOf(left.output), right, conjunctsOf(condition));
    if (graph.joins.length === 1 || graph.joins.every(isKeyed)) {
      for (const each of graph.joins) sound.add(each);
      return inputsOf(plan);
    }
    graphs.set(plan, graph);
    return graph.relations;
  };
  return foldTree<Plan, Plan>(root, partsOf, (plan, ordered) => {
    const graph = graphs.get(plan);
    if (graph === undefined) return mapInputs(plan, ordered);
    const conditions = graph.joins.flatMap(({ condition }) => conjunctsOf(condition));
    return select(connect(graph.relations.map(ordered), conditions), plan.output);
  });
}
