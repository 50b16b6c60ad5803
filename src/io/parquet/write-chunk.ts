// One leaf column of one row group, as pages.
import { gzipSync } from "fflate";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { serializeTCompactProtocol } from "hyparquet-writer/src/thrift.js";
import { crc32 } from "../../builtins/hash/crc32.js";
import { utf8Bytes } from "../../types/bytes.js";
import { comparatorOf } from "../../types/ordering.js";
import { isFloating } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { concatBytes, packBits } from "../binary/numbers.js";
import { bitWidthOf } from "./encodings.js";
import { Codec, Encoding, PageType, Physical } from "./format-codes.js";
import type { LeafEntries } from "./shred.js";
import { type Thrift, thrift, type WrittenLeaf } from "./write-schema.js";

/** Longer bounds would swell the footer. */
const MAX_STATISTIC_SIZE = 256;

export function thriftBytes(struct: Thrift): Uint8Array {
  const writer = new ByteWriter();
  serializeTCompactProtocol(writer, struct);
  return writer.getBytes();
}

export function sizeBytes({ length }: Uint8Array): Uint8Array {
  return Uint8Array.of(length, length >> 8, length >> 16, length >> 24);
}

function plainBytes({ physical, fixed }: WrittenLeaf, values: readonly Value[]): Uint8Array {
  if (physical === Physical.boolean) return packBits(values.length, (i) => values[i] === true);
  if (fixed !== undefined) {
    const [width, write] = fixed;
    const view = new DataView(new ArrayBuffer(width * values.length));
    values.forEach((value, i) => write(view, i * width, value as never));
    return new Uint8Array(view.buffer);
  }
  const writer = new ByteWriter();
  for (const value of values) {
    const bytes = typeof value === "string" ? utf8Bytes(value) : (value as Uint8Array);
    writer.appendUint32(bytes.length);
    writer.appendBytes(bytes);
  }
  return writer.getBytes();
}

function runBytes(values: number[], width: number): Uint8Array {
  const writer = new ByteWriter();
  writeRleBitPackedHybrid(writer, values, width);
  return writer.getBytes();
}

function levelBytes(levels: number[], max: number): Uint8Array[] {
  if (max === 0) return [];
  const runs = runBytes(levels, bitWidthOf(max));
  return [sizeBytes(runs), runs];
}

/** Undefined unless the values are strings that repeat enough to gain by it. */
function dictionaryOf(
  { type }: WrittenLeaf,
  values: readonly Value[],
): { entries: Value[]; codes: number[] } | undefined {
  if (type.kind !== "string" || values.length === 0) return undefined;
  const known = new Map<Value, number>();
  const codes: number[] = [];
  for (const value of values) {
    let code = known.get(value);
    if (code === undefined) known.set(value, (code = known.size));
    if (known.size > Math.min(values.length / 2, 2 ** 20)) return undefined;
    codes.push(code);
  }
  return { entries: [...known.keys()], codes };
}

function statisticsOf(leaf: WrittenLeaf, values: readonly Value[], nullCount: number): Thrift {
  const counted = { 3: BigInt(nullCount) };
  if (values.length === 0 || values.includes(NaN)) return thrift(counted);
  const compare = comparatorOf(leaf.type);
  let [min, max] = [values[0], values[0]];
  for (const value of values) {
    if (compare(value, min) < 0) min = value;
    else if (compare(value, max) > 0) max = value;
  }
  // To other readers, -0 is below 0.
  if (isFloating(leaf.type)) [min, max] = [min === 0 ? -0 : min, max === 0 ? 0 : max];
  const [low, high] = [min, max].map((value) =>
    plainBytes(leaf, [value]).subarray(leaf.physical === Physical.bytes ? 4 : 0),
  );
  return thrift(Math.max(low.length, high.length) > MAX_STATISTIC_SIZE ? counted : { ...counted, 5: high, 6: low });
}

function compress(codec: number, bytes: Uint8Array): Uint8Array {
  return codec === Codec.snappy ? snappyCompress(bytes) : codec === Codec.gzip ? gzipSync(bytes, { mtime: 0 }) : bytes;
}

/** The bytes to write at `offset` in the file, and their entry in the footer. */
export function encodeChunk(
  leaf: WrittenLeaf,
  entries: LeafEntries,
  codec: number,
  offset: number,
): { bytes: Uint8Array; column: Thrift } {
  const { definitions, repetitions, values } = entries;
  const parts: Uint8Array[] = [];
  let size = 0;
  let fullSize = 0;
  const addPage = (type: number, body: Uint8Array, details: Record<number, Thrift>): void => {
    const packed = compress(codec, body);
    const header = thriftBytes(thrift({ 1: type, 2: body.length, 3: packed.length, 4: crc32(packed) | 0, ...details }));
    parts.push(header, packed);
    size += header.length + packed.length;
    fullSize += header.length + body.length;
  };

  const dictionary = dictionaryOf(leaf, values);
  const body = [...levelBytes(repetitions, leaf.repetition), ...levelBytes(definitions, leaf.definition)];
  if (dictionary === undefined) {
    body.push(plainBytes(leaf, values));
  } else {
    addPage(PageType.dictionary, plainBytes(leaf, dictionary.entries), {
      7: thrift({ 1: dictionary.entries.length, 2: Encoding.plain }),
    });
    const width = bitWidthOf(dictionary.entries.length);
    body.push(Uint8Array.of(width), runBytes(dictionary.codes, width));
  }
  const dataOffset = offset + size;
  const encoding = dictionary === undefined ? Encoding.plain : Encoding.dictionary;
  addPage(PageType.data, concatBytes(body), {
    5: thrift({ 1: definitions.length, 2: encoding, 3: Encoding.runs, 4: Encoding.runs }),
  });

  const metadata = thrift({
    1: leaf.physical,
    2: [...new Set([Encoding.plain, Encoding.runs, encoding])],
    3: leaf.path,
    4: codec,
    5: BigInt(definitions.length),
    6: BigInt(fullSize),
    7: BigInt(size),
    9: BigInt(dataOffset),
    11: dictionary && BigInt(offset),
    12: statisticsOf(leaf, dictionary?.entries ?? values, definitions.length - values.length),
  });
  return { bytes: concatBytes(parts), column: thrift({ 2: BigInt(offset), 3: metadata }) };
}
