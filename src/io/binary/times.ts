// Times as Arrow and Parquet count them.
import { padded } from "../../types/datetime/digits.js";
import { type Exact, multiplyExact, toExact } from "../../types/value.js";

export type TimeUnit = "seconds" | "millis" | "micros" | "nanos";

const FRACTION_DIGITS = { seconds: 0, millis: 3, micros: 6, nanos: 9 };

/** Throws rather than drop digits, or leave the range of a timestamp. */
export function toMicros(count: Exact, unit: TimeUnit): Exact {
  if (unit === "nanos") {
    if (BigInt(count) % 1000n === 0n) return toExact(BigInt(count) / 1000n);
    const advice = "Round it to microseconds, or read it as a bigint.";
    throw new Error(`A time of ${count} nanoseconds is finer than Spark's types hold. ${advice}`);
  }
  const micros = multiplyExact(count, 10 ** (FRACTION_DIGITS.micros - FRACTION_DIGITS[unit]));
  if (typeof micros === "number" || BigInt.asIntN(64, micros) === micros) return micros;
  throw new Error(`A time of ${count} ${unit} is out of range.`);
}

/** There is no type for a time of day, so it is read as text: `13:05:00.25`. */
export function timeOfDayText(count: Exact, unit: TimeUnit): string {
  const perSecond = 10 ** FRACTION_DIGITS[unit];
  const seconds = Math.floor(Number(count) / perSecond);
  if (seconds < 0 || seconds > 86_400) throw new Error(`A time of day of ${count} ${unit} is out of range.`);
  const fraction = `.${padded(Number(count) % perSecond, FRACTION_DIGITS[unit])}`.replace(/\.?0*$/, "");
  return (
    [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => padded(Math.floor(part))).join(":") + fraction
  );
}
