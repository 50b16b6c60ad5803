import { byId, element } from "./elements.js";
import { Engine } from "./engine.js";
import { showChart } from "./result-chart.js";
import { showTable } from "./result-table.js";
import { SAMPLES } from "./samples.js";

const engine = new Engine();
const editor = byId("sql");

/** Where an error points: at its line and column, else at the first name that it quotes. */
function placeOf(message, sql) {
  const [, line, column] = /line (\d+), column (\d+)/.exec(message) ?? [];
  if (line !== undefined) {
    const start = sql.split("\n", line - 1).reduce((offset, text) => offset + text.length + 1, column - 1);
    return [start, start + /^\w+|^.?/.exec(sql.slice(start))[0].length];
  }
  const name = /["`](\w+)["`]/.exec(message)?.[1];
  const start = name === undefined ? -1 : sql.search(new RegExp(`\\b${name}\\b`, "i"));
  return start === -1 ? undefined : [start, start + name.length];
}

/** Waits for the engine, then shows its error or the tables that it now has. */
async function settle(work) {
  byId("status").value = "Running…";
  byId("stop").hidden = false;
  const answer = await work;
  byId("stop").hidden = true;
  byId("status").value = "";
  byId("error").textContent = answer.error ?? "";
  byId("error").hidden = answer.error === undefined;
  if (answer.error !== undefined) byId("result").hidden = true;
  const entries = answer.tables?.flatMap(({ name, columns }) => [
    element("dt", {}, name),
    element("dd", {}, columns.map((column) => column.join(" ")).join(", ")),
  ]);
  if (entries) byId("tables").replaceChildren(...entries);
  return answer;
}

async function run() {
  const result = await settle(engine.query(editor.value));
  if (result.error !== undefined) {
    const place = placeOf(result.error, editor.value);
    editor.focus();
    if (place) editor.setSelectionRange(...place);
    return;
  }
  const count = `${result.truncated ? "The first " : ""}${result.rows.length} ${result.rows.length === 1 ? "row" : "rows"}`;
  byId("status").value = `${count} in ${result.milliseconds.toFixed(1)} ms`;
  byId("plan").textContent = result.plan;
  byId("result").hidden = result.columns.length === 0;
  showTable(result);
  showChart(result);
}

async function open(files) {
  for (const file of files) {
    const { table, error } = await settle(engine.load(file));
    if (error !== undefined) return;
    byId("sample").selectedIndex = -1;
    byId("lesson").textContent = `${file.name} is the table ${table}.`;
    editor.value = `SELECT *\nFROM \`${table}\``;
    await run();
  }
}

function takeSample() {
  const { lesson, sql, chart = "line" } = SAMPLES[byId("sample").selectedIndex];
  byId("lesson").textContent = lesson;
  byId("kind").value = chart;
  editor.value = sql;
  run();
}

byId("sample").append(...SAMPLES.map(({ title }) => element("option", {}, title)));
byId("sample").addEventListener("change", takeSample);
byId("file").addEventListener("change", ({ target }) => open([...target.files]));
byId("run").addEventListener("click", run);
byId("stop").addEventListener("click", () => engine.stop());
editor.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && run());
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") open([...event.dataTransfer.files]);
  });
}
takeSample();
