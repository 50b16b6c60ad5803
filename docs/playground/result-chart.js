import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import { byId, element } from "./elements.js";

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

const COLOURS = ["#1f5fbf", "#c2610a", "#1b7f5c", "#8d3fb0", "#b3261e", "#566274"];

let chart;

/** One series for each partition, while there are few enough to tell apart. */
function seriesOf({ rows, marks }) {
  const groups = new Map();
  rows.forEach((row, index) => {
    const key = marks?.[index].partition;
    groups.set(key, [...(groups.get(key) ?? []), row]);
  });
  if (groups.size < 2 || groups.size > COLOURS.length) return [{ label: "", rows }];
  return [...groups].map(([key, members]) => ({
    label: Object.values(JSON.parse(key)[0]).join(", ") || "NULL",
    rows: members,
  }));
}

function draw(result) {
  const [x, y] = [Number(byId("x").value), Number(byId("y").value)];
  const [xColumn, yColumn] = [result.columns[x], result.columns[y]];
  const series = seriesOf(result);
  const labels = [...new Set(result.rows.map((row) => row[x] ?? "NULL"))];
  if (xColumn.numeric || /^(date|timestamp)/.test(xColumn.type)) labels.sort((a, b) => a - b || a.localeCompare(b));
  const datasets = series.map(({ label, rows }, index) => ({
    label,
    data: rows.map((row) => ({ x: row[x] ?? "NULL", y: row[y] === null ? null : Number(row[y]) })),
    borderColor: COLOURS[index],
    backgroundColor: COLOURS[index],
  }));
  const options = {
    animation: false,
    maintainAspectRatio: false,
    plugins: { legend: { display: series.length > 1 } },
    scales: { y: { title: { display: true, text: yColumn.name } } },
  };
  chart?.destroy();
  chart = new Chart(byId("chart"), { type: byId("kind").value, data: { labels, datasets }, options });
  byId("chart").ariaLabel = `A ${byId("kind").value} chart of ${yColumn.name} by ${xColumn.name}`;
}

export function showChart(result) {
  const choices = () => result.columns.map(({ name }, position) => element("option", { value: position }, name));
  const numeric = choices().filter((_, position) => result.columns[position].numeric);
  byId("charting").hidden = numeric.length === 0 || result.rows.length === 0;
  if (byId("charting").hidden) return;
  byId("x").replaceChildren(...choices());
  byId("x").value = Math.max(
    result.columns.findIndex(({ type }) => /^(date|timestamp)/.test(type)),
    0,
  );
  byId("y").replaceChildren(...numeric);
  numeric.at(-1).selected = true;
  byId("charting").onchange = () => draw(result);
  draw(result);
}
