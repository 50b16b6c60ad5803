import { range, read } from "mullion";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { scratch } from "./scratch.js";

const { isTTY } = process.stderr;
let printed: string[];

/** From now on, each look at the clock finds it this much later. */
function tick(millis: number) {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += millis));
}

function readAndWrite() {
  const path = scratch({ "in.txt": "a\n" });
  read.text(path("in.txt")).collect();
  range(3).writeCsv(path("out.csv"));
}

beforeEach(() => {
  printed = [];
  vi.spyOn(process.stderr, "write").mockImplementation((text) => printed.push(String(text)) > 0);
});

afterEach(() => {
  vi.restoreAllMocks();
  process.stderr.isTTY = isTTY;
});

describe("progress", () => {
  it("shows on a terminal after two seconds, and is erased at the end", () => {
    process.stderr.isTTY = true;
    tick(2500);
    readAndWrite();
    expect(printed.join()).toMatch(/Reading in\.txt: 0%.*Writing out\.csv: 3 rows/s);
    expect(printed.at(-1)).toBe("\r\x1b[K");
  });

  it.each([
    ["for quick work", true, 1],
    ["off a terminal", false, 2500],
  ])("prints nothing %s", (_, onTerminal, millis) => {
    process.stderr.isTTY = onTerminal;
    tick(millis);
    readAndWrite();
    expect(printed).toEqual([]);
  });
});
