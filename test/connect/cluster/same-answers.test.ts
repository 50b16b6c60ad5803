// Generated queries give the same rows here and on Spark.
import fc from "fast-check";
import { functions as F, SparkSession, Window } from "mullion";
import { describe, expect, it } from "vitest";
import { openCluster } from "./connections.js";

const SEED = 20240229;
const RUNS = 25;
const EXACT = { arrays: true, bigint: true, datetime: "string" };

const spark = SparkSession.builder.getOrCreate().newSession();
const orNull = (...values) => fc.constantFrom(null, ...values);

// Halves add up exactly in any order, so sums of doubles can be compared to the last digit.
const row = fc.tuple(
  orNull("a", "b", "", "é", "😀", "ｚ"),
  orNull(-3, 0, 1, 2, 5, 9),
  orNull(-1.5, 0, 0.5, 8, NaN, Infinity),
  orNull("-0.25", "1.10", "99.99"),
  orNull("2024-02-28", "2024-02-29", "2024-03-02"),
  orNull(7n, -(2n ** 53n) - 1n, 2n ** 55n),
);
const table = fc.array(row, { maxLength: 25, size: "max" }).map((rows) =>
  spark.createDataFrame(
    rows.map((values, id) => [id, ...values]),
    "id int, s string, i int, x double, m decimal(4,2), d date, b bigint",
  ),
);
const anyColumn = fc.constantFrom("s", "i", "x", "m", "d", "b");
const numeric = fc.constantFrom("i", "x", "m", "b");
const keys = fc.uniqueArray(anyColumn, { maxLength: 2 });
const sortKey = (names) =>
  fc.tuple(fc.constantFrom(F.asc, F.desc, F.ascNullsLast, F.descNullsFirst), names).map(([by, name]) => by(name));
const applied = (functions, names) => fc.tuple(fc.constantFrom(...functions), names).map(([fn, name]) => fn(name));

const aggregate = fc.oneof(
  applied([F.count, F.min, F.max, (name) => F.sortArray(F.collectSet(name))], anyColumn),
  applied([F.sum, (name) => F.percentile(name, [0.1, 0.7]), (name) => F.percentileApprox(name, 0.4)], numeric),
  applied([F.avg], fc.constantFrom("i", "x", "m")),
);
const bounds = fc.tuple(
  fc.constantFrom(Window.unboundedPreceding, -2, -1, 0, 1),
  fc.constantFrom(1, 3, Window.unboundedFollowing),
);
const window = fc.oneof(
  fc
    .tuple(
      applied(
        [F.rank, F.denseRank, F.cumeDist, F.percentRank].map((fn) => () => fn()),
        anyColumn,
      ),
      keys,
      sortKey(anyColumn),
    )
    .map(([fn, partition, order]) => fn.over(Window.partitionBy(partition).orderBy(order))),
  fc
    .tuple(
      applied([(name) => F.lag(name, 2), (name) => F.lead(name), () => F.ntile(3), () => F.rowNumber()], anyColumn),
      keys,
      sortKey(anyColumn),
    )
    .map(([fn, partition, order]) => fn.over(Window.partitionBy(partition).orderBy(order, "id"))),
  fc
    .tuple(
      applied([F.count, F.max, (name) => F.last(name, true), (name) => F.nthValue(name, 2, true)], anyColumn),
      keys,
      sortKey(anyColumn),
      bounds,
    )
    .map(([fn, partition, order, frame]) =>
      fn.over(
        Window.partitionBy(partition)
          .orderBy(order, "id")
          .rowsBetween(...frame),
      ),
    ),
  fc
    .tuple(
      applied([F.sum, F.min, (name) => F.percentile(name, 0.3)], numeric),
      keys,
      sortKey(fc.constantFrom("i", "m", "d")),
      bounds,
    )
    .map(([fn, partition, order, frame]) =>
      fn.over(
        Window.partitionBy(partition)
          .orderBy(order)
          .rangeBetween(...frame),
      ),
    ),
);

const QUERIES = {
  windows: fc
    .tuple(table, fc.array(window, { minLength: 3, maxLength: 4 }))
    .map(([df, windows]) => df.select("id", ...windows)),
  groups: fc
    .tuple(
      table,
      fc.constantFrom("groupBy", "rollup", "cube"),
      fc.uniqueArray(anyColumn, { minLength: 1, maxLength: 2 }),
      fc.array(aggregate, { minLength: 2, maxLength: 4 }),
    )
    .map(([df, method, names, aggregates]) => df[method](names).agg(...aggregates)),
  joins: fc
    .tuple(
      table,
      table,
      anyColumn,
      fc.constantFrom("eq", "eqNullSafe", "lt"),
      fc.constantFrom("inner", "left", "right", "full", "semi", "anti"),
    )
    .map(([left, right, name, comparison, type]) => {
      const compared = left.col(name)[comparison](right.col(name));
      return left.join(right, compared.and(left.col("id").neq(right.col("id"))), type);
    }),
};

function inAnyOrder(rows) {
  const text = (_, value) =>
    typeof value === "bigint" || typeof value === "number" ? `${typeof value} ${value}` : value;
  return rows.map((values) => JSON.stringify(values, text)).sort();
}

async function expectSameRows(df, cluster) {
  expect(inAnyOrder(df.collect(EXACT))).toEqual(inAnyOrder(await df.on(cluster).collect(EXACT)));
}

describe("a frame gives the same rows on Spark as in process", () => {
  it.each(Object.keys(QUERIES))("for generated %s", async (kind) => {
    const cluster = await openCluster();
    const property = fc.asyncProperty(QUERIES[kind], (df) => expectSameRows(df, cluster));
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });

  it.each([
    "select id from t where id not in (select nullif(id, 2) from t where id > 1) or exists (select 1 from t u where u.id = t.id + 3)",
    "select id, (select count(*) from t u where u.id < t.id) as before from t",
    "select * from t, lateral (select t.id * 2 as twice)",
    "select id, posexplode_outer(sequence(1, nullif(id, 0))) from t",
    "select listagg(id, '\\'; --') within group (order by id desc), sum(id) filter (where id > 1), percentile_disc(0.5) within group (order by id) from t",
    "select id, lag(nullif(id, 1)) ignore nulls over (order by id), cume_dist() over () from t",
    "select transform(array(1, 2), (x, i) -> x * id + i), named_struct('a.b', map(id, array())).`a.b`[id] from t",
    "select id, n, to_json(arrays_zip(pair, pair)) from (select id, array(id, 1) as pair from t) lateral view outer explode(if(id > 1, pair, null)) as n",
    "select null, interval 2 day, interval '1-2' year to month, x'00ff', 1.50, timestamp_ntz '0001-01-01 00:00:00.000001', array(null)",
    "select * from (select * from t except all select 1) union (select * from t order by id desc limit 1 offset 2)",
    "with recursive n (i) as (select min(id) from t union all select i + :step from n where i < 9) select * from n",
  ])("for %s", async (query) => {
    spark.range(5).createOrReplaceTempView("t");
    await expectSameRows(spark.sql(query, { step: 4 }), await openCluster());
  });
});
