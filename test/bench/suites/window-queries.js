// The window queries, and the shapes of data they run on. Every table has a partition key p, an order key o and a
// value v.
import { kinds } from "../data.js";

const PLAIN = { p: kinds.ints(1000), o: kinds.doubles, v: kinds.doubles };

function shape(name, columns, { partitioned = true, order = ["o"], tied = false } = {}) {
  return { name, partitioned, order, tied, tables: { t: { columns: { ...PLAIN, ...columns } } } };
}

export const shapes = {
  plain: shape("1,000 partitions", {}),
  single: shape("1 partition", {}, { partitioned: false }),
  many: shape("100,000 partitions", { p: kinds.ints(100_000) }),
  skewed: shape("skewed partitions", { p: kinds.skewedInts(100_000) }),
  fewStrings: shape("50 string keys", { p: kinds.strings(50) }),
  manyStrings: shape("200,000 string keys", { p: kinds.strings(200_000) }),
  skewedOrder: shape("skewed doubles", { o: kinds.skewedDoubles }),
  times: shape("timestamps", { o: kinds.timestamps }),
  ties: shape("ties", { o: kinds.ints(100) }, { tied: true }),
  stringOrder: shape("ordered by strings", { o: kinds.strings(200_000) }, { tied: true }),
  twoKeys: shape("two order keys", { o: kinds.ints(100), o2: kinds.doubles }, { order: ["o", "o2"] }),
  nullKeys: shape("30% NULL keys", { o: kinds.sparseDoubles }, { tied: true }),
  nullValues: shape("30% NULL values", { v: kinds.sparseDoubles }),
  sorted: shape("already sorted", { p: kinds.ascendingInts(1000), o: kinds.ascendingDoubles }),
};

const lastRows = (count) => `(w rows between ${count - 1} preceding and current row)`;

/**
 * Where order keys tie, engines may put the tied rows in any order. `seesTies` marks the functions that give each row
 * the same result all the same.
 */
export const functions = {
  rank: { sql: "rank() over w", seesTies: true },
  dense_rank: { sql: "dense_rank() over w", seesTies: true },
  row_number: { sql: "row_number() over w" },
  percent_rank: { sql: "percent_rank() over w", seesTies: true },
  cume_dist: { sql: "cume_dist() over w", seesTies: true },
  ntile: { sql: "ntile(10) over w" },
  lag: { sql: "lag(v) over w" },
  nth_value: { sql: "nth_value(v, 3) over w" },
  "fill forward": {
    sql: "last_value(v) ignore nulls over (w rows unbounded preceding)",
    duckdb: "last_value(v ignore nulls) over (w rows unbounded preceding)",
  },
  "running sum": { sql: "sum(v) over w", seesTies: true },
  "running sum by rows": { sql: "sum(v) over (w rows unbounded preceding)" },
  "moving average of 100": { sql: `avg(v) over ${lastRows(100)}` },
  "moving max of 10,000": { sql: `max(v) over ${lastRows(10_000)}` },
  "sum over a week": {
    sql: "sum(v) over (w range between interval 7 days preceding and current row)",
    needsTimes: true,
  },
  "moving median of 101": {
    sql: `percentile(v, 0.5) over ${lastRows(101)}`,
    duckdb: `quantile_cont(v, 0.5) over ${lastRows(101)}`,
  },
  "four functions": { sql: `rank() over w + lag(v) over w + sum(v) over w + avg(v) over ${lastRows(10)}` },
};

/** The query's text for Mullion and for DuckDB. It ends with the sum of `summed`, an expression of `r` and `v`. */
export function windowQuery(name, { partitioned, order }, { table = "t", summed = "r" } = {}) {
  const spec = `${partitioned ? "partition by p " : ""}order by ${order.map((key) => `${key} nulls first`).join()}`;
  const expand = (text) => text.replace(/(?<=over )(?:w|\(w (.*?)\))/g, `(${spec} $1)`);
  const statement = (text) => `select sum(${summed}) from (select v, ${expand(text)} as r from ${table})`;
  const { sql, duckdb = sql } = functions[name];
  return { sql: statement(sql), duckdb: statement(duckdb) };
}

/** Each function on one shape of data, and each shape under at least one function. */
export const chosenPairs = [
  [
    shapes.plain,
    [
      "rank",
      "dense_rank",
      "row_number",
      "percent_rank",
      "cume_dist",
      "ntile",
      "lag",
      "nth_value",
      "running sum",
      "moving average of 100",
      "moving median of 101",
      "four functions",
    ],
  ],
  [shapes.single, ["rank", "lag", "running sum by rows", "moving max of 10,000", "moving median of 101"]],
  [shapes.many, ["rank", "lag"]],
  [shapes.skewed, ["running sum"]],
  [shapes.fewStrings, ["moving max of 10,000"]],
  [shapes.manyStrings, ["rank"]],
  [shapes.skewedOrder, ["rank"]],
  [shapes.times, ["lag", "sum over a week"]],
  [shapes.ties, ["dense_rank"]],
  [shapes.stringOrder, ["rank"]],
  [shapes.twoKeys, ["lag"]],
  [shapes.nullKeys, ["rank"]],
  [shapes.nullValues, ["fill forward", "moving average of 100"]],
  [shapes.sorted, ["rank", "running sum"]],
];

/** Every function on every shape where it has one right answer. */
export const allPairs = Object.values(shapes).map((shape) => [
  shape,
  Object.keys(functions).filter((name) => {
    const { seesTies, needsTimes } = functions[name];
    return (seesTies || !shape.tied) && (!needsTimes || shape === shapes.times);
  }),
]);
