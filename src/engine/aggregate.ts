import { compileExpression } from "../builtins/evaluate.js";
import type { AggregateCall, Attribute } from "../plan/expression.js";
import type { Aggregate } from "../plan/plan.js";
import { Batch } from "../vector/batch.js";
import { firstRows, GroupTable, PairTable } from "../vector/group-table.js";
import { takeIntegers, trueRows } from "../vector/select.js";
import type { Vector } from "../vector/vector.js";
import { CHUNK_ROWS, chunksOf, compileColumns, typesOf } from "./batches.js";

/** Gives the rows whose arguments are new to their group. */
function distinctRows(call: AggregateCall, grouped: boolean): (args: Vector[], groups: Int32Array) => Int32Array {
  const values = new GroupTable(typesOf(call.args));
  const pairs = grouped ? new PairTable() : undefined;
  const seen = pairs ?? values;
  return (args, groups) => {
    const before = seen.size;
    const codes = values.add(args.slice(0, call.args.length), groups.length);
    return firstRows(pairs?.encode(groups, codes, values.size, true) ?? codes, before, seen.size);
  };
}

interface Aggregator {
  add(batch: Batch, groups: Int32Array, groupCount: number): void;
  finish(groupCount: number): Vector;
}

/** Feeds a kernel the rows that its call's `FILTER` and `DISTINCT` let through. */
function aggregatorOf(call: AggregateCall, input: readonly Attribute[], grouped: boolean): Aggregator {
  const accumulator = call.kernel.grouped();
  const argsOf = compileColumns([...call.args, ...call.withinGroup.map((key) => key.expression)], input);
  const filter = call.filter && compileExpression(call.filter, input);
  const newRowsOf = call.distinct ? distinctRows(call, grouped) : undefined;
  return {
    add(batch, allGroups, groupCount) {
      const passing = filter && trueRows(filter(batch));
      let groups = passing === undefined ? allGroups : takeIntegers(allGroups, passing);
      let args = argsOf(passing === undefined ? batch : batch.take(passing));
      if (newRowsOf !== undefined) {
        const rows = newRowsOf(args, groups);
        groups = takeIntegers(groups, rows);
        args = args.map((arg) => arg.take(rows));
      }
      accumulator.add(args, groups, groupCount);
    },
    finish: (groupCount) => accumulator.finish(groupCount),
  };
}

export function* runAggregate(plan: Aggregate, input: Iterable<Batch>): Generator<Batch> {
  const grouped = plan.keys.length > 0;
  const keysOf = compileColumns(plan.keys, plan.input.output);
  const aggregators = plan.aggregates.map((call) => aggregatorOf(call, plan.input.output, grouped));
  const table = new GroupTable(typesOf(plan.keys));
  for (const batch of chunksOf(input)) {
    const groups = table.add(keysOf(batch), batch.length);
    for (const aggregator of aggregators) aggregator.add(batch, groups, table.size);
  }

  const groupCount = grouped ? table.size : 1;
  if (groupCount === 0) return;
  const results = new Batch(
    aggregators.map((each) => each.finish(groupCount)),
    groupCount,
  );
  // Keys are made a chunk at a time, as all of them may not fit in the heap.
  for (let from = 0; from < groupCount; from += CHUNK_ROWS) {
    const chunk = results.slice(from, from + CHUNK_ROWS);
    yield new Batch([...table.keysOf(from, from + chunk.length), ...chunk.lazyColumns()], chunk.length);
  }
}
