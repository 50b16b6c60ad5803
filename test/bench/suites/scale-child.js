// Runs one window query on a million rows and on ten million, and prints the figures as JSON.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { makeTable, MILLION } from "../data.js";
import { mullion } from "../engines/mullion.js";
import { time } from "../measure.js";
import { shapes, windowQuery } from "./window-queries.js";

const BYTES_PER_VALUE = 8;

/** A query holds this thread, so another watches the process's resident memory. */
const WATCHER = `
  const peak = require("node:worker_threads").workerData;
  setInterval(() => (peak[0] = Math.max(peak[0], process.memoryUsage.rss())), 2);
`;

async function collectGarbage() {
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    await sleep(50);
  }
}

const { key, name, cpu } = JSON.parse(process.argv[2]);
const { columns } = shapes[key].tables.t;
const task = mullion.task(windowQuery(name, shapes[key]));

mullion.load(makeTable(columns, MILLION), "t");
const small = await time(task, { cpu });

mullion.load(makeTable(columns, 10 * MILLION), "t");
const peak = new Float64Array(new SharedArrayBuffer(8));
const watcher = new Worker(WATCHER, { eval: true, workerData: peak });
await once(watcher, "online");
await collectGarbage();
const resting = (peak[0] = process.memoryUsage.rss());
task();
await watcher.terminate();
const large = await time(task, { cpu, alwaysRepeat: true });

const inputBytes = 10 * MILLION * Object.keys(columns).length * BYTES_PER_VALUE;
const memory = (inputBytes + peak[0] - resting) / inputBytes;
console.log(JSON.stringify({ ...large, growth: large.milliseconds / small.milliseconds, memory }));
