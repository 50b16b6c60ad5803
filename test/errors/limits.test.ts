import { describe, expect, it } from "vitest";
import { iterateWithinLimits, LIMIT_NAMES, LIMITS, settingOfLimit, withinLimits } from "../../src/errors/limits.js";
import { RECURSION_LEVELS } from "../../src/settings/known-settings.js";
import { Settings } from "../../src/settings/settings.js";
import { readProjectFile } from "../support/project-files.js";

const overflow = (): number => overflow() + 1;

describe("the runtime's own limits", () => {
  it.each([
    ["a stack overflow", overflow],
    ["an overlong pattern", () => new RegExp("a".repeat(100_000)).test("a")],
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

describe("the manual", () => {
  const rows = readProjectFile("docs/limits.md")
    .split("\n")
    .filter((line) => /^\| \d/.test(line))
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .map(([, limit, second]) => [limit, /^`([\w.]+)`$/.exec(second)?.[1]]);

  it("lists each limit with its setting, and no other", () => {
    const limits = LIMIT_NAMES.map((name) => [
      `${LIMITS[name].max.toLocaleString("en-US")} ${LIMITS[name].unit}`,
      settingOfLimit(name)?.key,
    ]);
    const levels = [`${Settings.defaults.recursionLevels()} levels of recursion`, RECURSION_LEVELS];
    expect(rows.toSorted()).toEqual([...limits, levels].toSorted());
  });
});
