// Shows results on the terminal, and writes them into docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { format } from "prettier";
import { drawChart } from "./chart.js";
import { peerVersions } from "./prepare.js";

const PAGE = new URL("../../docs/performance.md", import.meta.url);
const CHART = "performance.svg";
const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;

function rounded(number) {
  if (number === undefined) return "";
  return number >= 10 ? number.toFixed(0) : number.toFixed(2);
}

function verdictRows(results) {
  return results.flatMap(({ title, verdicts }) =>
    verdicts.map(({ goal, figure, limit }) => [
      title,
      goal,
      rounded(figure),
      `${limit}`,
      figure <= limit ? "yes" : "NO",
    ]),
  );
}

export function printRow({ name, milliseconds, ratios }) {
  const against = Object.entries(ratios).map(([other, ratio]) => `${rounded(ratio).padStart(6)} × ${other}`);
  console.log(`  ${name.padEnd(46)}${rounded(milliseconds).padStart(6)} ms${against.join(" ")}`);
}

export function printVerdicts(results) {
  console.log(`\n${"".padEnd(76)}figure   goal  met`);
  for (const [title, goal, figure, limit, met] of verdictRows(results)) {
    console.log(`${title.padEnd(46)}${goal.padEnd(30)}${figure.padStart(6)}${limit.padStart(7)}  ${met}`);
  }
}

function markdownTable(header, rows, textColumns) {
  const alignments = header.map((_, index) => (index < textColumns ? "---" : "--:"));
  return [header, alignments, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function section({ title, rows }) {
  const others = [...new Set(rows.flatMap(({ ratios }) => Object.keys(ratios)))];
  const header = ["Work", "Mullion, ms", ...others.map((other) => `÷ ${other}`)];
  const cells = rows.map(({ name, milliseconds, ratios }) => [
    name,
    rounded(milliseconds),
    ...others.map((other) => rounded(ratios[other])),
  ]);
  return `### ${title}\n\n${markdownTable(header, cells, 1)}`;
}

function machine() {
  const peers = Object.entries(peerVersions).map(([name, version]) => `\`${name}\` ${version}`);
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured by \`npm run bench -- --write\` on ${hardware}, ${process.platform}, Node ${process.versions.node},\nbeside ${peers.join(", ")}.`;
}

export async function writePage(results) {
  const figures = [
    machine(),
    markdownTable(["Work", "Measure", "Figure", "Goal, at most", "Met"], verdictRows(results), 2),
    `![Mullion's time as a share of DuckDB's, for each query in the tables below](${CHART})`,
    ...results.map(section),
  ];
  const page = readFileSync(PAGE, "utf8").replace(FIGURES, () => `\n${figures.join("\n\n")}\n\n`);
  writeFileSync(PAGE, await format(page, { parser: "markdown" }));
  writeFileSync(new URL(CHART, PAGE), drawChart(results.flatMap(({ rows }) => rows)));
}
