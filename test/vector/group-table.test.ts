import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DOUBLE, STRING } from "../../src/types/data-type.js";
import { Batch } from "../../src/vector/batch.js";
import { encodeStrings, valuesOf, vectorOf } from "../../src/vector/build.js";
import { firstRows, GroupTable } from "../../src/vector/group-table.js";
import { NumberVector } from "../../src/vector/vector.js";
import { COLUMN_KINDS, layOut, LAYOUTS } from "./arbitrary-vectors.js";

/** Equal just when Spark groups two rows together: `String` writes -0 as 0, and NaN as itself. */
function naiveKey(row: unknown[]) {
  return JSON.stringify(row, (_, value: unknown) =>
    typeof value === "number" || typeof value === "bigint" ? `#${String(value)}` : value,
  );
}

const scenario = fc.array(fc.constantFrom(...COLUMN_KINDS), { minLength: 1, maxLength: 3 }).chain((kinds) =>
  fc.record({
    kinds: fc.constant(kinds),
    batches: fc.array(
      fc.record({
        rows: fc.array(fc.tuple(...kinds.map((kind) => kind.value)), { maxLength: 60, size: "max" }),
        layout: fc.constantFrom(...LAYOUTS),
        insert: fc.boolean(),
      }),
      { maxLength: 6 },
    ),
  }),
);

describe("GroupTable", () => {
  it("numbers rows as a map of their keys does, whatever the layouts and however batches are added and looked up", () => {
    const property = fc.property(scenario, ({ kinds, batches }) => {
      const table = new GroupTable(kinds.map((kind) => kind.type));
      const naive = new Map<string, number>();
      for (const { rows, layout, insert } of batches) {
        const keys = kinds.map(({ type }, column) =>
          layOut(
            type,
            rows.map((row) => row[column]),
            layout,
          ),
        );
        const expected = rows.map(naiveKey).map((key) => {
          if (insert && !naive.has(key)) naive.set(key, naive.size);
          return naive.get(key) ?? -1;
        });
        expect([...(insert ? table.add(keys, rows.length) : table.find(keys, rows.length))]).toEqual(expected);
        expect(table.size).toBe(naive.size);
      }
      const keys = new Batch(table.keysOf(0, table.size), table.size).vectors();
      const held = Array.from({ length: table.size }, (_, group) => naiveKey(keys.map((key) => key.get(group))));
      expect(held).toEqual([...naive.keys()]);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it.each([
    ["rising", (row: number) => row],
    ["falling", (row: number) => -3 * row],
    ["ever sparser", (row: number) => row * row],
    ["large", (row: number) => 2 ** 45 + row],
    ["outward", (row: number) => (row % 2 === 0 ? row : -row)],
    ["fractional", (row: number) => row / 7],
  ])("keeps its codes while %s keys make it grow", (_, keyAt) => {
    const table = new GroupTable([DOUBLE]);
    const keys = new NumberVector(Float64Array.from({ length: 100_000 }, (_, row) => keyAt(row)));
    for (let start = 0; start < keys.length; start += 1000) table.add([keys.slice(start, start + 1000)], 1000);
    expect(table.find([keys], keys.length).every((code, row) => code === row)).toBe(true);
  });

  it("gives back each of many strings, whatever its characters and length", () => {
    const texts = [...Array.from({ length: 70_000 }, (_, row) => `é${row}`), null, "", "\ud83d", "日本".repeat(9000)];
    const table = new GroupTable([STRING]);
    table.add([vectorOf(STRING, texts)], texts.length);
    expect(table.find([vectorOf(STRING, texts)], texts.length).every((code, row) => code === row)).toBe(true);
    expect(valuesOf(new Batch(table.keysOf(69_990, table.size), 14).column(0))).toEqual(texts.slice(69_990));
  });

  it("follows one dictionary across batches that are added and looked up in turn", () => {
    const words = encodeStrings(["a", "b", null, "c", "b"]);
    const table = new GroupTable([STRING]);
    table.add([vectorOf(STRING, ["c"])], 1);
    expect([...table.find([words], 5)]).toEqual([-1, -1, -1, 0, -1]);
    table.add([vectorOf(STRING, ["b"])], 1);
    expect([...table.find([words], 5)]).toEqual([-1, 1, -1, 0, 1]);
    expect([...table.add([words.slice(1, 4)], 3)]).toEqual([1, 2, 0]);
    expect([...table.add([words], 5)]).toEqual([3, 1, 2, 0, 1]);
  });

  it("puts all rows in one group when there are no keys", () => {
    const table = new GroupTable([]);
    expect([...table.find([], 2)]).toEqual([-1, -1]);
    expect([...table.add([], 2)]).toEqual([0, 0]);
    expect(table.size).toBe(1);
  });

  it("tells where each new group first appears", () => {
    const table = new GroupTable([STRING]);
    table.add([vectorOf(STRING, ["a"])], 1);
    const groups = table.add([vectorOf(STRING, ["a", "b", "b", null, "a", "c"])], 6);
    expect([...firstRows(groups, 1, table.size)]).toEqual([1, 3, 5]);
  });
});
