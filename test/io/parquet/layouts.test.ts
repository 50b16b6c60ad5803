// The layouts of lists and maps that the Parquet format asks readers to accept from older writers.
import { read } from "mullion";
import { describe, expect, it } from "vitest";
import { concatBytes } from "../../../src/io/binary/numbers.js";
import { cursorOver, readPackedLevels } from "../../../src/io/parquet/encodings.js";
import { Codec, Converted, Physical, Repetition } from "../../../src/io/parquet/format-codes.js";
import { encodeChunk, sizeBytes, thriftBytes } from "../../../src/io/parquet/write-chunk.js";
import { thrift } from "../../../src/io/parquet/write-schema.js";
import { INT } from "../../../src/types/data-type.js";
import { utf8 } from "../scratch.js";

const { required, optional, repeated } = Repetition;
const int = (repetition, name) => ({ repetition, name, children: [] });
const group = (repetition, name, converted, ...children) => ({ repetition, name, converted, children });
const STORAGE = {
  type: INT,
  path: [],
  physical: Physical.int32,
  fixed: [4, (view, at, n) => view.setInt32(at, n, true)],
};

/** A file of two rows and one column. Each leaf has the same entries: a repetition level, a definition level, a value. */
function fileOf(column, entries) {
  const levels = {
    repetitions: entries.map(([level]) => level),
    definitions: entries.map(([, level]) => level),
    values: entries.flatMap((entry) => entry.slice(2)),
  };
  const [parts, elements, chunks] = [[utf8("PAR1")], [thrift({ 4: "root", 5: 1 })], []];
  const add = ({ repetition, name, converted, children }, above) => {
    const here = {
      definition: above.definition + Number(repetition !== required),
      repetition: above.repetition + Number(repetition === repeated),
    };
    const kind = children.length === 0 ? { 1: Physical.int32 } : { 5: children.length, 6: converted };
    elements.push(thrift({ ...kind, 3: repetition, 4: name }));
    for (const child of children) add(child, here);
    if (children.length > 0) return;
    const chunk = encodeChunk({ ...STORAGE, ...here }, levels, Codec.none, concatBytes(parts).length);
    parts.push(chunk.bytes);
    chunks.push(chunk.column);
  };
  add(column, { definition: 0, repetition: 0 });
  const footer = thriftBytes(thrift({ 1: 1, 2: elements, 3: 2n, 4: [thrift({ 1: chunks, 2: 0n, 3: 2n })] }));
  return concatBytes([...parts, footer, sizeBytes(footer), utf8("PAR1")]);
}

it("levels in the oldest encoding are read from the highest bit", () => {
  const bytes = Uint8Array.of(0b00000101, 0b00111001, 0b01110111);
  expect([...readPackedLevels(cursorOver(bytes), 3, 8)]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

describe("an older layout", () => {
  const list = (item) => group(required, "c", Converted.list, item);
  /** Two items, and then none, where an item is there from this definition level on. */
  const twoThenNone = (level) => [
    [0, level, 7],
    [1, level, 8],
    [0, 0],
  ];
  const structs = [[{ x: 7 }, { x: 8 }], []];
  const entry = (converted, ...fields) => group(repeated, "map", converted, ...fields);
  const maps = [
    new Map([
      [7, 7],
      [8, 8],
    ]),
    new Map(),
  ];

  it.each([
    ["a bare repeated field", int(repeated, "c"), 1, [[7, 8], []]],
    ["a bare repeated group", group(repeated, "c", undefined, int(required, "x")), 1, structs],
    ["a list of two levels", list(int(repeated, "element")), 1, [[7, 8], []]],
    [
      "a list of three levels, by any names",
      list(group(repeated, "bag", undefined, int(optional, "x"))),
      2,
      [[7, 8], []],
    ],
    ["Avro's list of structs", list(group(repeated, "array", undefined, int(required, "x"))), 1, structs],
    ["Thrift's list of structs", list(group(repeated, "c_tuple", undefined, int(required, "x"))), 1, structs],
    [
      "a list of lists of two levels",
      list(group(repeated, "array", Converted.list, int(repeated, "array"))),
      2,
      [[[7], [8]], []],
    ],
    [
      "a map marked as its entries",
      group(required, "c", Converted.mapKeyValue, entry(undefined, int(required, "k"), int(required, "v"))),
      1,
      maps,
    ],
    [
      "a map with optional keys",
      group(required, "c", Converted.map, entry(Converted.mapKeyValue, int(optional, "k"), int(optional, "v"))),
      2,
      maps,
    ],
    [
      "a map without values",
      group(required, "c", Converted.map, entry(undefined, int(required, "k"))),
      1,
      [[7, 8], []],
    ],
  ])("is read: %s", (_, column, level, expected) => {
    expect(read.parquet(fileOf(column, twoThenNone(level))).toColumns().c).toEqual(expected);
  });
});
