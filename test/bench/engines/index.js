import { makeTable } from "../data.js";
import { race } from "../measure.js";
import { arquero } from "./arquero.js";
import { duckdb } from "./duckdb.js";
import { mullion } from "./mullion.js";
import { polars } from "./polars.js";

let loadedTables;

/** Loads `tables`, which maps names to { columns, length }, into each engine, and races them on one query. */
export async function raceEngines(tables, query, options) {
  const peers = [duckdb, polars, arquero].filter(({ name }) => name === (options.only ?? name));
  const engines = [mullion, ...peers];
  if (tables !== loadedTables) {
    for (const [name, { columns, length }] of Object.entries(tables)) {
      const table = makeTable(columns, length);
      for (const engine of engines) await engine.load(table, name);
    }
    loadedTables = tables;
  }
  const tasks = engines.map((engine) => [engine.name, engine.task(query)]).filter(([, task]) => task !== undefined);
  return race(Object.fromEntries(tasks), options);
}
