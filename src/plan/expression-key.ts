// Equality of expressions by what they compute.
import { hash, Map as ImmutableMap, type ValueObject } from "immutable";
import { valueKey } from "../types/value-key.js";
import { foldTree } from "./descent.js";
import { childrenOf, nodesOf, replaceNodes } from "./expression-tree.js";
import type { Expression, Frame, Lambda, SortKey } from "./expression.js";

const COMMUTATIVE = new Set(["+", "*", "=", "==", "!=", "<=>", "&", "|", "^", "and", "or"]);

/** `a > b` is compared as `b < a`. */
const MIRRORED = new Map([
  [">", "<"],
  [">=", "<="],
]);

function isCommutative(node: Expression): boolean {
  return node.kind === "call" && node.args.length === 2 && COMMUTATIVE.has(node.name);
}

function directionsOf(keys: readonly SortKey[]): string {
  return keys.map((key) => `${key.descending} ${key.nullsFirst}`).join();
}

function shapeOfFrame(frame: Frame): string {
  return [frame.unit, frame.start, frame.end].map((part) => (typeof part === "object" ? "offset" : part)).join();
}

/** What tells a node from another that has the same children. */
function shapeOf(node: Expression): string {
  switch (node.kind) {
    case "attribute":
      return `#${node.id}`;
    case "outer":
      return `outer #${node.attribute.id}`;
    case "literal": {
      const value = Object.is(node.value, -0) ? "-0" : valueKey([node.value]);
      return `${node.type.simpleString()} ${value}`;
    }
    case "cast":
      return `cast ${node.mode} ${node.type.simpleString()}`;
    case "lambda":
      return `lambda ${node.parameters.length}`;
    case "call":
      return `${MIRRORED.get(node.name) ?? node.name}() ${node.type.kind}`;
    case "generator":
      return `${node.name}() ${node.outer}`;
    case "windowFunction":
      return `${node.name}() ${node.ignoreNulls}`;
    case "aggregate":
      return `${node.name}(${node.args.length}) ${node.distinct} ${node.ignoreNulls} ${directionsOf(node.withinGroup)}`;
    case "window":
      return `${shapeOf(node.callee)} over ${node.partitionBy.length} ${directionsOf(node.orderBy)} ${shapeOfFrame(node.frame)}`;
  }
}

/** The body with its parameters numbered by place, so that `x -> x + 1` equals `y -> y + 1`. */
function anonymousBody({ parameters, body }: Lambda): Expression {
  let innerParameters = 0;
  for (const node of nodesOf(body)) if (node.kind === "lambda") innerParameters += node.parameters.length;
  return replaceNodes(body, (node) => {
    if (node.kind !== "attribute") return undefined;
    const place = parameters.findIndex(({ id }) => id === node.id);
    return place < 0 ? undefined : { ...node, id: -1 - innerParameters - place };
  });
}

const anonymousBodies = new WeakMap<Lambda, Expression>();

function comparedChildren(node: Expression): readonly Expression[] {
  if (node.kind === "call" && MIRRORED.has(node.name)) return node.args.toReversed();
  if (node.kind !== "lambda") return childrenOf(node);
  const body = anonymousBodies.get(node) ?? anonymousBody(node);
  anonymousBodies.set(node, body);
  return [body];
}

const hashes = new WeakMap<Expression, number>();

function hashOf(root: Expression): number {
  if (root.kind === "attribute") return root.id;
  return foldTree<Expression, number>(
    root,
    comparedChildren,
    (node, hashOfChild) => {
      if (node.kind === "attribute") return node.id;
      const children = comparedChildren(node).map(hashOfChild);
      if (isCommutative(node)) children.sort((a, b) => a - b);
      return children.reduce((mixed, child) => (Math.imul(mixed, 0x01000193) + child) | 0, hash(shapeOf(node)));
    },
    hashes,
  );
}

/** Whether two queries, or parts of them, were written alike. A frame is like itself alone. */
function sameSyntax(left: unknown, right: unknown): boolean {
  if (Object.is(left, right) || (typeof left === "function" && typeof right === "function")) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  if ("plan" in left) return false;
  const [ours, theirs] = [left, right].map(Object.entries);
  return (
    ours.length === theirs.length &&
    ours.every((entry, i) => entry[0] === theirs[i][0] && sameSyntax(entry[1], theirs[i][1]))
  );
}

function sameNode(left: Expression, right: Expression): boolean {
  if (left.kind === "call" && right.kind === "call") {
    // Each volatile call draws its own values.
    if (left.volatile !== right.volatile || left.userFunction !== right.userFunction) return false;
    if (!sameSyntax(left.subquery?.written, right.subquery?.written)) return false;
  }
  return left.kind === right.kind && hashOf(left) === hashOf(right) && shapeOf(left) === shapeOf(right);
}

/** Whether two expressions compute the same, whatever their columns are called and whichever way round `+` is written. */
export function sameExpression(first: Expression, second: Expression): boolean {
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [left, right] = pair;
    if (left === right) continue;
    if (!sameNode(left, right)) return false;
    const lefts = comparedChildren(left);
    let rights = comparedChildren(right);
    if (lefts.length !== rights.length) return false;
    if (isCommutative(left) && hashOf(lefts[0]) !== hashOf(rights[0])) rights = rights.toReversed();
    lefts.forEach((child, index) => pending.push([child, rights[index]]));
  }
  return true;
}

export function sameExpressions(left: readonly Expression[], right: readonly Expression[]): boolean {
  return left.length === right.length && left.every((expression, index) => sameExpression(expression, right[index]));
}

class ExpressionKey implements ValueObject {
  constructor(private readonly expression: Expression) {}

  hashCode(): number {
    return hashOf(this.expression);
  }

  equals(other: unknown): boolean {
    return other instanceof ExpressionKey && sameExpression(this.expression, other.expression);
  }
}

/** A map whose keys are equal when `sameExpression` says so. */
export class ExpressionMap<Value> {
  private entries = ImmutableMap<ExpressionKey, Value>();

  get size(): number {
    return this.entries.size;
  }

  has(expression: Expression): boolean {
    return this.entries.has(new ExpressionKey(expression));
  }

  get(expression: Expression): Value | undefined {
    return this.entries.get(new ExpressionKey(expression));
  }

  set(expression: Expression, value: Value): this {
    this.entries = this.entries.set(new ExpressionKey(expression), value);
    return this;
  }
}
