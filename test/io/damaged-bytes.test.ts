import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { fromArrow, MullionError, read, readCsv } from "mullion";
import { expect, it } from "vitest";
import { errorOf, newSession } from "../api/outcome.js";
import { everyType, fixture, scratch, watchWarnings } from "./scratch.js";

const bytesOf = (name) => readFileSync(fixture(name));
const named = (extension) => readdirSync(fixture("")).filter((name) => name.endsWith(extension));

/** Some bytes changed, and perhaps the end cut off. */
function damaged(original: Uint8Array) {
  const position = fc.noBias(fc.nat(original.length - 1));
  const changes = fc.array(fc.tuple(position, fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff))), {
    minLength: 1,
    maxLength: 4,
  });
  return fc.tuple(changes, fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, position)).map(([list, end]) => {
    const bytes = new Uint8Array(original);
    for (const [at, byte] of list) bytes[at] = byte;
    return bytes.subarray(0, end);
  });
}

it.each([
  [
    "Parquet",
    () => named(".parquet").map(bytesOf),
    (bytes) => read.parquet(bytes, { "parquet.page.verify-checksum.enabled": false }),
  ],
  ["Arrow", () => [...named(".arrow").map(bytesOf), everyType(newSession()).toArrow()], fromArrow],
  ["JSON", () => named(".jsonl").map(bytesOf), (bytes) => read.json(bytes)],
  ["Spark's CSV", () => named(".csv").map(bytesOf), (bytes) => read.csv(bytes, { inferSchema: true, header: true })],
  ["readCsv", () => named(".csv").map(bytesOf), (bytes) => readCsv(bytes)],
  ["gzip", () => [gzipSync(bytesOf("spark.csv"))], (bytes) => read.text(bytes)],
])("damaged bytes give %s a result or a MullionError", (_, originals, open) => {
  watchWarnings();
  const endsWell = fc.property(fc.oneof(...originals().map(damaged)), (bytes) => {
    try {
      expect(open(bytes).showString(200)).toContain("+");
    } catch (error) {
      if (!(error instanceof MullionError) || error.condition === "INTERNAL_ERROR") throw error;
    }
  });
  fc.assert(endsWell, { seed: 6, numRuns: 300, endOnFailure: true });
});

it.each([
  ["empty", (bytes) => bytes.subarray(0, 0), "It is empty"],
  ["cut short", (bytes) => bytes.subarray(0, -20), "cut short"],
  ["changed inside a page", (bytes) => bytes.with(40, bytes[40] ^ 1), "checksum"],
])("a Parquet file that is %s is named in the error", (_, damage, reason) => {
  const path = scratch({ "bad.parquet": damage(bytesOf("spark.parquet")) });
  expect(errorOf(() => read.parquet(path()).showString()).message).toMatch(new RegExp(`bad\\.parquet.*${reason}`));
});
