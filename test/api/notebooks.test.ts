// The notebooks' tables were printed by real Spark, from the Python cells: see test/spark/record_notebook.py.
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { codeBlocks, runExample } from "../support/examples.js";
import { projectFiles, projectRoot, readProjectFile } from "../support/project-files.js";

const notebooks = projectFiles("docs/examples", ".md").map((path) => {
  const blocks = codeBlocks(readProjectFile(path));
  return { path, blocks, file: join(projectRoot, `${path}.ts`), source: blocks.map(({ code }) => code).join("\n") };
});

function compiledNotebooks() {
  const { options } = ts.getParsedCommandLineOfConfigFile(join(projectRoot, "test/types/tsconfig.json"), {}, ts.sys);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => notebooks.find(({ file }) => file === name)?.source ?? ts.sys.readFile(name);
  return ts.createProgram(
    notebooks.map(({ file }) => file),
    options,
    host,
  );
}

const program = compiledNotebooks();

describe.each(notebooks)("$path", ({ blocks, file, source }) => {
  it("prints what Spark printed", () => runExample({ blocks }));

  it("compiles with no cast", () => {
    const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
    expect(source.replace(/^import .*|".*?"/gm, "")).not.toMatch(/\bas\b|@ts-/);
  });
});
