// Runs the code in the docs. A statement followed by `// => value` must give that value, and a `text` block
// right after a `ts` block is what that block must print.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "node:util";
import * as mullion from "mullion";
import ts from "typescript";
import { expect, vi } from "vitest";
import { projectFiles, projectRoot, readProjectFile } from "./project-files.js";

export function codeBlocks(markdown) {
  const blocks = markdown.matchAll(/^```ts\n(.*?)^```$(?:\s*^```text\n(.*?)^```$)?/gms);
  return [...blocks].map(([, code, printed]) => ({ code, printed }));
}

const EXCERPT = /^\/\/ From (\S+)\n(.*)/s;

const pages = () =>
  ["README.md", "CONTRIBUTING.md", ...projectFiles("docs", ".md")].filter((path) => !path.startsWith("docs/examples/"));

/** The blocks that open with `// From <path>`. They quote that file, and are no programs. */
export function findExcerpts() {
  const matches = pages().flatMap((page) => codeBlocks(readProjectFile(page)).map(({ code }) => EXCERPT.exec(code)));
  return matches.filter(Boolean).map(([, path, code]) => ({ path, code: code.trim() }));
}

const needsCluster = ({ code }) => /\b(cluster|connect)\b/.test(code.replace(/\/\/.*/g, ""));

/** One example for each TSDoc comment that has any. The package's names are in its scope. */
function referenceExamples(path) {
  const comments = readProjectFile(path).matchAll(/\/\*\*(.*?)\*\/\s*([^\n]*)/gs);
  return [...comments]
    .filter(([, comment]) => comment.includes("@example"))
    .map(([, comment, declaration]) => ({
      name: `${path}: ${declaration.split(/[(<=]/)[0].trim()}`,
      blocks: codeBlocks(comment.replace(/^ *\* ?/gm, "").replaceAll("*\\/", "*/")),
      implicitImports: true,
    }));
}

/** A page's blocks run as one program, which must import what it uses. */
function pageExamples(path) {
  const blocks = codeBlocks(readProjectFile(path)).filter(({ code }) => !EXCERPT.test(code));
  const local = blocks.filter((block) => !needsCluster(block));
  const programs = local.length === blocks.length ? [blocks] : [local, blocks];
  return programs.filter((program) => program.length > 0).map((program) => ({ name: path, blocks: program }));
}

export function findExamples({ onCluster }) {
  return [...projectFiles("src", ".ts").flatMap(referenceExamples), ...pages().flatMap(pageExamples)].filter(
    ({ blocks }) => blocks.some(needsCluster) === onCluster,
  );
}

const EXPECTATION = /^\s*\/\/ =>(.*(?:\n *\/\/ {2}.*|\n *\/\/ [\]}].*)*)/;

function withAssertions(code) {
  const edits = [];
  const visit = (node) => {
    const expected = ts.isExpressionStatement(node) && EXPECTATION.exec(code.slice(node.end))?.[1];
    if (!expected) return ts.forEachChild(node, visit);
    const assertion = `__expect(${node.expression.getText()}).toEqual(${expected.replace(/\n *\/\//g, "\n")}\n);`;
    edits.unshift({ start: node.getStart(), end: node.end, assertion });
    return undefined;
  };
  visit(ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true));
  expect(edits.length, "Every `// =>` must follow an expression statement").toBe(code.split("// =>").length - 1);
  return edits.reduce((text, { start, end, assertion }) => text.slice(0, start) + assertion + text.slice(end), code);
}

function programOf(blocks) {
  const source = blocks.map(({ code }, index) => `${withAssertions(code)}\n__endBlock(${index});`).join("\n");
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** Examples read and write files by relative paths, so each gets a folder of its own with the sample data in it. */
async function inScratchFolder(run) {
  const [previous, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "mullion-example-"))];
  cpSync(join(projectRoot, "docs/examples/mtcars.csv"), join(folder, "mtcars.csv"));
  process.chdir(folder);
  try {
    await run();
  } finally {
    process.chdir(previous);
    rmSync(folder, { recursive: true });
  }
}

/** `modules` are importable beside "mullion"; `names` join the implicit imports. */
export async function runExample({ blocks, implicitImports }, { modules = {}, names = {} } = {}) {
  const asserts = blocks.some(({ code, printed }) => printed !== undefined || code.includes("// =>"));
  expect(asserts, "An example must show a result").toBe(true);
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  const spark = mullion.SparkSession.builder.getOrCreate().newSession();
  const scope = {
    ...(implicitImports ? { ...mullion, spark, F: mullion.functions, ...names } : {}),
    exports: {},
    require: (name) => ({ mullion, ...modules })[name] ?? createRequire(import.meta.url)(name),
    __expect: expect,
    __endBlock(index) {
      const output = log.mock.calls.map((args) => `${format(...args).trimEnd()}\n`).join("");
      if (blocks[index].printed !== undefined) expect(output).toBe(blocks[index].printed);
      log.mockClear();
    },
  };
  try {
    const program = new Function("scope", `with (scope) return (async () => {${programOf(blocks)}})();`);
    await inScratchFolder(() => program(scope));
  } finally {
    log.mockRestore();
  }
}
