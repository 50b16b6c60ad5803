// Starts a Spark Connect server that listens on loopback only.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { installSpark } from "./installation.js";

const LOOPBACK = "127.0.0.1";
const START_SECONDS = 180;

export async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function isListening(port) {
  const socket = connect(port, LOOPBACK);
  const connected = await once(socket, "connect").then(
    () => true,
    () => false,
  );
  socket.destroy();
  return connected;
}

/** `settings` add to Spark's. With a `token`, the server demands it. */
export async function startSpark({ token, settings } = {}) {
  const { python, home } = installSpark();
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), "mullion-spark-"))];
  const all = {
    "spark.connect.grpc.binding.address": LOOPBACK,
    "spark.connect.grpc.binding.port": port,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.driver.host": LOOPBACK,
    // A short-lived server spends more on optimizing its code than that would save.
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.ui.enabled": false,
    "spark.log.level": "WARN",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.shuffle.partitions": 1,
    "spark.sql.leafNodeDefaultParallelism": 1,
    "spark.sql.adaptive.enabled": false,
    ...settings,
  };
  const args = [
    ...["--master", "local[2]", "--driver-memory", "3g"],
    ...["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"],
    ...Object.entries(all).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
    "spark-internal",
  ];
  const env = { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: LOOPBACK, PYSPARK_PYTHON: python, TZ: "UTC" };
  if (token !== undefined) env.SPARK_CONNECT_AUTHENTICATE_TOKEN = token;
  const logPath = join(folder, "server.log");
  const log = openSync(logPath, "w");
  const server = spawn(join(home, "bin", "spark-submit"), args, { cwd: folder, env, stdio: ["ignore", log, log] });
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  for (let waited = 0; !(await isListening(port)); waited++) {
    if (server.exitCode !== null || waited === START_SECONDS) {
      const output = readFileSync(logPath, "utf8");
      await stop();
      throw new Error(`Spark did not start. Is Java 17 installed?\n${output}`);
    }
    await sleep(1000);
  }
  return { port, python, stop };
}
