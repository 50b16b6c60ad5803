// Usage: npm run record -- FILE.spark.sql...
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { startSpark } from "./server.js";

const { port, python, stop } = await startSpark();
const recorder = fileURLToPath(new URL("record.py", import.meta.url));
const env = { ...process.env, MULLION_SPARK_URL: `sc://127.0.0.1:${port}`, TZ: "UTC" };
process.exitCode = spawnSync(python, [recorder, ...process.argv.slice(2)], { env, stdio: "inherit" }).status ?? 1;
await stop();
