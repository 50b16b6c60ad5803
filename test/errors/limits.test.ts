import { describe, expect, it } from "vitest";
import { iterateWithinLimits, LIMITS, withinLimits } from "../../src/errors/limits.js";
import { readProjectFile } from "../support/project-files.js";

const overflow = (): number => overflow() + 1;

describe("the runtime's own limits", () => {
  it.each([
    ["a stack overflow", overflow],
    ["an impossible array", () => new Array<number>(2 ** 32)],
    ["an impossible typed array", () => new Float64Array(2 ** 50)],
    ["an impossible string", () => "x".repeat(2 ** 31)],
  ])("turn %s into a MullionError", (_, work) => {
    expect(() => withinLimits<unknown>(work)).toThrow("[LIMIT_EXCEEDED]");
    expect(() => [...iterateWithinLimits(() => [work()])]).toThrow("[LIMIT_EXCEEDED]");
  });

  it("let other errors through", () => {
    expect(() => withinLimits(() => (1).toFixed(200))).toThrow(RangeError);
  });
});

it.each(Object.values(LIMITS))("the manual states the limit of $max $unit", ({ max, unit }) => {
  expect(readProjectFile("docs/limits.md")).toContain(`${max.toLocaleString("en-US")} ${unit}`);
});
