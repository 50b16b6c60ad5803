// Packs the package and installs it in an empty folder, as a user would. The tests run against that copy.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newConsumer, run } from "./consumer.js";

export default function setup({ provide }) {
  run("npm", ["ci"], "test/package");
  const scratch = mkdtempSync(join(tmpdir(), "mullion-package-"));
  const packed = join(scratch, "packed");
  mkdirSync(packed);
  run("npm", ["pack", "--pack-destination", packed]);
  const tarball = join(packed, readdirSync(packed)[0]);
  provide("scratch", scratch);
  provide("tarball", tarball);
  provide("consumer", newConsumer(join(scratch, "from-tarball"), tarball));
  return () => rmSync(scratch, { recursive: true });
}
