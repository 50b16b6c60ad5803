// The window queries as Polars and Arquero write them, where they can.
import { op, rolling } from "arquero";
import pl from "nodejs-polars";

const v = pl.col("v");
const rowNumber = pl.col("o").cumCount();
const size = pl.col("v").count();
const trailing = (windowSize) => ({ windowSize, minPeriods: 1 });

/** Polars ranks a column as it stands, and leaves its NULLs unranked, so they are filled with a least value first. */
const rankOf = (method) => pl.col("o").fillNull(-1).rank(method);
const POLARS_UNSORTED = {
  rank: rankOf("min"),
  dense_rank: rankOf("dense"),
  row_number: rankOf("ordinal"),
  percent_rank: rankOf("min").cast(pl.Float64).minus(1).div(size.minus(1)).fillNan(0),
  cume_dist: rankOf("max").cast(pl.Float64).div(size),
};

/** These run on the frame sorted by the order keys. */
const POLARS_SORTED = {
  lag: v.shift(1),
  nth_value: pl.when(rowNumber.gtEq(3)).then(v.slice(2, 1).first()).otherwise(pl.lit(null)),
  "fill forward": v.forwardFill(),
  "running sum": v.cumSum(),
  "running sum by rows": v.cumSum(),
  "moving average of 100": v.rollingMean(trailing(100)),
  "moving max of 10,000": v.rollingMax(trailing(10_000)),
  "moving median of 101": v.rollingMedian(trailing(101)),
  "four functions": rowNumber
    .plus(v.shift(1))
    .plus(v.cumSum())
    .plus(v.rollingMean(trailing(10))),
};

export function polarsWindow(name, { partitioned, order }) {
  const expression = POLARS_UNSORTED[name] ?? POLARS_SORTED[name];
  if (expression === undefined) return undefined;
  const r = (partitioned ? expression.over("p") : expression).alias("r");
  return ({ t }) => (name in POLARS_SORTED ? t.lazy().sort(order) : t.lazy()).select(r);
}

const ARQUERO = {
  rank: op.rank(),
  dense_rank: op.dense_rank(),
  row_number: op.row_number(),
  percent_rank: op.percent_rank(),
  cume_dist: op.cume_dist(),
  lag: op.lag("v"),
  nth_value: rolling(op.nth_value("v", 3)),
  "fill forward": op.fill_down("v"),
  "running sum": rolling(op.sum("v")),
  "running sum by rows": rolling(op.sum("v")),
  "moving average of 100": rolling(op.mean("v"), [-99, 0]),
  "moving max of 10,000": rolling(op.max("v"), [-9999, 0]),
};

export function arqueroWindow(name, { partitioned, order }) {
  const r = ARQUERO[name];
  return r && (({ t }) => (partitioned ? t.groupby("p") : t).orderby(order).derive({ r }));
}
