import fc from "fast-check";
import { fromArrow, read, readCsv } from "mullion";
import { describe, expect, it } from "vitest";
import { newSession } from "../api/outcome.js";
import { arbitraryFrames, ATOMS, frameOf } from "./arbitrary-frames.js";
import { contentsOf, everyType, scratch } from "./scratch.js";

const TEXT_ATOMS = Object.fromEntries(Object.entries(ATOMS).filter(([type]) => type !== "binary"));
const EXACT_CSV = {
  keepMicroseconds: true,
  multiLine: true,
  nullValue: "\\N",
  ignoreLeadingWhiteSpace: false,
  ignoreTrailingWhiteSpace: false,
};

const parquet = (compression) => (frame, path) => {
  frame.writeParquet(path, { compression });
  return read.parquet(path);
};

const TRIPS = {
  Arrow: [ATOMS, 3, (frame) => fromArrow(frame.toArrow())],
  Parquet: [ATOMS, 3, parquet("snappy")],
  "Parquet with gzip": [ATOMS, 1, parquet("gzip")],
  JSON: [
    ATOMS,
    3,
    (frame, path) => {
      frame.writeJson(path);
      return read.json(path, frame.schema);
    },
  ],
  "Spark's CSV": [
    TEXT_ATOMS,
    0,
    (frame, path) => {
      frame.write.csv(path, { ...EXACT_CSV, mode: "overwrite", compression: "gzip" });
      return read.csv(path, frame.schema, EXACT_CSV);
    },
  ],
  "writeCsv and readCsv": [
    TEXT_ATOMS,
    0,
    (frame, path) => {
      frame.writeCsv(path, { escapeFormulas: false });
      return readCsv(path, { schema: frame.schema });
    },
  ],
};

describe.each(Object.entries(TRIPS))("%s", (_, [atoms, depth, trip]) => {
  it("gives back any frame that it can hold", () => {
    const path = scratch()("data");
    const survives = fc.property(arbitraryFrames(atoms, depth), (data) => {
      expect(contentsOf(trip(frameOf(data), path))).toEqual(contentsOf(frameOf(data)));
    });
    fc.assert(survives, { seed: 6, numRuns: 40 });
  });

  it("gives back intervals", () => {
    const frame = everyType(newSession()).select("id", "months", "span");
    expect(contentsOf(trip(frame, scratch()("data")))).toEqual(contentsOf(frame));
  });
});

it.each(["UTF-16", "UTF-16LE", "ISO-8859-1"])("text comes back from %s", (encoding) => {
  const path = scratch()("data");
  frameOf({ schema: "value string", rows: [["é"], [""], ["z"]] }).write.text(path, { encoding });
  expect(read.text(path, { encoding }).toColumns().value).toEqual(["é", "", "z"]);
});

it("rows come back from files of many batches and row groups", () => {
  const path = scratch();
  const frame = newSession().range(140_000).selectExpr("id", "if(id % 5 = 0, null, 'line\\n' || id % 999) as text");
  const digest = (rows) => rows.selectExpr("count(*) as n", "sum(hash(id, text)) as hashes").first();
  frame.writeParquet(path("a.parquet"));
  frame.writeCsv(path("a.csv"));
  for (const copy of [read.parquet(path("a.parquet")), readCsv(path("a.csv"))]) {
    expect(digest(copy)).toEqual(digest(frame));
  }
});
