import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runTop } from "../../src/engine/top.js";
import { attributesOf, memorySource } from "../../src/plan/leaves.js";
import type { Scan } from "../../src/plan/plan.js";
import { INT, StructField, StructType } from "../../src/types/data-type.js";
import { comparatorOf } from "../../src/types/ordering.js";
import type { Value } from "../../src/types/value.js";
import { Batch } from "../../src/vector/batch.js";
import { valuesOf } from "../../src/vector/build.js";
import { COLUMN_KINDS, layOut, LAYOUTS } from "../vector/arbitrary-vectors.js";

const key = fc.record({ kind: fc.constantFrom(...COLUMN_KINDS), descending: fc.boolean(), nullsFirst: fc.boolean() });

const scenario = fc.array(key, { minLength: 1, maxLength: 2 }).chain((keys) =>
  fc.record({
    keys: fc.constant(keys),
    limit: fc.nat(5),
    batches: fc.array(
      fc.record({
        rows: fc.array(fc.tuple(...keys.map(({ kind }) => kind.value)), { maxLength: 120, size: "max" }),
        layout: fc.constantFrom(...LAYOUTS),
      }),
      { maxLength: 4 },
    ),
  }),
);

describe("a sort with a limit", () => {
  it("gives the first rows of a stable sort, whatever the keys and their layouts", () => {
    const property = fc.property(scenario, ({ keys, limit, batches }) => {
      const types = [...keys.map(({ kind }) => kind.type), INT];
      const schema = new StructType(types.map((type, index) => new StructField(`c${index}`, type)));
      const output = attributesOf(schema);
      const input: Scan = { kind: "scan", source: memorySource(schema, () => []), columns: [], output };
      const numbered: Value[][] = [];
      const stream = batches.map(({ rows, layout }) => {
        const first = numbered.length;
        for (const row of rows) numbered.push([...row, numbered.length]);
        const columnAt = (index: number) => numbered.slice(first).map((row) => row[index]);
        return new Batch(
          types.map((type, index) => layOut(type, columnAt(index), layout)),
          rows.length,
        );
      });
      const compare = (left: Value[], right: Value[]) => {
        const orders = keys.map(({ kind, descending, nullsFirst }, index) => {
          const [a, b] = [left[index], right[index]];
          if (a === null || b === null) return a === b ? 0 : (a === null) === nullsFirst ? -1 : 1;
          return comparatorOf(kind.type)(a, b) * (descending ? -1 : 1);
        });
        return orders.find((order) => order !== 0) ?? 0;
      };
      const sortKeys = keys.map((each, index) => ({ ...each, expression: output[index] }));
      const top = [...runTop({ kind: "sort", input, keys: sortKeys, output }, stream, limit)];
      expect(top.flatMap((batch) => valuesOf(batch.column(keys.length)))).toEqual(
        numbered
          .toSorted(compare)
          .slice(0, limit)
          .map((row) => row.at(-1)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
