// Undoes the encodings of a page. Every read is checked against the page's end, so that damage throws.
import { alpDecode } from "hyparquet/src/alp.js";
import { readVarInt, readZigZagBigInt } from "hyparquet/src/thrift.js";
import { checkLimit } from "../../errors/limits.js";
import { viewOf } from "../binary/numbers.js";
import type { SchemaElement } from "./footer.js";
import { Encoding, Physical } from "./format-codes.js";
import { type StoredValues, widthOf } from "./leaf-types.js";
import type { Cursor } from "./thrift.js";

export function take(cursor: Cursor, size: number): Uint8Array {
  const { view, offset } = cursor;
  if (!(size >= 0 && offset + size <= view.byteLength)) throw new Error("A page is cut short or damaged.");
  cursor.offset += size;
  return new Uint8Array(view.buffer, view.byteOffset + offset, size);
}

export function cursorOver(bytes: Uint8Array): Cursor {
  return { view: viewOf(bytes), offset: 0 };
}

/** The bytes that follow their four-byte length. */
export function takeSized(cursor: Cursor): Cursor {
  return cursorOver(take(cursor, viewOf(take(cursor, 4)).getInt32(0, true)));
}

export function bitWidthOf(max: number): number {
  return 32 - Math.clz32(max);
}

/** The `width` bits (at most 32) that start at a bit position, lowest first. */
function bitsAt(bytes: Uint8Array, position: number, width: number): number {
  let at = position >>> 3;
  let have = 8 - (position & 7);
  let value = bytes[at] >>> (position & 7);
  for (; have < width; have += 8) value |= bytes[++at] << have;
  return width === 32 ? value : value & ((1 << width) - 1);
}

/** Levels and dictionary codes: runs of one value, and groups of eight packed values, by turns. */
export function readRuns(cursor: Cursor, width: number, count: number): Int32Array {
  const values = new Int32Array(count);
  if (width > 32) throw new Error("A page is damaged.");
  for (let filled = 0; width > 0 && filled < count;) {
    const header = readVarInt(cursor) >>> 0;
    const isPacked = (header & 1) === 1;
    const length = Math.min((header >>> 1) * (isPacked ? 8 : 1), count - filled);
    const bytes = take(cursor, Math.ceil(((isPacked ? length : 1) * width) / 8));
    if (isPacked) for (let i = 0; i < length; i++) values[filled + i] = bitsAt(bytes, i * width, width);
    else values.fill(bitsAt(bytes, 0, width), filled, filled + length);
    filled += length;
  }
  return values;
}

/** The oldest encoding of levels, which packs the highest bit first. */
export function readPackedLevels(cursor: Cursor, width: number, count: number): Int32Array {
  const bytes = take(cursor, Math.ceil((count * width) / 8));
  return Int32Array.from({ length: count }, (_, i) => {
    let value = 0;
    for (let bit = i * width; bit < (i + 1) * width; bit++)
      value = (value << 1) | ((bytes[bit >> 3] >> (7 - (bit & 7))) & 1);
    return value;
  });
}

/** Integers stored as differences. Gives the low and the high word of each, and wraps as 64 bits do. */
function readDeltas(cursor: Cursor, count: number): Int32Array {
  const [blockSize, parts, total] = [readVarInt(cursor), readVarInt(cursor), readVarInt(cursor)];
  const partSize = blockSize / parts;
  if (total !== count || !(partSize > 0) || partSize % 8 !== 0) throw new Error("A page is damaged.");
  const words = new Int32Array(2 * count + 2);
  const wordsOf = (value: bigint): number[] => [value, value >> 32n].map((word) => Number(BigInt.asUintN(32, word)));
  words.set(wordsOf(readZigZagBigInt(cursor)));
  for (let next = 1; next < count;) {
    const [leastLow, leastHigh] = wordsOf(readZigZagBigInt(cursor));
    for (const width of take(cursor, parts)) {
      if (next === count) break;
      const length = Math.min(partSize, count - next);
      const padded = Math.min((partSize * width) / 8, cursor.view.byteLength - cursor.offset);
      if (width > 64) throw new Error("A page is damaged.");
      const bytes = take(cursor, Math.max(padded, Math.ceil((length * width) / 8)));
      for (let i = 0; i < length; i++, next++) {
        const low =
          (words[2 * next - 2] >>> 0) +
          leastLow +
          (width === 0 ? 0 : bitsAt(bytes, i * width, Math.min(width, 32)) >>> 0);
        const high = width > 32 ? bitsAt(bytes, i * width + 32, width - 32) : 0;
        words[2 * next] = low;
        words[2 * next + 1] = words[2 * next - 1] + leastHigh + high + Math.floor(low / 2 ** 32);
      }
    }
  }
  return words.subarray(0, 2 * count);
}

