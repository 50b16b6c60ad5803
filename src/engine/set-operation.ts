import type { SetOperation } from "../plan/plan.js";
import type { Batch } from "../vector/batch.js";
import { GroupTable } from "../vector/group-table.js";
import { withLength } from "../vector/grow.js";
import { flaggedRows } from "../vector/select.js";
import { chunksOf, keepRows, typesOf } from "./batches.js";
import { withGroupKeys } from "./distinct.js";

/** Stands in place of a count once a row's group has been given. */
const GIVEN = -1;

export function* runSetOperation(plan: SetOperation, left: Iterable<Batch>, right: Iterable<Batch>): Generator<Batch> {
  const table = new GroupTable(typesOf(plan.output));
  /** For each group, the rows on the right that no row on the left has been paired with. */
  let unpaired = new Float64Array(0);
  const groupsOf = (batch: Batch): Int32Array => {
    const groups = table.add(batch.vectors(), batch.length);
    unpaired = withLength(unpaired, table.size);
    return groups;
  };
  const keeps = (group: number): boolean => {
    if (unpaired[group] === GIVEN) return false;
    const paired = unpaired[group] > 0;
    if (!plan.all) unpaired[group] = GIVEN;
    else if (paired) unpaired[group]--;
    return paired === (plan.operation === "intersect");
  };

  for (const batch of chunksOf(right)) for (const group of groupsOf(batch)) unpaired[group]++;
  for (const batch of chunksOf(left)) {
    const rows = flaggedRows(Uint8Array.from(groupsOf(batch), (group) => Number(keeps(group))));
    yield withGroupKeys(keepRows(batch, rows), plan.output);
  }
}
