import { describe, it } from "vitest";
import { findExamples, runExample } from "./support/examples.js";

describe("the examples of the reference and the guide give what they show", () => {
  for (const example of findExamples({ onCluster: false })) it(example.name, () => runExample(example));
});
