// What a whole program meets: objects in and out, wide frames, starting up, and small queries.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { from, op } from "arquero";
import { createDataFrame, lag, windowPartitionBy } from "../../../dist/node.js";
import { kinds, makeTable, MILLION, textOf } from "../data.js";
import { frameOf } from "../engines/mullion.js";
import { checkAnswer, median, race, time } from "../measure.js";
import { worstRatio } from "../verdicts.js";

const COLUMNS = { p: kinds.ints(1000), o: kinds.doubles, v: kinds.doubles };
const SMALL_REPEATS = 1000;
const STARTS = 11;

const withPrevious = (frame) => frame.mutate({ r: lag("v", 1, 0).over(windowPartitionBy("p").orderBy("o")) });
const throughMullion = (rows) => withPrevious(createDataFrame(rows)).collect();
const throughArquero = (rows) =>
  from(rows)
    .groupby("p")
    .orderby("o")
    .derive({ r: op.lag("v", 1, 0) })
    .unorder()
    .objects();
const totalOf = (rows) => rows.reduce((sum, { r }) => sum + r, 0);

function makeObjects(length, partitions) {
  const { p, o, v } = makeTable({ ...COLUMNS, p: kinds.ints(partitions) }, length);
  const names = Array.from({ length: partitions }, (_, index) => textOf(index));
  return Array.from({ length }, (_, id) => ({ id, p: names[p.values[id]], o: o.values[id], v: v.values[id] }));
}

function measureObjects(options) {
  const rows = makeObjects(MILLION, 1000);
  const tasks = { Mullion: () => totalOf(throughMullion(rows)), Arquero: () => totalOf(throughArquero(rows)) };
  return race(tasks, { ...options, alwaysRepeat: true });
}

function measureWide(options) {
  const others = Array.from({ length: 50 }, (_, index) => [`c${index}`, index % 2 ? kinds.doubles : kinds.ints(1000)]);
  const readOut = (columns) => {
    const frame = frameOf(makeTable(columns));
    return () =>
      withPrevious(frame)
        .select("r")
        .toColumns({ typed: true })
        .r.reduce((sum, r) => sum + r, 0);
  };
  return race(
    { wide: readOut({ ...COLUMNS, ...Object.fromEntries(others) }), "narrow frame": readOut(COLUMNS) },
    options,
  );
}

function measureStart() {
  const root = new URL("../../..", import.meta.url);
  const [, example] = /```(?:ts|js)\n(.*?)```/s.exec(readFileSync(new URL("README.md", root), "utf8"));
  const run = (source) => {
    const start = performance.now();
    execFileSync(process.execPath, ["--input-type=module", "--eval", source], { cwd: root });
    return performance.now() - start;
  };
  return { milliseconds: median(Array.from({ length: STARTS }, () => run(example) - run(""))), ratios: {} };
}

async function measureSmall(options) {
  const rows = makeObjects(100, 5);
  checkAnswer("Arquero", totalOf(throughArquero(rows)), totalOf(throughMullion(rows)));
  const repeated = () => {
    for (let run = 0; run < SMALL_REPEATS; run++) throughMullion(rows);
  };
  const { milliseconds } = await time(repeated, { ...options, alwaysRepeat: true });
  return { milliseconds: milliseconds / SMALL_REPEATS, ratios: {} };
}

function suite(name, title, rowName, measure, verdicts) {
  return { name, title, rows: (options) => [{ name: rowName, measure: () => measure(options) }], verdicts };
}

const withinTime =
  (limit) =>
  ([{ milliseconds }]) => [{ goal: "milliseconds", figure: milliseconds, limit }];

export const programs = [
  suite("objects", "Objects in, a window, objects out", "lag, from objects to objects", measureObjects, (rows) =>
    worstRatio(rows, "Arquero", 0.25),
  ),
  suite("wide", "A window beside 50 other columns", "lag, the new column read out", measureWide, (rows) =>
    worstRatio(rows, "narrow frame", 2),
  ),
  suite("start", "Importing, and running the README's example", "time beyond bare Node", measureStart, withinTime(150)),
  suite("small", "A window on 100 rows", "built, analysed and collected", measureSmall, withinTime(1)),
];
