import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  civilOfDays,
  daysOfCivil,
  daysOfMicros,
  microsOfDays,
  timeOfDay,
  weekdayOf,
} from "../../../src/types/datetime/calendar.js";
import { currentMicros, withFixedClock } from "../../../src/types/datetime/clock.js";
import { isoWeekOf } from "../../../src/types/datetime/iso-week.js";
import { parseTimestampNtz, timestampNtzText } from "../../../src/types/datetime/text.js";
import { toExact } from "../../../src/types/value.js";

const MILLIS_PER_DAY = 86_400_000;
const anyDay = fc.integer({ min: -99_000_000, max: 99_000_000 });
const anyTimestamp = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(toExact);
const options = { seed: 1, numRuns: 2000 };

describe("the calendar", () => {
  it("agrees with Date on the fields of a day", () => {
    fc.assert(
      fc.property(anyDay, (days) => {
        const date = new Date(days * MILLIS_PER_DAY);
        const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
        expect(civilOfDays(days)).toEqual({ year, month, day });
        expect(daysOfCivil(year, month, day)).toBe(days);
        expect((weekdayOf(days) + 1) % 7).toBe(date.getUTCDay());
      }),
      options,
    );
  });

  it("numbers a week by counting the Thursdays of its year", () => {
    fc.assert(
      fc.property(anyDay, (days) => {
        const thursday = new Date((days - weekdayOf(days) + 3) * MILLIS_PER_DAY);
        const newYear = new Date(thursday).setUTCMonth(0, 1);
        expect(isoWeekOf(days)).toBe(Math.floor((thursday.getTime() - newYear) / MILLIS_PER_DAY / 7) + 1);
      }),
      options,
    );
  });

  it("loses no microsecond of any timestamp, split into day and time or written as text", () => {
    fc.assert(
      fc.property(fc.oneof(anyTimestamp, fc.maxSafeInteger()), (micros) => {
        expect(microsOfDays(daysOfMicros(micros), timeOfDay(micros))).toBe(micros);
        expect(parseTimestampNtz(timestampNtzText(micros))).toBe(micros);
      }),
      { ...options, examples: [[Number.MIN_SAFE_INTEGER], [Number.MAX_SAFE_INTEGER], [-(2n ** 63n)], [-1]] },
    );
  });
});

describe("the clock", () => {
  it("stands still during a query, and runs again after it", () => {
    vi.useFakeTimers({ now: 1000 });
    onTestFinished(() => void vi.useRealTimers());
    const during = withFixedClock(() => {
      vi.setSystemTime(2000);
      return currentMicros();
    });
    expect([during, currentMicros()]).toEqual([1_000_000, 2_000_000]);
  });
});
