import { describe, expect, it } from "vitest";
import { findExamples, findExcerpts, runExample } from "./support/examples.js";
import { readProjectFile } from "./support/project-files.js";

describe("the examples of the reference and the guide give what they show", () => {
  for (const example of findExamples({ onCluster: false })) it(example.name, () => runExample(example));
});

describe("the guide quotes the source as it stands", () => {
  it.each(findExcerpts())("in $path", ({ path, code }) => {
    expect(readProjectFile(path)).toContain(code);
  });
});
