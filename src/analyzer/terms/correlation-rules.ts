// Where inside a subquery the outer row may be read. The rules are Spark's, so that a cluster takes the same queries.
import { readsOuter } from "../../plan/correlation.js";
import { childrenOf, idsOf } from "../../plan/expression-tree.js";
import type { Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { expressionsOf, inputsOf, isStep, operatorsOf, optionalSidesOf } from "../../plan/plan-tree.js";
import type { Plan, Project } from "../../plan/plan.js";
import { findNode, holds, isBeyondPlainScalar, isRandom, unsupportedSubquery } from "./clause-rules.js";
import type { Capture } from "./correlation.js";

const isOuter = (node: Expression): boolean => node.kind === "outer";

/** Whether the operator computes the select list of an aggregation. */
function selectsGroups({ input }: Project): boolean {
  return (input.kind === "filter" ? input.input : input).kind === "aggregate";
}

/** The place that the operator stands for, if it reads the outer row and may not. */
function misplacedRead(plan: Plan): string | undefined {
  const expressions = expressionsOf(plan);
  if (!holds(expressions, isOuter)) return undefined;
  switch (plan.kind) {
    case "project":
      return selectsGroups(plan) ? "the select list of an aggregation" : undefined;
    case "aggregate":
    case "expand":
      return "GROUP BY or an aggregate";
    case "sort":
      return "ORDER BY";
    case "window":
      return expressions.flatMap(childrenOf).some(isOuter) ? "a window" : undefined;
    case "generate":
      return plan.input.output.length > 0 ? "a generator that has a FROM" : undefined;
    default:
      return undefined;
  }
}

/** The inputs that may not depend on the outer row, and what to call them. */
function closedInputsOf(plan: Plan): [place: string, inputs: readonly Plan[]] | undefined {
  switch (plan.kind) {
    case "join":
      return [`the optional side of a ${plan.type} join`, optionalSidesOf(plan)];
    case "expand":
      return ["the rows of grouping sets or an unpivot", [plan.input]];
    case "sample":
    case "tail":
      return [`the rows of a ${plan.kind}`, [plan.input]];
    case "recursion":
      return ["a recursive query", inputsOf(plan)];
    default:
      return undefined;
  }
}

export function checkCorrelation(subquery: Plan, captures: readonly Capture[]): void {
  const ids = idsOf(captures.map(({ parameter }) => parameter));
  if (ids.size === 0) return;
  for (const plan of operatorsOf(subquery)) {
    if (!readsOuter(plan, ids)) continue;
    const [closedPlace, inputs] = closedInputsOf(plan) ?? [];
    const place = inputs?.some((input) => readsOuter(input, ids)) ? closedPlace : misplacedRead(plan);
    if (place === undefined) continue;
    throw unsupportedSubquery(
      `A subquery cannot read a column of the query around it in ${place}. Read it in a later step, or write a join.`,
    );
  }
}

function hasAtMostOneRow(root: Plan): boolean {
  let plan = root;
  while (isStep(plan)) plan = plan.input;
  switch (plan.kind) {
    case "range":
      return plan.end - plan.start === plan.step;
    case "limit":
      return plan.count <= 1;
    case "aggregate":
      return plan.keys.length === 0;
    case "scan": {
      if (plan.source.origin.kind !== "memory") return false;
      const batches = [...plan.source.read({ columns: [], bounds: [] })];
      return batches.reduce((rows, { length }) => rows + length, 0) <= 1;
    }
    default:
      return false;
  }
}

/** Spark runs a lateral subquery once for all rows, which a random call would give away. */
export function checkLateralJoin(left: Plan, right: Plan, condition: Expression | undefined): void {
  const conditions = condition ? [condition] : [];
  const inSubquery = findNode(operatorsOf(right).flatMap(expressionsOf), isRandom);
  const random = inSubquery && !hasAtMostOneRow(left) ? inSubquery : findNode(conditions, isRandom);
  if (random)
    throw unsupportedSubquery(`A LATERAL join cannot call ${labelOf(random)}. Call it before or after the join.`);
  if (holds(conditions, isBeyondPlainScalar)) {
    throw unsupportedSubquery("The condition of a LATERAL join takes no IN or EXISTS subquery. Move it to WHERE.");
  }
}
