import fc from "fast-check";
import { SparkSession } from "mullion";
import { describe, expect, it } from "vitest";
import {
  type Cell,
  compareByKeys,
  naiveArithmetic,
  type NaiveFrame,
  naivePicks,
  naiveRankings,
  naiveShift,
  type Place,
  placesOf,
  seededRandom,
} from "./naive-window.js";

const spark = SparkSession.builder.getOrCreate().newSession();

const SCHEMA = "id int, p int, i int, x double, y double, s string, kept boolean";
const SPECIALS = [NaN, Infinity, -Infinity];

/** Registers the view `t`. Its doubles are quarters, which add up exactly in any order. */
function makeTable({ length, partitions, spread, nullShare, seed }: TableShape): Record<string, Cell[]> {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  const column = (draw: () => Cell) => Array.from({ length }, () => (random() < nullShare ? null : draw()));
  const table = {
    id: Array.from({ length }, (_, row) => row),
    p: column(() => below(partitions)),
    i: column(() => below(spread) - 5),
    x: column(() => (random() < 0.1 ? SPECIALS[below(3)] : (below(spread) - 5) / 4)),
    y: column(() => below(4000) / 4),
    s: column(() => "éa😀".repeat(below(2)) + below(spread)),
    kept: column(() => random() < 0.7),
  };
  spark.createDataFrame(table, SCHEMA).createOrReplaceTempView("t");
  return table;
}

type Generated<A> = A extends fc.Arbitrary<infer T> ? T : never;
type TableShape = Generated<typeof smallTables>;

const shapeFields = { spread: fc.constantFrom(3, 40, 1000), nullShare: fc.constantFrom(0, 0.3), seed: fc.nat() };
const smallTables = fc.record({ ...shapeFields, length: fc.nat(150), partitions: fc.constantFrom(1, 3, 20) });
/** Enough rows for several chunks, in partitions small enough for the naive evaluator. */
const largeTables = fc.record({
  ...shapeFields,
  length: fc.constant(10_000),
  partitions: fc.constant(400),
  nullShare: fc.constant(0.01),
});

const keyOf = (...columns: string[]) =>
  fc.record({ column: fc.constantFrom(...columns), descending: fc.boolean(), nullsFirst: fc.boolean() });
const anyKeys = fc.array(keyOf("i", "x", "s", "kept"), { minLength: 1, maxLength: 2 });

const offsets = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -60, max: 60 }));
const framesOf = (unit: NaiveFrame["unit"], offset: fc.Arbitrary<number>) =>
  fc
    .tuple(fc.oneof(offset, offset, fc.constant(-Infinity)), fc.oneof(offset, offset, fc.constant(Infinity)))
    .map(([a, b]): NaiveFrame => ({ unit, start: Math.min(a, b), end: Math.max(a, b) }));

const unframedSpecs = fc.record({ keys: anyKeys, frame: fc.constant<NaiveFrame | undefined>(undefined) });
const framedSpecs = fc.oneof(
  unframedSpecs,
  fc.record({ keys: anyKeys, frame: framesOf("rows", offsets) }),
  fc.record({ keys: anyKeys, frame: framesOf("range", fc.constant(0)) }),
  fc.record({ keys: fc.tuple(keyOf("i", "x")), frame: framesOf("range", offsets) }),
);
type Spec = Generated<typeof framedSpecs>;

function orderText(keys: Spec["keys"]) {
  return keys
    .map((key) => `${key.column} ${key.descending ? "desc" : "asc"} nulls ${key.nullsFirst ? "first" : "last"}`)
    .join();
}

function specText({ keys, frame }: Spec) {
  const bound = (offset: number) =>
    offset === 0
      ? "current row"
      : `${Number.isFinite(offset) ? Math.abs(offset) : "unbounded"} ${offset < 0 ? "preceding" : "following"}`;
  const frameText = frame ? `${frame.unit} between ${bound(frame.start)} and ${bound(frame.end)}` : "";
  return `(partition by p order by ${orderText(keys)} ${frameText})`;
}

const withValues = (table: Record<string, Cell[]>, keys: Spec["keys"]) =>
  keys.map((key) => ({ ...key, values: table[key.column] }));

function naivePlaces(table: Record<string, Cell[]>, { keys, frame }: Spec) {
  return placesOf(table.p, withValues(table, keys), frame ?? { unit: "range", start: -Infinity, end: 0 });
}

/** Variances are equal but for rounding; everything else is exact. */
function agrees(call: string, actual: Cell, expected: Cell) {
  if (!/^(var|stddev|regr)/.test(call) || actual === null || expected === null)
    return String(actual) === String(expected);
  return Math.abs(Number(actual) - Number(expected)) <= 1e-9 * (1 + Number(expected));
}

type Definitions = (table: Record<string, Cell[]>) => [call: string, naive: (place: Place) => Cell][];

function expectNaiveResults(definitions: Definitions, shape: TableShape, spec: Spec) {
  const table = makeTable(shape);
  const calls = definitions(table);
  const items = calls.map(([call], index) => `${call} over w as r${index}`);
  const results = spark.sql(`select id, ${items.join()} from t window w as ${specText(spec)}`).toColumns();
  const places = naivePlaces(table, spec);
  expect(results.id).toEqual(places.map(({ row }) => row));
  calls.forEach(([call, naive], index) => {
    const compared = places.map((place, i) => ({
      call,
      row: place.row,
      actual: results[`r${index}`][i],
      expected: naive(place),
    }));
    expect(compared.find(({ actual, expected }) => !agrees(call, actual, expected))).toBeUndefined();
  });
}

