import { foldTree } from "./descent.js";
import type { Attribute, Call, Expression, Frame, RangeBound, SortKey, WindowExpression } from "./expression.js";

export type Rewrite = (expression: Expression) => Expression;

/** Like `map`, but gives back the same array when nothing changed, so that untouched subtrees stay shared. */
export function mapShared<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i]);
    if (item !== items[i]) (changed ??= [...items])[i] = item;
  }
  return changed ?? items;
}

/** The node with these fields replaced; the node itself when they are what it holds already. */
export function withFields<T extends object>(node: T, fields: Partial<T>): T {
  for (const key in fields) if (fields[key] !== node[key]) return { ...node, ...fields };
  return node;
}

export function mapSortKeys(keys: readonly SortKey[], rewrite: Rewrite): readonly SortKey[] {
  return mapShared(keys, (key) => withFields(key, { expression: rewrite(key.expression) }));
}

function mapFrame(frame: Frame, rewrite: Rewrite): Frame {
  if (frame.unit === "rows") return frame;
  const mapBound = (bound: RangeBound): RangeBound =>
    typeof bound === "string" ? bound : withFields(bound, { target: rewrite(bound.target) });
  return withFields(frame, { start: mapBound(frame.start), end: mapBound(frame.end) });
}

/** Rewrites the direct children. A window's callee is no child of its own: its arguments are the window's children. */
export function mapChildren(node: Expression, rewrite: Rewrite): Expression {
  switch (node.kind) {
    case "literal":
    case "attribute":
    case "outer":
      return node;
    case "cast":
      return withFields(node, { child: rewrite(node.child) });
    case "lambda":
      return withFields(node, { body: rewrite(node.body) });
    case "call":
    case "windowFunction":
    case "generator":
      return withFields(node, { args: mapShared(node.args, rewrite) });
    case "aggregate":
      return withFields(node, {
        args: mapShared(node.args, rewrite),
        filter: node.filter && rewrite(node.filter),
        withinGroup: mapSortKeys(node.withinGroup, rewrite),
      });
    case "window":
      return withFields(node, {
        callee: mapChildren(node.callee, rewrite) as WindowExpression["callee"],
        partitionBy: mapShared(node.partitionBy, rewrite),
        orderBy: mapSortKeys(node.orderBy, rewrite),
        frame: mapFrame(node.frame, rewrite),
      });
  }
}

const NO_CHILDREN: readonly Expression[] = [];

function isLeaf(node: Expression): boolean {
  return node.kind === "attribute" || node.kind === "literal" || node.kind === "outer";
}

export function childrenOf(node: Expression): readonly Expression[] {
  if (node.kind === "call") return node.args;
  if (isLeaf(node)) return NO_CHILDREN;
  const children: Expression[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** The children that have children. Leaves are dealt with in passing, as they are most of a tree. */
function branchesOf(node: Expression): readonly Expression[] {
  return childrenOf(node).filter((child) => !isLeaf(child));
}

/** Rewrites every node, children before their parent. */
export function transformUp(node: Expression, rewrite: Rewrite): Expression {
  if (isLeaf(node)) return rewrite(node);
  return foldTree<Expression, Expression>(node, branchesOf, (next, rewritten) =>
    rewrite(mapChildren(next, (child) => (isLeaf(child) ? rewrite(child) : rewritten(child)))),
  );
}

/** Replaces the outermost nodes for which `replacement` has an answer. */
export function replaceNodes(node: Expression, replacement: (node: Expression) => Expression | undefined): Expression {
  if (isLeaf(node)) return replacement(node) ?? node;
  const replaced = new Map<Expression, Expression | undefined>();
  return foldTree<Expression, Expression>(
    node,
    (next) => (replaced.set(next, replacement(next)).get(next) === undefined ? branchesOf(next) : []),
    (next, rewritten) =>
      replaced.get(next) ??
      mapChildren(next, (child) => (isLeaf(child) ? (replacement(child) ?? child) : rewritten(child))),
  );
}

/** The node and everything under it, parents first, left to right. */
export function* nodesOf(root: Expression): Generator<Expression> {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    yield node;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

/** The first of `nodesOf(root)` that passes the test. A plain loop, as every clause is searched many times. */
export function firstNode(root: Expression, test: (node: Expression) => boolean): Expression | undefined {
  if (isLeaf(root)) return test(root) ? root : undefined;
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (test(node)) return node;

    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return undefined;
}

export function containsNode(root: Expression, test: (node: Expression) => boolean): boolean {
  return firstNode(root, test) !== undefined;
}

/** The ids of the input columns that the expression reads. */
export function referencesOf(root: Expression): Set<number> {
  const ids = new Set<number>();
  const parameters: number[] = [];
  for (const node of nodesOf(root)) {
    if (node.kind === "attribute") ids.add(node.id);
    else if (node.kind === "lambda") parameters.push(...node.parameters.map(({ id }) => id));
  }
  for (const id of parameters) ids.delete(id);
  return ids;
}

/** Whether evaluating the expression twice, or on other rows, could change what it gives. */
export function isVolatile(root: Expression): boolean {
  return containsNode(root, (node) => node.kind === "call" && node.volatile !== undefined);
}

/** Whether the expression is volatile or calls a user's function, which may count its calls. */
export function isImpure(root: Expression): boolean {
  return containsNode(root, (node) => node.kind === "call" && (node.volatile ?? node.userFunction) !== undefined);
}

/** Whether the expression reads no columns but these. */
export function readsOnly(root: Expression, ids: Pick<ReadonlySet<number>, "has">): boolean {
  for (const id of referencesOf(root)) if (!ids.has(id)) return false;
  return true;
}

export function idsOf(attributes: readonly Attribute[]): Set<number> {
  const ids = new Set<number>();
  for (const { id } of attributes) ids.add(id);
  return ids;
}

/** Puts expressions in place of the columns with these ids. */
export function substitute(root: Expression, replacements: ReadonlyMap<number, Expression>): Expression {
  return replaceNodes(root, (node) => (node.kind === "attribute" ? replacements.get(node.id) : undefined));
}

export function isCallOf(
  node: Expression,
  ...names: readonly string[]
): node is Call & { readonly userFunction: undefined } {
  return node.kind === "call" && node.userFunction === undefined && names.includes(node.name);
}
