// Moves each conjunct of a filter as far down as Spark would, so that both skip the same rows, and the same errors.
import { positionsOf } from "../builtins/evaluate.js";
import { conjunction, conjunctsOf } from "../builtins/predicates.js";
import { descend, type Descent } from "../plan/descent.js";
import {
  containsNode,
  idsOf,
  isImpure,
  isVolatile,
  readsOnly,
  referencesOf,
  substitute,
} from "../plan/expression-tree.js";
import type { Attribute, Expression } from "../plan/expression.js";
import { expressionsOf, inputsOf, sharedOperatorsOf, withInputs } from "../plan/plan-tree.js";
import type { Filter, Join, Plan, Project } from "../plan/plan.js";
import { mayFail } from "./may-fail.js";
import { filter } from "./operators.js";

type Conjuncts = readonly Expression[];

/** Where the conjuncts that reach an operator go. */
interface Routing {
  /** For each input in turn. */
  readonly below: readonly Conjuncts[];
  readonly above: Conjuncts;
  readonly operator?: Plan;
}

/** The conjunct as it must be written below an operator, or undefined if it cannot go there. */
type Lowering = (conjunct: Expression) => Expression | undefined;

/** Definitions that build on each other would grow a condition without bound. */
const MAX_INLINED_NODES = 100;

/** In a long chain of filters and projections, every condition would be rewritten at every step below it. */
const MAX_CONJUNCTS_PER_PROJECTION = 16;

function isSmall(expression: Expression): boolean {
  let nodes = 0;
  return !containsNode(expression, () => ++nodes > MAX_INLINED_NODES);
}

/** Lowers by writing each of `columns` as its definition. */
function inlining(columns: readonly Attribute[], definitions: readonly Expression[]): Lowering {
  const positions = positionsOf(columns);
  return (conjunct) => {
    const replacements = new Map<number, Expression>();
    let grows = false;
    for (const id of referencesOf(conjunct)) {
      const definition = definitions.at(positions.get(id) ?? definitions.length);
      if (definition === undefined || isImpure(definition)) return undefined;
      if (definition.kind !== "attribute" || definition.id !== id) replacements.set(id, definition);
      grows ||= definition.kind !== "attribute" && definition.kind !== "literal";
    }
    const lowered = replacements.size === 0 ? conjunct : substitute(conjunct, replacements);
    return !grows || isSmall(lowered) ? lowered : undefined;
  };
}

function reading(columns: readonly Expression[]): Lowering {
  const ids = idsOf(columns.filter((column) => column.kind === "attribute"));
  return (conjunct) => (readsOnly(conjunct, ids) ? conjunct : undefined);
}

/** With `keepGuards`, a conjunct that may fail does not overtake an earlier one, which may be there to guard it. */
function route(conjuncts: Conjuncts, lower: Lowering, keepGuards = false): { below: [Conjuncts]; above: Conjuncts } {
  const below: Expression[] = [];
  const above: Expression[] = [];
  for (const conjunct of conjuncts) {
    const guarded = keepGuards && above.length > 0 && mayFail(conjunct);
    const lowered = guarded || isVolatile(conjunct) ? undefined : lower(conjunct);
    if (lowered === undefined) above.push(conjunct);
    else below.push(lowered);
  }
  return { below: [below], above };
}

function routeAtJoin(plan: Join, conjuncts: Conjuncts): Routing {
  const { type } = plan;
  const never: Lowering = () => undefined;
  const [left, right] = [reading(plan.left.output), reading(plan.right.output)];
  const split = (all: Conjuncts, toLeft: boolean, toRight: boolean): Conjuncts[] => {
    const first = route(all, toLeft ? left : never);
    const second = route(first.above, toRight ? right : never);
    return [first.below[0], second.below[0], second.above];
  };
  // The condition may filter a side whose unmatched rows are dropped; a filter above, a side that is never padded.
  const own = split(
    conjunctsOf(plan.condition),
    ["inner", "semi", "right"].includes(type),
    type !== "right" && type !== "full",
  );
  const given = split(conjuncts, type !== "right" && type !== "full", type === "inner" || type === "right");
  return {
    below: [0, 1].map((side) => [...own[side], ...given[side]]),
    above: type === "inner" ? [] : given[2],
    operator: { ...plan, condition: conjunction(type === "inner" ? [...own[2], ...given[2]] : own[2]) },
  };
}

function routeAtFilter(plan: Filter, conjuncts: Conjuncts): Routing {
  // Only a join is worth the change in which rows a volatile call sees, and Spark thinks so too.
  const { below, above } = route(conjunctsOf(plan.condition), (conjunct) => conjunct);
  if (plan.input.kind !== "join") return { below: [], above: conjuncts };
  return { below, above: conjuncts, operator: filter(plan.input, above) };
}

function routeAtProject({ output, expressions }: Project, conjuncts: Conjuncts): Routing {
  const { below, above } = route(conjuncts.slice(0, MAX_CONJUNCTS_PER_PROJECTION), inlining(output, expressions), true);
  return { below, above: [...above, ...conjuncts.slice(MAX_CONJUNCTS_PER_PROJECTION)] };
}

function routeAt(plan: Plan, conjuncts: Conjuncts): Routing {
  if (plan.kind === "join") return routeAtJoin(plan, conjuncts);
  if (plan.kind === "filter") return routeAtFilter(plan, conjuncts);
  const nowhere = { below: [], above: conjuncts };
  if (conjuncts.length === 0 || expressionsOf(plan).some(isVolatile)) return nowhere;
  switch (plan.kind) {
    case "project":
      return routeAtProject(plan, conjuncts);
    case "aggregate":
      return plan.keys.length === 0 ? nowhere : route(conjuncts, inlining(plan.output, plan.keys));
    case "sort":
      return { below: [conjuncts], above: [] };
    case "distinct":
      return route(conjuncts, reading(plan.keys));
    case "window":
      return route(conjuncts, reading(plan.functions[0].partitionBy));
    case "generate":
      return route(conjuncts, reading(plan.input.output));
    case "apply":
      return route(conjuncts, reading(plan.left.output), true);
    case "union":
    case "setOperation": {
      const inputs = plan.kind === "union" ? plan.inputs : [plan.left];
      return {
        below: inputs.map((input) => route(conjuncts, inlining(plan.output, input.output)).below[0]),
        above: [],
      };
    }
    default:
      return nowhere;
  }
}

export function pushFilters(root: Plan): Plan {
  const shared = sharedOperatorsOf(root);
  const finished = new Map<Plan, Plan>();

  /** The plan with these conjuncts applied. A shared subtree takes none in: its other readers want all its rows. */
  function* enter(plan: Plan, conjuncts: Conjuncts): Descent<Plan> {
    if (!shared.has(plan)) return yield push(plan, conjuncts);
    const pushed = finished.get(plan) ?? (yield push(plan, []));
    finished.set(plan, pushed);
    return filter(pushed, conjuncts);
  }

  function* push(plan: Plan, conjuncts: Conjuncts): Descent<Plan> {
    if (plan.kind === "filter" && !isVolatile(plan.condition)) {
      return yield enter(plan.input, [...conjunctsOf(plan.condition), ...conjuncts]);
    }
    const { below, above, operator = plan } = routeAt(plan, conjuncts);
    const inputs: Plan[] = [];
    for (const input of inputsOf(plan)) inputs.push(yield enter(input, below.at(inputs.length) ?? []));
    return filter(withInputs(operator, inputs), above);
  }

  return descend(push(root, []));
}
