import { NO_ROW } from "../../vector/vector.js";

/** Matches between two sides, in the order of the probing side's rows. */
export interface Pairs {
  readonly probe: Int32Array;
  readonly build: Int32Array;
  /** These are all the matches of the probing rows from `from` up to `to`. */
  readonly from: number;
  readonly to: number;
}

/** 1 for each row or group that is one, and 0 for each -1. */
export function foundFlags(found: Int32Array): Uint8Array {
  const flags = new Uint8Array(found.length);
  for (let row = 0; row < flags.length; row++) flags[row] = ~found[row] >>> 31;
  return flags;
}

/** Adds a pair with `NO_ROW`, in its place, for each probing row that has no match. */
export function withUnmatched(pairs: Pairs): Pairs {
  const { from, to } = pairs;
  const probe = new Int32Array(pairs.probe.length + to - from);
  const build = new Int32Array(probe.length);
  let count = 0;
  for (let row = from, next = 0; row < to; row++) {
    do {
      probe[count] = row;
      build[count++] = next < pairs.probe.length && pairs.probe[next] === row ? pairs.build[next++] : NO_ROW;
    } while (next < pairs.probe.length && pairs.probe[next] === row);
  }
  return { probe: probe.subarray(0, count), build: build.subarray(0, count), from, to };
}
