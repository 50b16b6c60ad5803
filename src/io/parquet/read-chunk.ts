// The pages of one leaf column in one row group.
import { crc32 } from "../../builtins/hash/crc32.js";
import { checkLimit } from "../../errors/limits.js";
import type { DataType } from "../../types/data-type.js";
import { encodeStrings, valuesOf } from "../../vector/build.js";
import { concatVectors } from "../../vector/concat.js";
import { NO_ROW, type Vector } from "../../vector/vector.js";
import type { InputFile } from "../files/input-file.js";
import { decompress } from "./codecs.js";
import { bitWidthOf, cursorOver, readPackedLevels, readRuns, readStored, take, takeSized } from "./encodings.js";
import type { ColumnChunk } from "./footer.js";
import { Codec, Encoding, PageType } from "./format-codes.js";
import type { StoredValues } from "./leaf-types.js";
import type { Leaf } from "./shapes.js";
import { type Cursor, ThriftFields } from "./thrift.js";

/** One level of each kind for each entry. A kind that can only be 0 is left out. */
export interface PageLevels {
  readonly count: number;
  readonly definitions: Int32Array | undefined;
  readonly repetitions: Int32Array | undefined;
}

export interface LeafData {
  /** An entry for each level, NULL where the leaf or anything around it is missing. */
  readonly values: Vector;
  readonly pages: readonly PageLevels[];
}

export interface LeafReading {
  readonly leaf: Leaf;
  readonly type: DataType;
  readonly decode: (values: StoredValues) => Vector;
}

interface DataPage extends PageLevels {
  readonly encoding: number;
  readonly body: Cursor;
}

/** Early writers left the header of the dictionary page out of a chunk's size. */
const SIZE_SLACK = 100;

function pageV1(header: ThriftFields, body: Cursor, leaf: Leaf): DataPage {
  const count = header.count(1);
  const levels = (max: number, encoding: number): Int32Array | undefined => {
    if (max === 0) return undefined;
    return encoding === Encoding.bitPacked
      ? readPackedLevels(body, bitWidthOf(max), count)
      : readRuns(takeSized(body), bitWidthOf(max), count);
  };
  const repetitions = levels(leaf.repetition, header.count(4));
  return { count, encoding: header.count(2), repetitions, definitions: levels(leaf.definition, header.count(3)), body };
}

/** Here the levels stand before the compressed part. */
function pageV2(header: ThriftFields, page: Uint8Array, size: number, codec: number, leaf: Leaf): DataPage {
  const count = header.count(1);
  const cursor = cursorOver(page);
  const levels = (max: number, length: number): Int32Array | undefined => {
    const runs = cursorOver(take(cursor, length));
    return max === 0 ? undefined : readRuns(runs, bitWidthOf(max), count);
  };
  const repetitions = levels(leaf.repetition, header.count(6));
  const definitions = levels(leaf.definition, header.count(5));
  const body = decompress(
    header.flag(7, true) ? codec : Codec.none,
    page.subarray(cursor.offset),
    size - cursor.offset,
  );
  return { count, encoding: header.count(4), repetitions, definitions, body: cursorOver(body) };
}

function presentCount({ count, definitions }: PageLevels, max: number): number {
  if (definitions === undefined) return count;
  let present = 0;
  for (let i = 0; i < count; i++) {
    if (definitions[i] > max) throw new Error("A page is damaged.");
    if (definitions[i] === max) present++;
  }
  return present;
}

/** For each entry, its code or its place among the present values; `NO_ROW` if it is not present. */
function spread(definitions: Int32Array, max: number, codes?: Int32Array): Int32Array {
  const rows = new Int32Array(definitions.length);
  for (let i = 0, next = 0; i < rows.length; i++)
    rows[i] = definitions[i] !== max ? NO_ROW : codes === undefined ? next++ : codes[next++];
  return rows;
}

function pageValues(page: DataPage, { leaf, decode }: LeafReading, dictionary: Vector | undefined): Vector {
  const { encoding, body } = page;
  const present = presentCount(page, leaf.definition);
  const gaps = present === page.count ? undefined : page.definitions;
  if (present === 0 || (encoding !== Encoding.dictionary && encoding !== Encoding.plainDictionary)) {
    const values = decode(readStored(body, encoding, leaf.element, present));
    return gaps === undefined ? values : values.take(spread(gaps, leaf.definition));
  }
  if (dictionary === undefined) throw new Error("A column lacks its dictionary.");
  const codes = readRuns(body, take(body, 1)[0], present);
  for (let i = 0; i < present; i++)
    if (codes[i] >>> 0 >= dictionary.length) throw new Error("A page points outside its dictionary.");
  return dictionary.take(gaps === undefined ? codes : spread(gaps, leaf.definition, codes));
}

export function readChunk(file: InputFile, chunk: ColumnChunk, reading: LeafReading, verifies: boolean): LeafData {
  const { leaf, type, decode } = reading;
  checkLimit("heldRows", chunk.valueCount);
  if (chunk.physical !== leaf.element.physical) throw new Error("A column is not of the type that the schema gives.");
  const cursor = cursorOver(file.read(chunk.offset, Math.min(chunk.size + SIZE_SLACK, file.size - chunk.offset)));
  const pages: PageLevels[] = [];
  const vectors: Vector[] = [];
  let dictionary: Vector | undefined;
  for (let left = chunk.valueCount; left > 0;) {
    const header = ThriftFields.read(cursor);
    const [kind, size, checksum] = [header.count(1), header.count(2), header.number(4)];
    const bytes = take(cursor, header.count(3));
    if (verifies && checksum !== undefined && crc32(bytes) !== checksum >>> 0)
      throw new Error("A page fails its checksum, so it is damaged.");
    const details = header.struct(kind === PageType.data ? 5 : kind === PageType.dictionary ? 7 : 8);
    if (details === undefined) continue;
    const body = (): Cursor => cursorOver(decompress(chunk.codec, bytes, size));
    if (kind === PageType.dictionary) {
      dictionary = decode(readStored(body(), Encoding.plain, leaf.element, details.count(1)));
      if (type.kind === "string") dictionary = encodeStrings(valuesOf(dictionary) as readonly string[]);
      continue;
    }
    if ((left -= details.count(1)) < 0) throw new Error("A column has more values than its metadata says.");
    const page =
      kind === PageType.data ? pageV1(details, body(), leaf) : pageV2(details, bytes, size, chunk.codec, leaf);
    vectors.push(pageValues(page, reading, dictionary));
    pages.push({ count: page.count, definitions: page.definitions, repetitions: page.repetitions });
  }
  return { values: concatVectors(type, vectors), pages };
}
