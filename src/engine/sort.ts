import { compileExpression } from "../builtins/evaluate.js";
import type { Attribute, SortKey } from "../plan/expression.js";
import type { Sort } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { concatBatches } from "../vector/concat.js";
import { inputOrdering, type SortColumn } from "../vector/sort/ordering.js";
import { RunSorter } from "../vector/sort/run-sorter.js";
import { sortRows } from "../vector/sort/sort-rows.js";
import { TopRows } from "../vector/sort/top-rows.js";

/** A top-k drops the rows that cannot win each time this many more have come. */
const TOP_K_BUFFER = 2 ** 16;

export function sortColumnsOf(keys: readonly SortKey[], input: readonly Attribute[], batch: Batch): SortColumn[] {
  return keys.map(({ expression, descending, nullsFirst }) => ({
    vector: compileExpression(expression, input)(batch),
    type: expression.type,
    descending,
    nullsFirst,
  }));
}

/** Like `batch.take`, but copies nothing when the rows are already in order. */
export function arrangeRows(batch: Batch, rows: Int32Array): Batch {
  const first = rows.length > 0 ? rows[0] : 0;
  for (let i = 1; i < rows.length; i++) if (rows[i] !== first + i) return batch.take(rows);
  return batch.slice(first, first + rows.length);
}

function firstRows(columns: readonly SortColumn[], length: number, limit: number): Int32Array {
  if (columns.length === 0 || limit * 4 > length) return sortRows(columns, length).subarray(0, limit);
  const { rows, runStarts } = inputOrdering(length);
  const count = new TopRows(columns[0], limit).keep(rows, 0, length, 0);
  new RunSorter(columns).refine({ rows: rows.subarray(0, count), runStarts: runStarts.subarray(0, count) });
  return rows.slice(0, limit);
}

/** Sorts the input. With a `limit`, gives only the first rows, and never holds many more. */
export function* runSort(plan: Sort, input: Iterable<Batch>, limit = Infinity): Iterable<Batch> {
  const attributes = plan.input.output;
  const types = attributes.map(({ type }) => type);
  const sorted = (batches: readonly Batch[]): Batch => {
    const batch = concatBatches(types, batches);
    return arrangeRows(batch, firstRows(sortColumnsOf(plan.keys, attributes, batch), batch.length, limit));
  };

  let held: Batch[] = [];
  let heldRows = 0;
  for (const batch of input) {
    if (heldRows > 2 * limit + TOP_K_BUFFER) {
      const best = sorted(held);
      // Lazy columns would keep the dropped rows alive.
      held = [
        new Batch(
          types.map((_, index) => best.column(index)),
          best.length,
        ),
      ];
      heldRows = best.length;
    }
    held.push(batch);
    heldRows += batch.length;
  }
  if (heldRows > 0) yield sorted(held);
}
