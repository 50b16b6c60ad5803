// The benchmark: npm run bench -- [--write] [--cpu] [--only=DuckDB] [--all-shapes] [pattern]
// docs/performance.md explains the method and the options.
import { parseArgs } from "node:util";
import { prepare } from "./prepare.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: "boolean" },
    cpu: { type: "boolean" },
    only: { type: "string" },
    "all-shapes": { type: "boolean" },
  },
});
if (flags.write && process.argv.length > 3) throw new Error("--write takes a full run, with no other argument.");

prepare();
// These import the peers, which may exist only now.
const { suites } = await import("./suites/index.js");
const { printRow, printVerdicts, writePage } = await import("./report.js");

const pattern = new RegExp(positionals[0] ?? "", "i");
const options = { cpu: flags.cpu, only: flags.only, allShapes: flags["all-shapes"] };
const results = [];
for (const suite of suites) {
  const rows = [];
  for (const { name, measure } of suite.rows(options)) {
    if (!pattern.test(`${suite.name}: ${name}`)) continue;
    if (rows.length === 0) console.log(`\n${suite.title}`);
    rows.push({ name, ...(await measure()) });
    printRow(rows.at(-1));
  }
  if (rows.length > 0) results.push({ title: suite.title, rows, verdicts: suite.verdicts(rows) });
}
printVerdicts(results);
if (flags.write) await writePage(results);
