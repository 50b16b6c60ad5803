import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { readmeOutput, run, tool } from "./consumer.js";

const RUNTIMES = [
  ["Node", "node", []],
  ["Bun", tool("bun"), ["run", "--no-install"]],
  ["Deno", tool("deno"), ["run", "--allow-read", "--allow-write"]],
];

const FILE_JOB = `
import { read, readCsv, rank, windowPartitionBy } from "mullion";
const ranked = readCsv("mtcars.csv").mutate({ rank: rank().over(windowPartitionBy("am").orderBy("hp")) });
ranked.write.mode("overwrite").parquet("ranked");
console.log(read.parquet("ranked").filter("rank = 1").orderBy("am").toColumns().model.join());
`;

describe.each(RUNTIMES)("on %s", (_name, command, flags) => {
  it("a window runs from a CSV file to a Parquet folder and back", () => {
    copyFileSync("docs/examples/mtcars.csv", join(inject("consumer"), "mtcars.csv"));
    writeFileSync(join(inject("consumer"), "job.js"), FILE_JOB);
    expect(run(command, [...flags, "job.js"], inject("consumer"))).toBe("Merc 240D,Honda Civic\n");
  });
});

describe.each(RUNTIMES.slice(1))("on %s, which runs TypeScript", (_name, command, flags) => {
  it("the README's example prints what it shows", () => {
    expect(run(command, [...flags, "example.ts"], inject("consumer")).trimEnd()).toBe(readmeOutput.trimEnd());
  });
});
