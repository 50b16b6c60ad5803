import type { Distinct } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { firstRows, GroupTable } from "../vector/group-table.js";
import { chunksOf, compileColumns, keepRows, typesOf } from "./batches.js";

export function* runDistinct(plan: Distinct, input: Iterable<Batch>): Generator<Batch> {
  const keysOf = compileColumns(plan.keys, plan.input.output);
  const table = new GroupTable(typesOf(plan.keys));
  for (const batch of chunksOf(input)) {
    const known = table.size;
    const groups = table.add(keysOf(batch), batch.length);
    if (table.size > known) yield keepRows(batch, firstRows(groups, known, table.size));
  }
}
