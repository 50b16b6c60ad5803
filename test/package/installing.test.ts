import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, it } from "vitest";
import { newConsumer, readmeOutput, run, tool } from "./consumer.js";

const tsc = resolve("node_modules/.bin/tsc");

function compileAndRunExample(folder) {
  run(tsc, ["--strict", "--module", "nodenext", "example.ts"], folder);
  return run("node", ["example.js"], folder);
}

describe("installed in an empty folder", () => {
  it("from the tarball, the README's example compiles strictly and runs", () => {
    expect(compileAndRunExample(inject("consumer")).trimEnd()).toBe(readmeOutput.trimEnd());
  });

  it("from a git URL, the README's example compiles strictly and runs", () => {
    const folder = newConsumer(join(inject("scratch"), "from-git"), `git+${pathToFileURL(".").href}`);
    expect(compileAndRunExample(folder).trimEnd()).toBe(readmeOutput.trimEnd());
  });

  it("the cluster client's types need no other package", () => {
    const program =
      'import { connect } from "mullion/connect";\nexport const open = () => connect("sc://localhost");\n';
    writeFileSync(join(inject("consumer"), "cluster.ts"), program);
    expect(run(tsc, ["--strict", "--module", "nodenext", "--noEmit", "cluster.ts"], inject("consumer"))).toBe("");
  });

  it.runIf(process.features.require_module)("require loads it where Node can load ESM", () => {
    expect(run("node", ["--print", 'require("mullion").range(3).count()'], inject("consumer"))).toBe("3\n");
  });

  it("importing mullion alone loads nothing of the cluster client", () => {
    const hook =
      "export function resolve(name, context, next) { if (/grpc|bufbuild|connect/.test(name)) throw new Error(name); return next(name); }";
    const program = (entry) =>
      `import { register } from "node:module"; register("data:text/javascript,${hook}"); await import("${entry}"); console.log("loaded");`;
    const load = (entry) => run("node", ["--input-type=module", "--eval", program(entry)], inject("consumer"));
    expect(load("mullion")).toBe("loaded\n");
    expect(() => load("mullion/connect")).toThrow();
  });
});

describe("the tarball", () => {
  it("passes publint", () => {
    expect(run(tool("publint"), ["run", inject("tarball"), "--strict"])).toContain("All good");
  });

  it("has types that every way of resolving ESM finds", () => {
    expect(() =>
      run(tool("attw"), [inject("tarball"), "--profile", "esm-only", "--no-definitely-typed"]),
    ).not.toThrow();
  });
});
