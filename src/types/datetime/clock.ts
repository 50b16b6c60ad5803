import { MICROS_PER_MILLI } from "./calendar.js";

let fixedMicros: number | undefined;

/** The present instant, in microseconds. */
export function currentMicros(): number {
  return fixedMicros ?? Date.now() * MICROS_PER_MILLI;
}

/** Stops the clock while `work` runs, so that all of one query sees the same instant. */
export function withFixedClock<Result>(work: () => Result): Result {
  const outer = fixedMicros;
  fixedMicros = currentMicros();
  try {
    return work();
  } finally {
    fixedMicros = outer;
  }
}
