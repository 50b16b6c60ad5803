// Inputs long enough to be dealt into clusters, held to a comparison sort.
import { SparkSession } from "mullion";
import { describe, expect, it } from "vitest";
import { CACHED_ROWS } from "../../../src/vector/sort/clustered-sort.js";
import { type Cell, compareByKeys, naiveArithmetic, seededRandom } from "./naive-window.js";

const LENGTH = CACHED_ROWS + 9000;
const random = seededRandom(1);
const below = (count: number) => Math.floor(random() * count);
const column = (draw: (row: number) => Cell, nullShare = 0.02) =>
  Array.from({ length: LENGTH }, (_, row) => (random() < nullShare ? null : draw(row)));

const table: Record<string, Cell[]> = {
  id: column((row) => row, 0),
  few: column(() => below(50)),
  many: column(() => below(20_000) - 300),
  sparse: column(() => below(700) * 1e9),
  lopsided: column(() => (random() < 0.95 ? 0 : below(100))),
  word: column(() => `key-${below(3000)}`),
  ascending: column((row) => row >> 9, 0),
  x: column(() => (random() < 0.01 ? NaN : Math.exp(20 * random()))),
  v: column(() => below(4000) / 4, 0.3),
};
const spark = SparkSession.builder.getOrCreate().newSession();
spark.createDataFrame(table).createOrReplaceTempView("t");

const ascendingBy = (names: string[]) =>
  compareByKeys(names.map((name) => ({ values: table[name], descending: false, nullsFirst: true })));

/** Each row in the window's order, with the position at which its partition starts. */
function naiveOrder(partitionBy: string[], orderBy: string[]) {
  const comparePartitions = ascendingBy(partitionBy);
  const rows = (table.id as number[]).toSorted(ascendingBy([...partitionBy, ...orderBy]));
  let start = 0;
  const starts = rows.map((row, i) => (comparePartitions(rows[start], row) === 0 ? start : (start = i)));
  return { rows, starts };
}

const specText = (partitionBy: string[], orderBy: string[]) =>
  `${partitionBy.length > 0 ? `partition by ${partitionBy.join()}` : ""} order by ${orderBy.join()}`;

describe("a window on a long input", () => {
  it.each([
    ["one partition", [], ["x"]],
    ["one partition, ordered by a key that mostly ties and a second", [], ["lopsided", "x"]],
    ["one partition, ordered by strings", [], ["word"]],
    ["few partitions and ties", ["few"], ["sparse"]],
    ["many partitions", ["many"], ["x"]],
    ["partition keys far apart", ["sparse"], ["few", "x"]],
    ["one partition among many that holds most rows", ["lopsided"], ["v"]],
    ["two partition keys", ["lopsided", "word"], ["x"]],
    ["string partition keys", ["word"], ["x"]],
    ["rows that are already in order", ["ascending"], ["id"]],
  ])("sorts, numbers and shifts the rows of %s", (_, partitionBy, orderBy) => {
    const items = "id, row_number() over w as n, lag(v) over w as before";
    const actual = spark.sql(`select ${items} from t window w as (${specText(partitionBy, orderBy)})`).toColumns();
    const { rows, starts } = naiveOrder(partitionBy, orderBy);
    expect(actual.id.join()).toBe(rows.join());
    expect(actual.n.join()).toBe(starts.map((start, i) => i - start + 1).join());
    expect(actual.before.join()).toBe(starts.map((start, i) => (i > start ? table.v[rows[i - 1]] : null)).join());
  });

  it.each([
    ["narrow", 20],
    ["wide", 3000],
    ["running", LENGTH],
  ])("gives the percentiles of %s frames", (_, preceding) => {
    const query = `select percentile(v, 0.3) over (order by id rows ${preceding} preceding) as r from t`;
    const { r } = spark.sql(query).toColumns();
    const checked = Array.from({ length: Math.ceil(3e5 / preceding) }, () => below(LENGTH));
    const naive = (row: number) =>
      naiveArithmetic["percentile(#, 0.3)"](table.v.slice(Math.max(row - preceding, 0), row + 1));
    expect(checked.map((row) => r[row])).toEqual(checked.map(naive));
  });

  it.each(["few", "word"])("keeps the first rows of each partition by %s", (key) => {
    const { id } = spark.sql(`select id from t qualify row_number() over (${specText([key], ["v"])}) <= 9`).toColumns();
    const { rows, starts } = naiveOrder([key], ["v"]);
    expect(id.join()).toBe(rows.filter((_, i) => i - starts[i] < 9).join());
  });
});
