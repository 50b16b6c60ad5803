import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readQuickValues } from "../../../src/io/csv/quick-values.js";
import { utf8 } from "../scratch.js";

const quick = (kind, text) => readQuickValues(kind, utf8(text), Int32Array.of(0, text.length))[0];
const check = (property) => fc.assert(property, { seed: 6, numRuns: 2000 });

describe("a value read straight from bytes", () => {
  it("is the nearest double to its digits", () => {
    const texts = fc
      .tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.bigInt(0n, 10n ** 9n))
      .map((parts) => parts.join("."));
    check(
      fc.property(texts, (text) => {
        expect([quick("double", text), quick("commaDouble", text.replace(".", ","))]).toEqual([+text, +text]);
      }),
    );
  });

  it("is the time that JavaScript reads", () => {
    const dates = fc.date({ min: new Date("1700-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
    check(
      fc.property(dates, (date) => {
        expect(quick("utc", date.toISOString())).toBe(1000 * date.getTime());
        expect(quick("date", date.toISOString().slice(0, 10))).toBe(Math.floor(date.getTime() / 86_400_000));
      }),
    );
  });

  it.each([
    ["bigint", ["", "-", "007", "1.0", "1e3", "9007199254740993"]],
    ["double", ["", ".", "1.2.3", "01.5", "1e3", "9007199254740993"]],
    ["date", ["2023-02-29", "2024-13-01", "2024-01-00", "20x4-01-01", "202x-01-01", "2024-1-1"]],
    ["wallClock", ["", "2024-01-01 24:00:00", "2024-01-01 00:0x:00", "2024-01-01 00:00:00Z", "2024-01-01 00:00:00.1x"]],
  ])("of the kind %s is left to the full parser when in doubt", (kind, texts) => {
    expect(texts.map((text) => quick(kind, text))).toEqual(texts.map(() => NaN));
  });
});
