import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArrayType, BIGINT, BOOLEAN, type DataType, DOUBLE, INT, STRING } from "../../../src/types/data-type.js";
import { toExact, type Value } from "../../../src/types/value.js";
import { Batch } from "../../../src/vector/batch.js";
import { encodeStrings, valuesOf, vectorOf } from "../../../src/vector/build.js";
import { allRows } from "../../../src/vector/select.js";
import { CACHED_ROWS, sortBatch } from "../../../src/vector/sort/clustered-sort.js";
import { sortColumnOf, sortRows } from "../../../src/vector/sort/sort-rows.js";
import { compareByKeys, seededRandom } from "../../engine/window/naive-window.js";

type Random = () => number;

const pick = <T>(random: Random, items: readonly T[]) => items[Math.floor(random() * items.length)];
const below = (random: Random, count: number) => Math.floor(random() * count);
const text = (random: Random) =>
  pick(random, ["", "a shared prefix, "]) +
  Array.from({ length: below(random, 8) }, () => pick(random, ["a", "b", "\0", "é", "\uffff", "😀"])).join("");

const EDGES = [NaN, Infinity, -Infinity, 0, -0, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 1];

/** Between them, these reach counting, every choice of digit, and every way of ranking boxed values. */
const KINDS: Record<string, { type: DataType; coded?: boolean; draw: (random: Random, row: number) => Value }> = {
  "few ints": { type: INT, draw: (random) => below(random, 7) - 3 },
  "few ints and a rare stray": {
    type: DOUBLE,
    draw: (random) => (random() < 2e-4 ? pick(random, [-1e6, 0.5, 1e-20, 1e6, NaN]) : below(random, 9)),
  },
  "many ints": { type: BIGINT, draw: (random) => below(random, 2 ** 50) - 2 ** 49 },
  "even doubles": { type: DOUBLE, draw: (random) => random() },
  "skewed doubles": { type: DOUBLE, draw: (random) => pick(random, [-1, 1]) * 10 ** (600 * random() - 300) },
  "close doubles and an outlier": {
    type: DOUBLE,
    draw: (random) => (random() < 0.01 ? 1 + 1e-9 : 1 + below(random, 900) * 2 ** -52),
  },
  "denormal doubles": { type: DOUBLE, draw: (random) => below(random, 5000) * Number.MIN_VALUE },
  "doubles with edges": { type: DOUBLE, draw: (random) => (random() < 0.3 ? pick(random, EDGES) : random() - 0.5) },
  "only edges": { type: DOUBLE, draw: (random) => pick(random, EDGES) },
  ascending: { type: DOUBLE, draw: (_, row) => (row >> 1) + 0.5 },
  "huge ints": {
    type: BIGINT,
    draw: (random) =>
      toExact(
        BigInt(below(random, 5) - 2) * 2n ** 120n + BigInt(below(random, 3)) * 2n ** 60n + BigInt(below(random, 9) - 4),
      ),
  },
  booleans: { type: BOOLEAN, draw: (random) => random() < 0.5 },
  "boxed strings": { type: STRING, draw: text },
  "coded strings": { type: STRING, coded: true, draw: text },
  "strings that all start alike": { type: STRING, draw: (random) => pick(random, ["id-😀", "id-😁"]) + text(random) },
  arrays: {
    type: new ArrayType(INT),
    draw: (random) => Array.from({ length: below(random, 3) }, () => pick(random, [null, 1, 2])),
  },
};

const keyOf = (kind: fc.Arbitrary<string>) =>
  fc.record({ kind, nullShare: fc.constantFrom(0, 0, 0.3, 1), descending: fc.boolean(), nullsFirst: fc.boolean() });
const anyKey = keyOf(fc.constantFrom(...Object.keys(KINDS)));

function columnsOf(
  keys: { kind: string; nullShare: number; descending: boolean; nullsFirst: boolean }[],
  length: number,
  seed: number,
) {
  const random = seededRandom(seed);
  return keys.map((key) => {
    const { type, coded, draw } = KINDS[key.kind];
    const values = Array.from({ length }, (_, row) => (random() < key.nullShare ? null : draw(random, row)));
    return { ...key, type, values, vector: coded ? encodeStrings(values as string[]) : vectorOf(type, values) };
  });
}

function expectNaiveOrder(columns: ReturnType<typeof columnsOf>, length: number) {
  const compare = compareByKeys(columns);
  const expected = Array.from(allRows(length)).sort(compare);
  expect(sortRows(columns, length).join()).toBe(expected.join());

  const vectors = [vectorOf(INT, Array.from(allRows(length))), ...columns.map(({ vector }) => vector)];
  const { batch, runStarts } = sortBatch(new Batch(vectors, length), columns.map(sortColumnOf));
  vectors.forEach((vector, index) => {
    expect(valuesOf(batch.column(index)).join()).toBe(expected.map((row) => vector.get(row)).join());
  });
  expect(runStarts.join()).toBe(expected.map((row, i) => +(i === 0 || compare(expected[i - 1], row) !== 0)).join());
}

describe("sorting", () => {
  it("agrees with a stable comparison sort on several keys", () => {
    const lengths = fc.oneof(fc.nat(30), fc.nat(1500));
    const property = fc.property(fc.array(anyKey, { maxLength: 3 }), lengths, fc.nat(), (keys, length, seed) =>
      expectNaiveOrder(columnsOf(keys, length, seed), length),
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it.each(Object.keys(KINDS))("sorts %s in clusters", (kind) => {
    const seed = Object.keys(KINDS).indexOf(kind);
    const key = { kind, nullShare: (seed % 3) / 10, descending: seed % 2 === 1, nullsFirst: seed % 4 < 2 };
    expectNaiveOrder(columnsOf([key], CACHED_ROWS + 1, seed), CACHED_ROWS + 1);
  });

  it.each([false, true])("sorts keys that stand in ascending order, descending: %s", (descending) => {
    const key = { kind: "ascending", nullShare: 0, descending, nullsFirst: true };
    expectNaiveOrder(columnsOf([key], CACHED_ROWS + 1, 0), CACHED_ROWS + 1);
  });
});