const rankings: Definitions = () => Object.entries(naiveRankings);

const shifts: Definitions = (table) =>
  [-200, -2, -1, 0, 1, 3].flatMap((offset): ReturnType<Definitions> => [
    [`lag(s, ${offset})`, (place) => naiveShift(table.s, place, -offset, false) ?? null],
    [`lag(y, ${offset})`, (place) => naiveShift(table.y, place, -offset, false) ?? null],
    [`lead(y, ${offset}, -1)`, (place) => orElse(naiveShift(table.y, place, offset, false), -1)],
    [`lag(i, ${offset}, id) ignore nulls`, (place) => orElse(naiveShift(table.i, place, -offset, true), place.row)],
  ]);

const orElse = (value: Cell, fallback: Cell) => (value === undefined ? fallback : value);

function overFrames(functions: typeof naivePicks, columns: string[], filtered = false): Definitions {
  return (table) =>
    Object.entries(functions).flatMap(([call, naive]) =>
      columns.map((column): ReturnType<Definitions>[number] => [
        call.replaceAll("#", column) + (filtered ? " filter (where kept)" : ""),
        (place) =>
          naive(
            place
              .frame()
              .filter((row) => !filtered || table.kept[row])
              .map((row) => table[column][row]),
          ),
      ]),
    );
}

const nthValues: typeof naivePicks = {
  "nth_value(#, 2)": (cells) => cells.at(1) ?? null,
  "nth_value(#, 3) ignore nulls": (cells) => cells.filter((cell) => cell !== null).at(2) ?? null,
};
const sums = { "sum(#)": naiveArithmetic["sum(#)"], "avg(#)": naiveArithmetic["avg(#)"] };

describe.each<[string, Definitions, fc.Arbitrary<Spec>]>([
  ["the ranks", rankings, unframedSpecs],
  ["lag and lead", shifts, unframedSpecs],
  ["nth_value", overFrames(nthValues, ["i", "s"]), framedSpecs],
  ["aggregates that pick values", overFrames(naivePicks, ["x", "s"]), framedSpecs],
  ["aggregates that compute", overFrames(naiveArithmetic, ["i", "y"]), framedSpecs],
  ["sums with NaN and infinities", overFrames(sums, ["x"]), framedSpecs],
  ["aggregates with a FILTER", overFrames({ ...naivePicks, ...naiveArithmetic }, ["y"], true), framedSpecs],
])("%s", (_, definitions, specs) => {
  const holds = (tables: fc.Arbitrary<TableShape>) =>
    fc.property(tables, specs, (shape, spec) => expectNaiveResults(definitions, shape, spec));

  it("agree with the naive evaluator", () => fc.assert(holds(smallTables), { seed: 4, numRuns: 60 }));
  it("agree with it across chunks", () => fc.assert(holds(largeTables), { seed: 5, numRuns: 1 }));
});

describe("a top-k", () => {
  it("keeps the rows that a filter on rank or row_number keeps", () => {
    const calls = fc.constantFrom("rank()", "row_number()");
    const property = fc.property(smallTables, unframedSpecs, calls, fc.nat(5), (shape, spec, call, limit) => {
      const expected = naivePlaces(makeTable(shape), spec).filter((place) => naiveRankings[call](place) <= limit);
      const { id } = spark.sql(`select id from t qualify ${call} over ${specText(spec)} <= ${limit}`).toColumns();
      expect(id).toEqual(expected.map(({ row }) => row));
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  it("gives the first rows of a full sort, from one batch or many", () => {
    const shapes = fc.oneof({ arbitrary: smallTables, weight: 20 }, { arbitrary: largeTables, weight: 1 });
    const property = fc.property(shapes, anyKeys, fc.nat(30), (shape, keys, limit) => {
      const table = makeTable(shape);
      const copies = 6;
      const rows = Array.from({ length: copies }, () => table.id as number[]).flat();
      const union = Array.from({ length: copies }, () => "select * from t").join(" union all ");
      const { id } = spark.sql(`select id from (${union}) order by ${orderText(keys)} limit ${limit}`).toColumns();
      expect(id).toEqual(rows.sort(compareByKeys(withValues(table, keys))).slice(0, limit));
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });
});

describe("a sliding sum", () => {
  it("keeps small values after a huge one has left a wide frame", () => {
    const query = "select sum(if(id = 0, 1e20, 1e0)) over (order by id rows 49 preceding) as r from range(200)";
    expect(spark.sql(query).toColumns().r.slice(50)).toEqual(new Array(150).fill(50));
  });

  it("is exact for whole numbers that a double cannot add", () => {
    const query = "select sum(4503599627370497 + id) over (order by id rows 29 preceding) as r from range(100)";
    const sumUpTo = (id: bigint) => 30n * (4503599627370497n + id) - 435n;
    const expected = Array.from({ length: 71 }, (_, index) => sumUpTo(BigInt(index + 29)));
    expect(spark.sql(query).toColumns({ bigint: true }).r.slice(29)).toEqual(expected);
  });
});
