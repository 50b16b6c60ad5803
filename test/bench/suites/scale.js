// The windows again on ten million rows. Mullion runs in a process of its own, whose memory is then all its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { makeTable, MILLION } from "../data.js";
import { duckdb } from "../engines/duckdb.js";
import { checkAnswer } from "../measure.js";
import { worstRatio } from "../verdicts.js";
import { shapes, windowQuery } from "./window-queries.js";

const CHOSEN = [
  ["plain", ["rank", "running sum", "four functions"]],
  ["single", ["rank", "moving max of 10,000"]],
  ["many", ["lag"]],
  ["times", ["sum over a week"]],
  ["nullValues", ["fill forward", "moving median of 101"]],
];

let loadedShape;

async function measure(key, name, { cpu }) {
  const script = fileURLToPath(new URL("scale-child.js", import.meta.url));
  const output = execFileSync(process.execPath, ["--expose-gc", script, JSON.stringify({ key, name, cpu })]);
  const { milliseconds, answer, growth, memory } = JSON.parse(output);
  if (loadedShape !== key) await duckdb.load(makeTable(shapes[key].tables.t.columns, 10 * MILLION), "large");
  loadedShape = key;
  checkAnswer("DuckDB", await duckdb.task(windowQuery(name, shapes[key], { table: "large" }))(), answer);
  return { milliseconds, ratios: { "a million rows": growth, "input's bytes": memory } };
}

export const scale = {
  name: "scale",
  title: "Windows on ten million rows",
  rows: (options) =>
    CHOSEN.flatMap(([key, names]) =>
      names.map((name) => ({ name: `${name}, ${shapes[key].name}`, measure: () => measure(key, name, options) })),
    ),
  verdicts: (rows) => [...worstRatio(rows, "a million rows", 15), ...worstRatio(rows, "input's bytes", 3)],
};
