import { raceEngines } from "../engines/index.js";
import { meanRatio, worstRatio } from "../verdicts.js";
import { arqueroWindow, polarsWindow } from "./window-peers.js";
import { allPairs, chosenPairs, windowQuery } from "./window-queries.js";

export const windows = {
  name: "window",
  title: "Windows",
  rows: (options) =>
    (options.allShapes ? allPairs : chosenPairs).flatMap(([shape, names]) =>
      names.map((name) => {
        const query = {
          ...windowQuery(name, shape),
          polars: polarsWindow(name, shape),
          arquero: arqueroWindow(name, shape),
        };
        const chosen = options.allShapes ? { ...options, only: "DuckDB" } : options;
        return { name: `${name}, ${shape.name}`, measure: () => raceEngines(shape.tables, query, chosen) };
      }),
    ),
  verdicts: (rows) => [
    ...meanRatio(rows, "DuckDB", 0.5),
    ...worstRatio(rows, "DuckDB", 1),
    ...meanRatio(rows, "Polars", 1),
  ],
};
