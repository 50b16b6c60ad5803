import pl from "nodejs-polars";
import { mapColumns, plainValues } from "../data.js";

const frames = {};

function seriesOf(column, name) {
  const series = pl.Series(name, Array.from(plainValues(column)), column.type === "string" ? pl.String : pl.Float64);
  if (column.type === "timestamp") return series.cast(pl.Int64).cast(pl.Datetime("ms"));
  return column.type === "bigint" ? series.cast(pl.Int64) : series;
}

/** A query's `polars(frames)` gives a lazy frame, whose column `r` is then summed. */
export const polars = {
  name: "Polars",
  load(table, name) {
    frames[name] = pl.DataFrame(Object.values(mapColumns(table, seriesOf)));
  },
  task: (query) =>
    query.polars && (() => query.polars(frames).select(pl.col("r").cast(pl.Float64).sum()).collectSync().row(0)[0]),
};
