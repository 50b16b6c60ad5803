import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

/** A folder with these files in it, for one test. Gives the way to a path inside it. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mullion-io-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name = "") => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return path;
}

/** The paths of all files under a folder, from there. */
export function filesUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true }) as string[];
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

/** The bytes of the one part that a write left in a folder. */
export function partIn(folder: string): Buffer {
  return readFileSync(
    join(
      folder,
      filesUnder(folder).find((name) => name.startsWith("part-")),
    ),
  );
}

export const utf8 = (text: string) => new TextEncoder().encode(text);

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** A row of each type's ordinary values, one of its awkward ones, and one of NULLs. Spark's fixtures hold them. */
export const everyType = (spark) => spark.sql(readFileSync(fixture("every-type.sql"), "utf8"));

/** The types and every value, in a form that loses nothing. */
export function contentsOf(frame) {
  return { types: frame.dtypes, rows: frame.collect({ bigint: true, datetime: "string", arrays: true }) };
}

/** The list that warnings go to for the rest of the test. */
export function watchWarnings(): string[] {
  const warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((message) => warnings.push(message));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
