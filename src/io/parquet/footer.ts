// What the end of a Parquet file says of the rest.
import { unsupported } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { utf8Text } from "../../types/bytes.js";
import { viewOf } from "../binary/numbers.js";
import type { InputFile } from "../files/input-file.js";
import { MAGIC } from "./format-codes.js";
import { ThriftFields } from "./thrift.js";

export interface SchemaElement {
  readonly name: string;
  readonly physical: number | undefined;
  readonly width: number | undefined;
  readonly repetition: number;
  readonly childCount: number;
  readonly converted: number | undefined;
  readonly precision: number | undefined;
  readonly scale: number | undefined;
  readonly logical: ThriftFields | undefined;
}

/** One leaf column of one row group. */
export interface ColumnChunk {
  readonly physical: number;
  readonly codec: number;
  readonly valueCount: number;
  readonly offset: number;
  readonly size: number;
  readonly statistics: ThriftFields | undefined;
}

export interface RowGroup {
  readonly rowCount: number;
  readonly chunks: readonly ColumnChunk[];
}

export interface Footer {
  /** The schema's tree, depth first. */
  readonly elements: readonly SchemaElement[];
  readonly rowGroups: readonly RowGroup[];
  readonly notes: ReadonlyMap<string | undefined, string | undefined>;
}

const TAIL_SIZE = 8;

function elementOf(fields: ThriftFields): SchemaElement {
  const logical = fields.struct(10);
  const decimal = logical?.struct(5);
  return {
    physical: fields.number(1),
    width: fields.number(2),
    repetition: fields.number(3) ?? 0,
    name: fields.text(4) ?? "",
    childCount: fields.number(5) ?? 0,
    converted: fields.number(6),
    scale: decimal?.number(1) ?? fields.number(7),
    precision: decimal?.number(2) ?? fields.number(8),
    logical,
  };
}

function chunkOf(column: ThriftFields): ColumnChunk {
  const fields = column.struct(3);
  if (fields === undefined || column.text(1)) throw new Error("A column is encrypted, or lies in another file.");
  // Some writers give the offset 0 for a page that is not there.
  const offsets = [fields.count(9), fields.number(11) ?? 0].filter((offset) => offset > 0);
  return {
    physical: fields.count(1),
    codec: fields.count(4),
    valueCount: fields.count(5),
    size: fields.count(7),
    offset: Math.min(...offsets),
    statistics: fields.struct(12),
  };
}

function rowGroupOf(fields: ThriftFields): RowGroup {
  const [chunks, rowCount] = [fields.structs(1).map(chunkOf), fields.count(3)];
  checkLimit("heldRows", rowCount);
  if (chunks.some((chunk) => chunk.valueCount < rowCount)) throw new Error("A row group has more rows than values.");
  return { rowCount, chunks };
}

export function readFooter(file: InputFile): Footer {
  const tail = file.read(Math.max(file.size - TAIL_SIZE, 0), Math.min(TAIL_SIZE, file.size));
  const magic = utf8Text(tail.subarray(4));
  if (magic === "PARE") throw unsupported(`The encryption of ${file.name}`);
  if (magic !== MAGIC) throw new Error(file.size === 0 ? "It is empty." : "It is no Parquet file, or it is cut short.");
  const size = viewOf(tail).getUint32(0, true);
  const fields = ThriftFields.read({ view: viewOf(file.read(file.size - TAIL_SIZE - size, size)), offset: 0 });
  if (fields.struct(8) !== undefined) throw unsupported(`The encryption of ${file.name}`);
  if (fields.struct(4) === undefined) throw new Error("Its metadata is damaged.");
  return {
    elements: fields.structs(2).map(elementOf),
    rowGroups: fields.structs(4).map(rowGroupOf),
    notes: new Map(fields.structs(5).map((note) => [note.text(1), note.text(2)])),
  };
}
