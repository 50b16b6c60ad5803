// Installs the peers beside this file if they are missing.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const here = (path) => new URL(path, import.meta.url);

export const peerVersions = JSON.parse(readFileSync(here("package.json"), "utf8")).dependencies;

function polarsBinary() {
  const { platform, arch } = process;
  const libc = process.report.getReport().header.glibcVersionRuntime ? "-gnu" : "-musl";
  return `nodejs-polars-${platform}-${arch}${{ linux: libc, win32: "-msvc" }[platform] ?? ""}`;
}

export function prepare() {
  const run = (command) => execSync(command, { cwd: here("."), stdio: "inherit" });
  const isInstalled = (name) => existsSync(here(`node_modules/${name}`));
  if (!Object.keys(peerVersions).every(isInstalled)) run("npm ci");
  // The binary asks for Node 22, so on Node 20 npm passes it over unless it is named. It runs there all the same.
  const binary = polarsBinary();
  if (!isInstalled(binary)) run(`npm install --no-save ${binary}@${peerVersions["nodejs-polars"]}`);
}