function readSmallDeltas(cursor: Cursor, count: number): Int32Array {
  const words = readDeltas(cursor, count);
  return Int32Array.from({ length: count }, (_, i) => words[2 * i]);
}

/** Byte strings that each start with `prefixes[i]` bytes of the one before. */
function readDeltaBytes(cursor: Cursor, count: number, prefixes: Int32Array): StoredValues {
  const lengths = readSmallDeltas(cursor, count);
  const size = lengths.reduce((sum, length, i) => sum + length + prefixes[i], 0);
  checkLimit("heldBytes", size);
  const bytes = new Uint8Array(size);
  const spans = new Int32Array(2 * count);
  for (let i = 0, previous = 0, start = 0; i < count; i++) {
    if (prefixes[i] >>> 0 > start - previous) throw new Error("A page is damaged.");
    bytes.copyWithin(start, previous, previous + prefixes[i]);
    bytes.set(take(cursor, lengths[i]), start + prefixes[i]);
    spans[2 * i] = previous = start;
    spans[2 * i + 1] = start += prefixes[i] + lengths[i];
  }
  return { count, bytes, spans };
}

function readPlain(cursor: Cursor, element: SchemaElement, count: number): StoredValues {
  const width = widthOf(element);
  if (element.physical === Physical.boolean) {
    const bits = take(cursor, Math.ceil(count / 8));
    const bytes = new Uint8Array(count);
    for (let i = 0; i < count; i++) bytes[i] = (bits[i >> 3] >> (i & 7)) & 1;
    return { count, bytes };
  }
  if (width !== undefined) return { count, bytes: take(cursor, count * width) };
  const bytes = take(cursor, cursor.view.byteLength - cursor.offset);
  const view = viewOf(bytes);
  const spans = new Int32Array(2 * Math.min(count, bytes.length));
  for (let i = 0, at = 0; i < count; i++) {
    spans[2 * i] = at + 4;
    spans[2 * i + 1] = at += 4 + view.getUint32(at, true);
    if (at > bytes.length) throw new Error("A page is cut short or damaged.");
  }
  return { count, bytes, spans };
}

function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Reads values in any encoding but that of a dictionary. */
export function readStored(cursor: Cursor, encoding: number, element: SchemaElement, count: number): StoredValues {
  const { physical } = element;
  const width = widthOf(element);
  if (encoding === Encoding.plain || count === 0) return readPlain(cursor, element, count);
  if (encoding === Encoding.runs && physical === Physical.boolean) {
    return { count, bytes: new Uint8Array(readRuns(takeSized(cursor), 1, count)) };
  }
  if (encoding === Encoding.delta && (physical === Physical.int32 || physical === Physical.int64)) {
    return { count, bytes: bytesOf((physical === Physical.int32 ? readSmallDeltas : readDeltas)(cursor, count)) };
  }
  if (
    (encoding === Encoding.deltaLengths || encoding === Encoding.deltaBytes) &&
    (physical === Physical.bytes || physical === Physical.fixedBytes)
  ) {
    return readDeltaBytes(
      cursor,
      count,
      encoding === Encoding.deltaBytes ? readSmallDeltas(cursor, count) : new Int32Array(count),
    );
  }
  if (encoding === Encoding.byteStreamSplit && width !== undefined) {
    const streams = take(cursor, count * width);
    return { count, bytes: streams.map((_, at) => streams[(at % width) * count + Math.floor(at / width)]) };
  }
  if (encoding === Encoding.alp && (physical === Physical.float || physical === Physical.double)) {
    return {
      count,
      bytes: bytesOf(alpDecode(cursor, count, physical === Physical.float ? "FLOAT" : "DOUBLE") as ArrayBufferView),
    };
  }
  throw new Error(
    `The column "${element.name}" has a page in an encoding (${encoding}) that is unknown, or not of its type.`,
  );
}
