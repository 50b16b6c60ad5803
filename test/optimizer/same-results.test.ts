import fc from "fast-check";
import { expect, it } from "vitest";
import { execute, runQuery } from "../../src/engine/execute.js";
import { optimize } from "../../src/optimizer/optimize.js";
import { outerIdsOf } from "../../src/plan/correlation.js";
import { operatorsOf } from "../../src/plan/plan-tree.js";
import type { Batch } from "../../src/vector/batch.js";
import { QueryGenerator, TABLES } from "./generated-queries.js";
import { plannerWith } from "./plans.js";

function sortedRows(batches: Iterable<Batch>) {
  const rowsOf = (batch: Batch) =>
    Array.from({ length: batch.length }, (_, row) => JSON.stringify(batch.vectors().map((column) => column.get(row))));
  return [...batches].flatMap(rowsOf).sort();
}

const cell = fc.option(fc.nat(3)).map((value) => `cast(${value} as int)`);
const table = fc
  .array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 7, size: "max" })
  .map((rows) => `select * from values ${rows.map((row) => `(${row.join()})`).join()} as t(a, b, c)`);
const views = fc.tuple(...TABLES.map((name) => fc.tuple(fc.constant(name), table)));
const query = fc.nat().map((seed) => new QueryGenerator(seed).query(1 + (seed % 4)));

it("the optimizer changes no result, and leaves no subquery to be run row by row", () => {
  const property = fc.property(views, query, (tables, text) => {
    const plan = plannerWith(Object.fromEntries(tables))(text);
    expect(sortedRows(runQuery(plan))).toEqual(sortedRows(execute(plan)));
    expect(operatorsOf(optimize(plan)).filter((operator) => outerIdsOf(operator).size > 0)).toHaveLength(0);
  });
  fc.assert(property, { seed: 4, numRuns: 300, endOnFailure: true });
});
