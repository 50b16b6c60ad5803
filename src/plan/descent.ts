/**
 * A recursive function written as a generator, so that its depth costs heap and not call stack: generated queries
 * nest thousands deep. It makes a recursive call by yielding it, and is resumed with the result.
 */
export type Descent<Result, Returned = Result> = Generator<Descent<Result>, Returned, Result>;

export function descend<Result>(root: Descent<Result>): Result {
  const calls = [root];
  let step = root.next();
  for (;;) {
    if (step.done !== true) {
      calls.push(step.value);
      step = step.value.next();
      continue;
    }
    calls.pop();
    if (calls.length === 0) return step.value;
    step = calls[calls.length - 1].next(step.value);
  }
}

/** Computes a result for each node from those of its children, once for a node that stands in the tree several times. */
export function foldTree<Node, Result>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, resultOf: (child: Node) => Result) => Result,
  results: Pick<Map<Node, Result>, "get" | "has"> & { set(node: Node, result: Result): unknown } = new Map(),
): Result {
  const resultOf = (node: Node): Result => results.get(node) as Result;
  const pending = [root];
  const opened = [false];
  while (pending.length > 0) {
    const top = pending.length - 1;
    const node = pending[top];
    if (opened[top] || results.has(node)) {
      if (opened[top]) results.set(node, combine(node, resultOf));
      pending.pop();
      opened.pop();
      continue;
    }
    opened[top] = true;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) {
      pending.push(children[i]);
      opened.push(false);
    }
  }
  return resultOf(root);
}
