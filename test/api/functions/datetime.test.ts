import { createDataFrame, functions as F, range } from "mullion";
import { describe, expect, expectTypeOf, it, onTestFinished, vi } from "vitest";

const events = createDataFrame([
  { at: new Date("2024-01-31T10:00:00Z"), days: 1 },
  { at: null, days: 2 },
]);

describe("date and time functions", () => {
  it("type their results by their arguments", () => {
    const rows = events
      .select({ year: F.year("at"), name: F.dateFormat("at", "MMM"), day: F.makeDate(2024, 1, "days") })
      .collect();
    expectTypeOf(rows).toEqualTypeOf<{ year: number | null; name: string | null; day: Date }[]>();
    expect(rows).toEqual([
      { year: 2024, name: "Jan", day: new Date("2024-01-01") },
      { year: null, name: null, day: new Date("2024-01-02") },
    ]);
  });

  it("count the amounts of an interval that are skipped as zero", () => {
    const interval = F.makeDtInterval(undefined, "days");
    expect(events.select(interval).columns).toEqual(["make_dt_interval(0, days, 0, 0)"]);
  });

  it("make a timestamp from fields or from a date, never both", () => {
    const skipped = [undefined, undefined, undefined, undefined, undefined, undefined, undefined] as const;
    const start = F.makeTimestamp(...skipped, F.toDate("at"));
    expect(events.select({ start }).first()).toEqual({ start: new Date("2024-01-31") });
    expect(() => F.makeTimestamp(2024, 1, 1, 0, 0, 0, undefined, "at")).toThrow("CANNOT_SET_TOGETHER");
    expect(() => events.select(F.makeTimestamp(...skipped, "at", "at"))).toThrow("UNSUPPORTED_FEATURE");
  });

  it("give one instant throughout a query, and a later one to the next run", () => {
    let millis = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (millis += 1000));
    onTestFinished(() => void clock.mockRestore());
    const query = range(3).select({ now: F.now(), again: F.currentTimestamp() });
    const [first, second] = [query.collect(), query.collect()];
    expect(new Set(first.flatMap(({ now, again }) => [now.getTime(), again.getTime()])).size).toBe(1);
    expect(second[0].now.getTime()).toBeGreaterThan(first[0].now.getTime());
  });

  it.each(["Pacific/Apia", "America/St_Johns"])("do not depend on a host in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const skippedInApia = createDataFrame([{ at: "2011-12-30 00:30:00" }]);
    const parts = { week: F.weekofyear("at"), text: F.dateFormat("at", "EEE HH:mm XXX"), at: F.toTimestamp("at") };
    expect(skippedInApia.select(parts).first()).toEqual({
      week: 52,
      text: "Fri 00:30 Z",
      at: new Date("2011-12-30T00:30Z"),
    });
  });
});

describe("random functions", () => {
  it("give a DataFrame the same values at every action, and each call its own", () => {
    const frame = range(3).select({ a: F.rand(), b: F.rand(), c: F.expr("uuid()") });
    const rows = frame.collect();
    expect(frame.collect()).toEqual(rows);
    expect(new Set(rows.flatMap(({ a, b, c }) => [a, b, c])).size).toBe(9);
  });

  it("carry on from one batch of rows to the next", () => {
    const numbered = range(300_000).select("id", F.monotonicallyIncreasingId().alias("n"));
    expect(numbered.filter(F.col("id").neq(F.col("n"))).count()).toBe(0);
  });
});
