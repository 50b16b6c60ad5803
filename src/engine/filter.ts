import { compileExpressions } from "../builtins/evaluate.js";
import type { Attribute, Expression } from "../plan/expression.js";
import type { Batch } from "../vector/batch.js";
import { takeIntegers, trueRows } from "../vector/select.js";

/** Gives the rows that pass one or more conjuncts. Each sees only the rows that those before it let through. */
export function compileCondition(
  conjuncts: readonly Expression[],
  input: readonly Attribute[],
): (batch: Batch) => Int32Array {
  const [first, ...others] = compileExpressions(conjuncts, input);
  return (batch) => {
    let rows = trueRows(first(batch));
    for (const evaluate of others) {
      rows =
        rows.length === batch.length
          ? trueRows(evaluate(batch))
          : takeIntegers(rows, trueRows(evaluate(batch.take(rows))));
    }
    return rows;
  };
}
