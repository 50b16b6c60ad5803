import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { timestampText } from "../../../src/types/datetime/text.js";
import { checkZone } from "../../../src/types/datetime/zone.js";
import { multiplyExact } from "../../../src/types/value.js";

const REGIONS = ["America/New_York", "Europe/Dublin", "Africa/Casablanca", "Australia/Lord_Howe", "Pacific/Apia"];
const secondOf = (year: number) => Date.UTC(year, 0) / 1000;
const anySecond = fc.oneof(
  fc.integer({ min: secondOf(1900), max: secondOf(2040) }),
  fc.integer({ min: secondOf(1600), max: secondOf(9999) }),
);

describe.each(REGIONS)("the zone %s", (region) => {
  it("shows the time that the runtime shows, uncached", () => {
    const format = new Intl.DateTimeFormat("sv-SE", { timeZone: region, dateStyle: "short", timeStyle: "medium" });
    fc.assert(
      fc.property(anySecond, (second) => {
        expect(timestampText(multiplyExact(second, 1e6), region)).toBe(format.format(second * 1000));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("finds each half hour of a year again from its wall clock", () => {
    const zone = checkZone(region);
    const instants = Array.from({ length: 366 * 48 }, (_, step) => (secondOf(2011) + step * 1800) * 1e6);
    expect(instants.filter((instant) => zone.toInstant(zone.toWallClock(instant), instant) !== instant)).toEqual([]);
  });
});
