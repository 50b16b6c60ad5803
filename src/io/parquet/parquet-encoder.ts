import { asNullable } from "../../builtins/text-format/nullable.js";
import { utf8Bytes } from "../../types/bytes.js";
import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import type { ByteSink, FileEncoder } from "../file-format.js";
import { MAGIC, SPARK_SCHEMA_KEY } from "./format-codes.js";
import { type LeafEntries, type Shred, shredder } from "./shred.js";
import { encodeChunk, sizeBytes, thriftBytes } from "./write-chunk.js";
import { parquetSchemaOf, type Thrift, thrift } from "./write-schema.js";

/** A row group ends at either limit. The second counts values and the length of their text. */
const GROUP_ROWS = 1 << 17;
const GROUP_WEIGHT = 1 << 26;
const VALUE_WEIGHT = 8;
/** The rows that are added between two looks at the limits. */
const STEP = 1 << 10;

function weightOf({ values }: LeafEntries, start: number): number {
  let weight = 0;
  for (let i = start; i < values.length; i++) {
    const value = values[i];
    weight += VALUE_WEIGHT + (typeof value === "string" || value instanceof Uint8Array ? value.length : 0);
  }
  return weight;
}

export class ParquetEncoder implements FileEncoder {
  private readonly layout: ReturnType<typeof parquetSchemaOf>;
  private readonly entries: LeafEntries[] = [];
  private readonly shredders: readonly Shred[];
  private readonly rowGroups: Thrift[] = [];
  private offset = 0;
  private totalRows = 0;
  private rows = 0;
  private weight = 0;

  constructor(
    private readonly schema: StructType,
    private readonly codec: number,
    private readonly sink: ByteSink,
  ) {
    this.layout = parquetSchemaOf(schema);
    this.shredders = schema.fields.map((field) => shredder(field.dataType, this.entries));
    this.emit(utf8Bytes(MAGIC));
  }

  write(batch: Batch): void {
    for (let start = 0; start < batch.length; start += STEP) {
      const end = Math.min(start + STEP, batch.length);
      const before = this.entries.map((leaf) => leaf.values.length);
      this.shredders.forEach((shred, index) => {
        const column = batch.column(index);
        for (let row = start; row < end; row++) shred(column.get(row), 0, 0);
      });
      this.rows += end - start;
      this.entries.forEach((leaf, index) => (this.weight += weightOf(leaf, before[index])));
      if (this.rows >= GROUP_ROWS || this.weight >= GROUP_WEIGHT) this.flush();
    }
  }

  flush(): void {
    if (this.rows === 0) return;
    const start = this.offset;
    const columns = this.entries.map((entries, index) => {
      const { bytes, column } = encodeChunk(this.layout.leaves[index], entries, this.codec, this.offset);
      this.emit(bytes);
      entries.definitions.length = entries.repetitions.length = entries.values.length = 0;
      return column;
    });
    this.rowGroups.push(thrift({ 1: columns, 2: BigInt(this.offset - start), 3: BigInt(this.rows) }));
    this.totalRows += this.rows;
    this.rows = this.weight = 0;
  }

  end(): void {
    this.flush();
    // The version tells Spark that dates are in the calendar it keeps today.
    const notes = { "org.apache.spark.version": "4.3.0", [SPARK_SCHEMA_KEY]: asNullable(this.schema).json() };
    const footer = thriftBytes(
      thrift({
        1: 1,
        2: this.layout.elements,
        3: BigInt(this.totalRows),
        4: this.rowGroups,
        5: Object.entries(notes).map(([key, value]) => thrift({ 1: key, 2: value })),
        6: "mullion version 0.1.0 (build 0)",
        7: this.layout.leaves.map(() => thrift({ 1: {} })),
      }),
    );
    for (const bytes of [footer, sizeBytes(footer), utf8Bytes(MAGIC)]) this.emit(bytes);
  }

  private emit(bytes: Uint8Array): void {
    this.sink(bytes);
    this.offset += bytes.length;
  }
}
