// Percentiles, grouping, joining, filtering and top-k, on one table of facts and one that it joins to.
import { desc, op } from "arquero";
import pl from "nodejs-polars";
import { kinds } from "../data.js";
import { raceEngines } from "../engines/index.js";
import { meanRatio, worstRatio } from "../verdicts.js";

const TABLES = {
  t: {
    columns: {
      few: kinds.ints(1000),
      many: kinds.ints(100_000),
      word: kinds.strings(50),
      name: kinds.strings(200_000),
      v: kinds.doubles,
      skewed: kinds.skewedDoubles,
      tied: kinds.ints(100),
    },
  },
  d: { columns: { id: kinds.distinctInts, weight: kinds.doubles }, length: 100_000 },
};

/** The same work on keys and values that are less kind. */
const AWKWARD_TABLES = {
  t: {
    columns: {
      few: kinds.ints(1000),
      word: kinds.strings(50),
      zipf: kinds.skewedInts(100_000),
      rising: kinds.ascendingInts(100_000),
      name: kinds.strings(200_000),
      v: kinds.doubles,
      sparse: kinds.sparseDoubles,
    },
  },
  d: TABLES.d,
};

const total = (select) => `select sum(r) from (${select})`;
const v = pl.col("v");

function percentileOf(column, fraction, key) {
  const query = (name) => total(`select ${name}(${column}, ${fraction}) as r from t ${key ? `group by ${key}` : ""}`);
  const r = pl.col(column).median().alias("r");
  return {
    sql: query("percentile"),
    duckdb: query("quantile_cont"),
    // This binding of Polars cannot interpolate a quantile other than the median.
    polars: fraction === 0.5 ? ({ t }) => (key ? t.lazy().groupBy(key).agg(r) : t.lazy().select(r)) : undefined,
    arquero: ({ t }) => (key ? t.groupby(key) : t).rollup({ r: op.quantile(column, fraction) }),
  };
}

function averageBy(key) {
  return {
    sql: total(`select avg(v) as r from t group by ${key}`),
    polars: ({ t }) => t.lazy().groupBy(key).agg(v.mean().alias("r")),
    arquero: ({ t }) => t.groupby(key).rollup({ r: op.mean("v") }),
  };
}

const PERCENTILES = {
  "median of all rows": percentileOf("v", 0.5),
  "99th of all rows, skewed doubles": percentileOf("skewed", 0.99),
  "median of 1,000 groups": percentileOf("v", 0.5, "few"),
  "median of 1,000 groups, ties": percentileOf("tied", 0.5, "few"),
  "median of 1,000 groups, whole numbers": percentileOf("many", 0.5, "few"),
  "90th of 100,000 groups": percentileOf("v", 0.9, "many"),
};

const OPERATORS = {
  "group by 1,000 numbers": averageBy("few"),
  "group by 100,000 numbers": averageBy("many"),
  "group by 50 strings": averageBy("word"),
  "group by 200,000 strings": averageBy("name"),
  "distinct count": {
    sql: "select count(distinct many) from t",
    polars: ({ t }) => t.lazy().select(pl.col("many").nUnique().alias("r")),
    arquero: ({ t }) => t.rollup({ r: op.distinct("many") }),
  },
  "join to 100,000 rows": {
    sql: "select sum(v * weight) from t join d on many = id",
    polars: ({ t, d }) =>
      t
        .lazy()
        .join(d.lazy(), { leftOn: "many", rightOn: "id" })
        .select(v.mul(pl.col("weight")).alias("r")),
    arquero: ({ t, d }) =>
      t
        .select("many", "v")
        .join(d, ["many", "id"])
        .derive({ r: (row) => row.v * row.weight }),
  },
  "filter with arithmetic": {
    sql: "select sum(v * 2 + few) from t where v * 3 - few > 1000",
    polars: ({ t }) =>
      t
        .lazy()
        .filter(v.mul(3).minus(pl.col("few")).gt(1000))
        .select(v.mul(2).plus(pl.col("few")).alias("r")),
    arquero: ({ t }) => t.filter((row) => row.v * 3 - row.few > 1000).derive({ r: (row) => row.v * 2 + row.few }),
  },
  "top 100": {
    sql: total("select few as r from t order by v desc limit 100"),
    polars: ({ t }) => t.lazy().sort("v", true).limit(100).select(pl.col("few").alias("r")),
    arquero: ({ t }) => t.orderby(desc("v")).slice(0, 100).select({ few: "r" }),
  },
};

const AWKWARD_OPERATORS = {
  "group by two keys": averageBy(["few", "word"]),
  "group by skewed numbers": averageBy("zipf"),
  "group by sorted numbers": averageBy("rising"),
  "distinct count of doubles, 30% NULL": { sql: "select count(distinct sparse) from t" },
  "join from 100,000 rows, skewed": { sql: "select sum(v * weight) from d join t on id = zipf" },
  "filter with arithmetic, 30% NULL": { sql: "select sum(sparse * 2 + few) from t where sparse * 3 - few > 1000" },
  "top 100 by a string and a number": { sql: total("select few as r from t order by name, v limit 100") },
};

const topOfEach = (rank, key, count) => ({
  sql: total(`select v as r from t qualify ${rank}() over (partition by ${key} order by v desc) <= ${count}`),
});

const LEADERS = {
  "top 3 of 1,000 groups, by row_number": topOfEach("row_number", "few", 3),
  "top 3 of 1,000 groups, by rank": topOfEach("rank", "few", 3),
  "best of 100,000 groups, by row_number": topOfEach("row_number", "many", 1),
};

const FUNCTION_TABLES = { t: { columns: { name: kinds.strings(200_000), seen: kinds.timestamps, v: kinds.doubles } } };

const FUNCTIONS = {
  "round to cents": { sql: "select sum(round(v, 2)) from t" },
  "group by year and month": { sql: total("select avg(v) as r from t group by year(seen), month(seen)") },
  "LIKE, 200,000 strings": { sql: "select count(*) from t where name like '%ab%'" },
};

function rowsOf(queries, tables = TABLES) {
  return (options) =>
    Object.entries(queries).map(([name, query]) => ({ name, measure: () => raceEngines(tables, query, options) }));
}

export const percentiles = {
  name: "percentile",
  title: "Exact percentiles",
  rows: rowsOf(PERCENTILES),
  verdicts: (rows) => worstRatio(rows, "DuckDB", 1),
};

export const leaders = {
  name: "top",
  title: "The first rows of each group",
  rows: rowsOf(LEADERS),
  verdicts: () => [],
};

export const operators = {
  name: "operator",
  title: "Grouping, joining and filtering",
  rows: (options) => [...rowsOf(OPERATORS)(options), ...rowsOf(AWKWARD_OPERATORS, AWKWARD_TABLES)(options)],
  verdicts: (rows) => [...meanRatio(rows, "DuckDB", 1.5), ...worstRatio(rows, "DuckDB", 3)],
};

export const scalarFunctions = {
  name: "function",
  title: "Scalar functions",
  rows: rowsOf(FUNCTIONS, FUNCTION_TABLES),
  verdicts: () => [],
};
