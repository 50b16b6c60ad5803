import { compileExpressions, positionsOf } from "../builtins/evaluate.js";
import type { Attribute, Expression } from "../plan/expression.js";
import { Batch } from "../vector/batch.js";

/** Computes the expressions of each batch. A column that is only passed through is not made. */
export function compileProjection(
  expressions: readonly Expression[],
  input: readonly Attribute[],
): (batch: Batch) => Batch {
  const positions = positionsOf(input);
  const sources = expressions.map((node, index) => {
    if (node.kind !== "attribute") return undefined;
    return input.at(index)?.id === node.id ? index : positions.get(node.id);
  });
  const computed = compileExpressions(
    expressions.filter((_, index) => sources[index] === undefined),
    input,
    positions,
  );
  return (batch) => {
    let next = 0;
    const columns = sources.map((source) =>
      source === undefined ? computed[next++](batch) : batch.lazyColumn(source),
    );
    return new Batch(columns, batch.length);
  };
}
