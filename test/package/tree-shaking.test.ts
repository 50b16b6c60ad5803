import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import * as mullion from "mullion";
import { describe, expect, inject, it } from "vitest";
import { findExamples, runExample } from "../support/examples.js";

let bundleCount = 0;

/** What is left of the package in a browser's bundle that imports only these names. */
async function bundleOf(names) {
  const stdin = { contents: `export { ${names.join(", ")} } from "mullion";`, resolveDir: inject("consumer") };
  const { outputFiles } = await build({ stdin, bundle: true, format: "cjs", platform: "browser", write: false });
  const path = join(inject("scratch"), `bundle-${++bundleCount}.cjs`);
  writeFileSync(path, outputFiles[0].contents);
  return createRequire(import.meta.url)(path);
}

const codeOf = ({ blocks }) => blocks.map(({ code }) => code).join("\n");

describe("the reference's examples run in a bundle of just the names that they use", () => {
  const examples = findExamples({ onCluster: false })
    .filter(({ name }) => /^src\/api\/(functions|column|frame|grouped|na-|stat-|window)/.test(name))
    .filter((example) => !/(?<![.\w])(spark|SparkSession|sql|expr|callFunction|read\w*|F)\b/.test(codeOf(example)));
  const fileOf = ({ name }) => name.split(":")[0];

  it.each([...new Set(examples.map(fileOf))])("%s", async (file) => {
    const own = examples.filter((example) => fileOf(example) === file);
    const words = new Set(own.flatMap((example) => codeOf(example).match(/(?<![.\w"])\w+(?![\w:])/g)));
    const names = await bundleOf(Object.keys(mullion).filter((name) => words.has(name)));
    for (const example of own) await runExample(example, { names });
  });
});

describe("a bundle", () => {
  it("that imports no date function says how SQL can name one", async () => {
    const { range } = await bundleOf(["range"]);
    expect(range(3).filter("abs(id - 1) > 0").count()).toBe(2);
    expect(() => range(1).selectExpr("year('2020-01-01')")).toThrow(/inside expr/);
    expect(() => range(1).sparkSession).toThrow(/Use SparkSession.active/);
  });

  it.each(["expr", "sql", "SparkSession", "read"])("that imports %s has every function", async (name) => {
    const { range } = await bundleOf(["range", name]);
    expect(range(1).selectExpr("year('2020-01-01') as y", "crc32('') as c").first()).toEqual({ y: 2020, c: 0 });
  });

  it("that imports SparkSession shares the default session with the top-level functions", async () => {
    const { range, SparkSession } = await bundleOf(["range", "SparkSession"]);
    expect(range(1).sparkSession).toBe(SparkSession.active());
  });

  it("refuses to write a file", async () => {
    const { range } = await bundleOf(["range"]);
    expect(() => range(1).writeCsv("out.csv")).toThrow(/Access to files by path/);
  });
});
