import { idsOf } from "../plan/expression-tree.js";
import type { Attribute } from "../plan/expression.js";
import type { Distinct } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { firstRows, GroupTable } from "../vector/group-table.js";
import { withoutNegativeZero } from "../vector/negative-zero.js";
import { chunksOf, compileColumns, keepRows, typesOf } from "./batches.js";

/** The batch with its key columns as a group shows them. */
export function withGroupKeys(batch: Batch, output: readonly Attribute[], keys = idsOf(output)): Batch {
  const columns = output.map(({ id, type }, index) =>
    keys.has(id) ? () => withoutNegativeZero(type, batch.column(index)) : batch.lazyColumn(index),
  );
  return new Batch(columns, batch.length);
}

export function* runDistinct(plan: Distinct, input: Iterable<Batch>): Generator<Batch> {
  const keysOf = compileColumns(plan.keys, plan.input.output);
  const table = new GroupTable(typesOf(plan.keys));
  const keyIds = idsOf(plan.keys.filter((key) => key.kind === "attribute"));
  for (const batch of chunksOf(input)) {
    const known = table.size;
    const groups = table.add(keysOf(batch), batch.length);
    if (table.size === known) continue;
    yield withGroupKeys(keepRows(batch, firstRows(groups, known, table.size)), plan.input.output, keyIds);
  }
}
