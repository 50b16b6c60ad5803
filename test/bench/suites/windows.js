import { duckdb } from "../engines/duckdb.js";
import { raceEngines } from "../engines/index.js";
import { mullion } from "../engines/mullion.js";
import { checkAnswer } from "../measure.js";
import { meanRatio, worstRatio } from "../verdicts.js";
import { arqueroWindow, polarsWindow } from "./window-peers.js";
import { allPairs, chosenPairs, windowQuery } from "./window-queries.js";

async function measure(name, shape, options) {
  const query = { ...windowQuery(name, shape), polars: polarsWindow(name, shape), arquero: arqueroWindow(name, shape) };
  const result = await raceEngines(shape.tables, query, options.allShapes ? { ...options, only: "DuckDB" } : options);
  // A sum of ranks is the same whichever rows get them, so an untimed query weighs each result by its row's value.
  if ("DuckDB" in result.ratios) {
    const weighted = windowQuery(name, shape, { summed: "r * v" });
    checkAnswer("DuckDB", await duckdb.task(weighted)(), mullion.task(weighted)());
  }
  return result;
}

export const windows = {
  name: "window",
  title: "Windows",
  rows: (options) =>
    (options.allShapes ? allPairs : chosenPairs).flatMap(([shape, names]) =>
      names.map((name) => ({ name: `${name}, ${shape.name}`, measure: () => measure(name, shape, options) })),
    ),
  verdicts: (rows) => [
    ...meanRatio(rows, "DuckDB", 0.5),
    ...worstRatio(rows, "DuckDB", 1),
    ...meanRatio(rows, "Polars", 1),
  ],
};
