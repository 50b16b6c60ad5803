// Lifts windows out of expressions, into operators of their own.
import { MullionError } from "../../errors/mullion-error.js";
import { ExpressionMap, sameExpression, sameExpressions } from "../../plan/expression-key.js";
import { containsNode, isVolatile, mapChildren, referencesOf, replaceNodes } from "../../plan/expression-tree.js";
import { type Attribute, type Expression, newAttribute, type WindowExpression } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import { isWindow } from "../terms/clause-rules.js";

interface PlannedWindows {
  readonly plan: Plan;
  /** They read the windows' results from the plan's output. */
  readonly expressions: readonly Expression[];
}

interface LiftedWindow {
  readonly expression: WindowExpression;
  readonly attribute: Attribute;
}

/** A window is computed once for a row, so it cannot read what differs between the calls of a lambda around it. */
function checkReadsInput(window: WindowExpression, input: Plan): void {
  if ([...referencesOf(window)].every((id) => input.output.some((column) => column.id === id))) return;
  throw new MullionError("MISSING_ATTRIBUTES", "A window cannot read a lambda's parameter. Explode the array first.");
}

function sameSpec(left: WindowExpression, right: WindowExpression): boolean {
  return (
    sameExpressions(left.partitionBy, right.partitionBy) &&
    left.orderBy.length === right.orderBy.length &&
    left.orderBy.every(({ expression, descending, nullsFirst }, index) => {
      const other = right.orderBy[index];
      return (
        descending === other.descending &&
        nullsFirst === other.nullsFirst &&
        sameExpression(expression, other.expression)
      );
    })
  );
}

/** Computes the windows' random keys and arguments beforehand: once for each row, and in the input's order. */
function liftVolatiles(input: Plan, windows: readonly WindowExpression[]): { plan: Plan; windows: WindowExpression[] } {
  const attributes = new Map<Expression, Attribute>();
  const lift = (child: Expression): Expression => {
    const rest = replaceNodes(child, (node) => attributes.get(node));
    if (!isVolatile(rest)) return rest;
    const attribute = newAttribute("_random", child.type, child.nullable);
    attributes.set(child, attribute);
    return attribute;
  };
  const steady = windows.map((window) => mapChildren(window, lift) as WindowExpression);
  if (attributes.size === 0) return { plan: input, windows: steady };
  const expressions = [...input.output, ...attributes.keys()];
  const output = [...input.output, ...attributes.values()];
  return { plan: { kind: "project", input, expressions, output }, windows: steady };
}

/** Whether `left` partitions by some of the keys of `right`, but not all. */
function isCoarser({ partitionBy: left }: WindowExpression, { partitionBy: right }: WindowExpression): boolean {
  return left.length < right.length && left.every((key) => right.some((other) => sameExpression(key, other)));
}

/**
 * One operator for each distinct spec, in Spark's order, which decides how rows that tie are numbered: as the specs
 * first appear, but each ahead of the finer ones just before it.
 */
function stackWindows(input: Plan, windows: readonly LiftedWindow[]): Plan {
  const groups: LiftedWindow[][] = [];
  for (const window of windows) {
    const group = groups.find(([first]) => sameSpec(first.expression, window.expression));
    if (group === undefined) {
      const previous = groups.findLastIndex(([first]) => !isCoarser(window.expression, first.expression));
      groups.splice(previous + 1, 0, [window]);
    } else group.push(window);
  }
  return groups.reduce<Plan>(
    (plan, group) => ({
      kind: "window",
      input: plan,
      functions: group.map(({ expression }) => expression),
      output: [...plan.output, ...group.map(({ attribute }) => attribute)],
    }),
    input,
  );
}

export function planWindows(input: Plan, expressions: readonly Expression[]): PlannedWindows {
  if (!expressions.some((expression) => containsNode(expression, isWindow))) return { plan: input, expressions };

  const known = new ExpressionMap<Attribute>();
  const innermost: WindowExpression[] = [];
  const attributes: Attribute[] = [];
  const liftInnermost = (node: Expression): Expression | undefined => {
    if (node.kind !== "window" || containsNode(node, (inner) => inner !== node && isWindow(inner))) return undefined;
    let attribute = known.get(node);
    if (attribute === undefined) {
      checkReadsInput(node, input);
      known.set(node, (attribute = newAttribute(node.callee.name, node.type, node.nullable)));
      innermost.push(node);
      attributes.push(attribute);
    }
    return attribute;
  };
  const remaining = expressions.map((expression) => replaceNodes(expression, liftInnermost));
  const { plan, windows } = liftVolatiles(input, innermost);
  const lifted = windows.map((expression, index) => ({ expression, attribute: attributes[index] }));
  return planWindows(stackWindows(plan, lifted), remaining);
}
