import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { projectFiles, projectRoot, readProjectFile } from "./support/project-files.js";

const proseOf = (path) => readProjectFile(path).replace(/^```.*?^```/gms, "");

function anchorsOf(path) {
  const headings = [...proseOf(path).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function isBroken(page, link) {
  const [file, anchor] = link.split("#");
  const target = file === "" ? page : join(dirname(page), file);
  return !existsSync(join(projectRoot, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

describe("the links of the manual", () => {
  it.each(["README.md", "CONTRIBUTING.md", ...projectFiles("docs", ".md")])(
    "in %s lead to its files and headings",
    (page) => {
      const links = [
        ...proseOf(page)
          .replace(/`.*?`/g, "")
          .matchAll(/\]\((?!https?:)([^)]+)\)/g),
      ].map(([, link]) => link);
      expect(links.filter((link) => isBroken(page, link))).toEqual([]);
    },
  );
});
