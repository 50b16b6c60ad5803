import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The README's example, and what the README says that it prints. */
export const [, readmeExample, readmeOutput] = /^```ts\n(.*?)^```\s*^```text\n(.*?)^```/ms.exec(
  readFileSync("README.md", "utf8"),
);

/** Gives what the command printed, and throws all of that if it fails. */
export function run(command, args, cwd = ".") {
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
}

export function tool(name) {
  return resolve("test/package/node_modules/.bin", name);
}

/** A new project that holds the README's example, with nothing installed but `source`. */
export function newConsumer(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(folder, "example.ts"), readmeExample);
  run("npm", ["install", source], folder);
  return folder;
}
