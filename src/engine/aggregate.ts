import { compileExpression } from "../builtins/evaluate.js";
import type { AggregateCall, Attribute } from "../plan/expression.js";
import type { Aggregate } from "../plan/plan.js";
import type { DataType } from "../types/data-type.js";
import { isFloating } from "../types/type-families.js";
import type { Value } from "../types/value.js";
import { Batch } from "../vector/batch.js";
import { buildVector } from "../vector/build.js";
import { concatBatches } from "../vector/concat.js";
import { firstRows, GroupTable, PairTable } from "../vector/group-table.js";
import { takeIntegers, trueRows } from "../vector/select.js";
import type { Vector } from "../vector/vector.js";
import { chunksOf, compileColumns, typesOf } from "./batches.js";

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

function withoutNegativeZero(value: Value): Value {
  if (Array.isArray(value)) return (value as readonly Value[]).map(withoutNegativeZero);
  return value === 0 ? 0 : value;
}

/** A key as its group shows it: -0 is 0, and a few strings do not keep a batch's whole dictionary alive. */
function groupKeys(type: DataType, keys: Vector): Vector {
  const keepsDictionary = keys.kind === "dictionary" && keys.dictionary.length > 2 * keys.length;
  return keepsDictionary || isFloating(type) || type.kind === "array" || type.kind === "struct"
    ? buildVector(type, keys.length, (row) => withoutNegativeZero(keys.get(row)))
    : keys;
}

export function* runAggregate(plan: Aggregate, input: Iterable<Batch>): Generator<Batch> {
  const types = typesOf(plan.keys);
  const grouped = types.length > 0;
  const keysOf = compileColumns(plan.keys, plan.input.output);
  const aggregators = plan.aggregates.map((call) => aggregatorOf(call, plan.input.output, grouped));
  const table = new GroupTable(types);

  function* consume(): Generator<Batch> {
    for (const batch of chunksOf(input)) {
      const known = table.size;
      const keys = keysOf(batch);
      const groups = table.add(keys, batch.length);
      for (const aggregator of aggregators) aggregator.add(batch, groups, table.size);
      if (table.size === known) continue;
      const rows = firstRows(groups, known, table.size);
      yield new Batch(
        keys.map((key, index) => groupKeys(types[index], key.take(rows))),
        rows.length,
      );
    }
  }

  const keys = concatBatches(types, consume());
  const groupCount = grouped ? table.size : 1;
  if (groupCount === 0) return;
  yield new Batch([...keys.lazyColumns(), ...aggregators.map((each) => each.finish(groupCount))], groupCount);
}
