import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "mullion/connect";
import { inject, onTestFinished } from "vitest";

export function addressOf(port = inject("port")) {
  return `sc://127.0.0.1:${port}/;token=${inject("token")}`;
}

/** A session that ends with the test. */
export async function openCluster(address = addressOf(), options = undefined) {
  const cluster = await connect(address, options);
  onTestFinished(() => cluster.close());
  return cluster;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "mullion-cluster-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
