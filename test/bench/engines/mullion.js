import { createDataFrame, expr, sql } from "../../../dist/node.js";
import { mapColumns, plainValues } from "../data.js";

export function frameOf(table) {
  const columns = Object.entries(table);
  const schema = columns.map(([name, { type }]) => `${name} ${type === "timestamp" ? "bigint" : type}`).join();
  const frame = createDataFrame(mapColumns(table, plainValues), schema);
  const times = columns.filter(([, { type }]) => type === "timestamp").map(([name]) => name);
  if (times.length === 0) return frame;
  const cached = frame
    .mutate(Object.fromEntries(times.map((name) => [name, expr(`timestamp_millis(${name})`)])))
    .cache();
  cached.count();
  return cached;
}

/** The one number that a query gives. */
export function answerOf(query) {
  return Object.values(sql(query).first())[0];
}

export const mullion = {
  name: "Mullion",
  load: (table, name) => frameOf(table).createOrReplaceTempView(name),
  task: (query) => () => answerOf(query.sql),
};
